package dev.ledge.runtime.audio;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays defined sounds by name, on buses that are set as a level says. A sound that cannot be played is silent, and is
 * reported once. Use it from one thread; loading and mixing are done on others.
 */
public final class Jukebox {
    /** The system property that, as {@code false}, keeps a program from using the sound device. */
    @Internal
    public static final String SWITCH = "ledge.sound";

    private final Mixer mixer = new Mixer();
    private final Executor loader;
    private final SoundBank bank;
    private final @Nullable Speakers speakers;
    private final Consumer<String> onNotice;
    private final Set<String> noticed = ConcurrentHashMap.newKeySet();
    private final List<Playing> playing = new ArrayList<>();
    /** Seeded, so that the same game renders to the same file. */
    private final SplittableRandom dice = new SplittableRandom(0);

    private Map<String, Sound> sounds = Map.of();
    private Props buses = Props.EMPTY;
    private boolean silenced;
    private boolean mixesAll;

    Jukebox(Executor loader, @Nullable Supplier<Optional<Device>> device, Consumer<String> onNotice) {
        this.loader = loader;
        this.onNotice = onNotice;
        bank = new SoundBank(loader);
        speakers = device == null ? null : new Speakers(mixer, device, this::noticeNoDevice);
        if (speakers != null) {
            mixer.setOnWake(speakers::wake);
        }
    }

    /**
     * Makes one that plays on the machine's sound device. It holds that, and a thread, only while there is sound.
     *
     * @param onNotice is given a sentence, on any thread, for each thing that cannot be heard
     */
    public static Jukebox live(Consumer<String> onNotice) {
        ThreadPoolExecutor loader =
                new ThreadPoolExecutor(2, 2, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, "Ledge sound loader");
                    thread.setDaemon(true);
                    return thread;
                });
        loader.allowCoreThreadTimeOut(true);
        return new Jukebox(loader, () -> isSwitchedOn() ? Device.ofSystem() : Optional.empty(), onNotice);
    }

    /** Makes one that loads on the caller's thread, and whose {@link #mixer} the caller renders. */
    public static Jukebox offline(Consumer<String> onNotice) {
        return new Jukebox(Runnable::run, null, onNotice);
    }

    /** What it plays through, for buses, inserts and voices of a program's own. */
    public Mixer mixer() {
        return mixer;
    }

    /** Takes the sounds that can be played, and the buses in a level's own properties. What is playing follows. */
    @Internal
    @SuppressWarnings("ReferenceEquality") // It is called for every frame, nearly always with the same instances.
    public void follow(Map<String, Sound> defined, Props level) {
        if (defined != sounds) {
            sounds = defined;
            playing.forEach(each -> each.follow(defined.get(each.name)));
        }
        Props stated = level.child(Buses.KEY);
        if (!stated.equals(buses)) {
            List<String> names = Stream.concat(buses.keys().stream(), stated.keys().stream())
                    .distinct()
                    .toList();
            buses = stated;
            names.forEach(this::setBus);
        }
    }

    /** Loads, in the background, the sounds that are not music, and again any file that has changed. */
    @Internal
    @SuppressWarnings("FutureReturnValueIgnored") // The bank keeps what comes of it.
    public void prepare() {
        bank.reloadChanged();
        sounds.values().stream()
                .filter(sound -> sound.source() != Sound.Source.NOISE
                        && !Sound.BUS.get(sound.props()).equals(Buses.MUSIC))
                .forEach(bank::load);
    }

    /** Turns all sound off or on, whatever the buses say. */
    public void setSilenced(boolean on) {
        silenced = on;
        setBus(Buses.MASTER);
    }

    /** Sets whether all music stays in the mixer, where meters see it, and none goes to a {@link SystemPlayer}. */
    @Internal
    public void setMixesAll(boolean on) {
        mixesAll = on;
    }

    boolean mixesAll() {
        return mixesAll;
    }

    /** Sets whether the device stays open through silences, as it should during a game. */
    @Internal
    public void setHeld(boolean on) {
        if (speakers != null) {
            speakers.setHeld(on);
        }
    }

    /**
     * Plays a sound as its {@code loop} and {@code retrigger} say; or, if it is paused, lets it go on.
     *
     * @return what is now playing; empty if there is no such sound
     */
    public Optional<Playing> play(String name, Take take) {
        Sound sound = find(name);
        if (sound == null) {
            return Optional.empty();
        }
        boolean loop = Sound.LOOP.get(sound.props());
        String retrigger = Sound.RETRIGGER.get(sound.props());
        List<Playing> earlier = triggered(name);
        if (earlier.stream().anyMatch(each -> each.held)) {
            setPaused(name, false);
            return Optional.of(earlier.get(0));
        }
        if (retrigger.equals("restart")) {
            stop(name, 0);
        } else if (!earlier.isEmpty() && (loop || retrigger.equals("ignore"))) {
            return Optional.of(earlier.get(0));
        }
        Playing started = start(name, sound, Buses.EFFECTS, loop, take, 0);
        started.triggered = true;
        return Optional.of(started);
    }

    /** Plays a sound for a caller who looks after it: nothing that is done by name reaches it. */
    @Internal
    public Optional<Playing> playApart(String name, boolean loop, Take take) {
        return Optional.ofNullable(find(name)).map(sound -> start(name, sound, Buses.EFFECTS, loop, take, 0));
    }

    /** Whether {@link #play} has started this sound, and it is not over yet. */
    public boolean isPlaying(String name) {
        return !triggered(name).isEmpty();
    }

    /** Holds what {@link #play} has started of a sound, or lets it go on. */
    public void setPaused(String name, boolean paused) {
        for (Playing each : triggered(name)) {
            each.held = paused;
            each.voice.setPaused(paused);
        }
    }

    /** Holds all that {@link #play} has started, or lets that go on which was not paused by name. */
    @Internal
    public void setAllPaused(boolean paused) {
        playing.stream().filter(each -> each.triggered).forEach(each -> each.voice.setPaused(paused || each.held));
    }

    /** Fades out, over so many seconds, what {@link #play} has started of a sound. */
    public void stop(String name, double fadeSeconds) {
        triggered(name).forEach(each -> each.voice.stop(fadeSeconds));
    }

    /** Stops all that {@link #play} has started. */
    public void stopAll() {
        playing.stream().filter(each -> each.triggered).forEach(each -> each.voice.stop());
    }

    /** Stops those of the sounds that {@link #play} has started which would not end by themselves. */
    @Internal
    public void stopLoops() {
        playing.stream()
                .filter(each -> each.triggered && (each.held || each.loops()))
                .forEach(each -> each.voice.stop());
    }

    /** Is equal for two versions of a sound if a voice can go on from one to the other. */
    static Object identityOf(Sound sound) {
        return List.of(SoundBank.keyOf(sound), Sound.BUS.get(sound.props()), Sound.LOOP.get(sound.props()));
    }

    /** What tells whether a name has come to mean other samples; equal for any two names that mean none. */
    @Internal
    public Object identityOf(String name) {
        Sound sound = sounds.get(name);
        return sound == null ? "" : List.of(name, identityOf(sound));
    }

    static String busOf(Sound sound, String usual) {
        return Sound.BUS.get(sound.props()).isEmpty() ? usual : Sound.BUS.get(sound.props());
    }

    static boolean isSwitchedOn() {
        return !"false".equals(System.getProperty(SWITCH));
    }

    @Nullable
    Sound find(String name) {
        Sound sound = sounds.get(name);
        if (sound == null && !name.isEmpty()) {
            notice("The sound " + Subject.quote(name) + " is not defined, so it is silent."
                    + Subject.suggestion(name, sounds.keySet()));
        }
        return sound;
    }

    CompletableFuture<SoundBank.Loaded> load(Sound sound) {
        return bank.load(sound);
    }

    /** Starts a voice as soon as its samples are there. A streamed file begins so many seconds in. */
    @SuppressWarnings("FutureReturnValueIgnored") // What comes of it is the voice's start or its end.
    Playing start(String name, Sound sound, String usualBus, boolean loop, Take take, double from) {
        playing.removeIf(each -> each.voice.isOver());
        Voice voice = mixer.voice(busOf(sound, usualBus), loop);
        double semitones = Sound.limited(Sound.VARIATION, sound.props()) * dice.nextDouble(-1, 1);
        Playing started = new Playing(name, sound, voice, StrictMath.pow(2, semitones / 12));
        started.set(take);
        playing.add(started);
        if (sound.source() == Sound.Source.NOISE) {
            Noise.Color color =
                    switch (Sound.NOISE.get(sound.props())) {
                        case "pink" -> Noise.Color.PINK;
                        case "brown" -> Noise.Color.BROWN;
                        default -> Noise.Color.WHITE;
                    };
            voice.start(new Noise(
                    color,
                    loop ? Double.POSITIVE_INFINITY : Sound.limited(Sound.LENGTH, sound.props()),
                    dice.nextLong()));
            return started;
        }
        bank.load(sound).thenAccept(loaded -> {
            Recording recording = loaded.recording();
            if (recording != null) {
                voice.start(recording.source(loop));
            } else if (loaded.isStreamed()) {
                loader.execute(() -> stream(voice, name, sound, loop, from));
            } else {
                noticeFailure(name, sound, loaded.failure());
                voice.stop();
            }
        });
        return started;
    }

    private void stream(Voice voice, String name, Sound sound, boolean loop, double from) {
        try {
            Source source = new Seams(
                    new FileReel(sound.file().orElseThrow(), e -> noticeFailure(name, sound, e.getMessage())), loop);
            float[] passed = new float[2 * Block.FRAMES];
            for (long left = (long) (from * source.rate()); left > 0 && !voice.isOver(); left -= Block.FRAMES) {
                source.read(passed, 0, Block.FRAMES);
            }
            voice.start(speakers == null ? source : ReadAhead.of(source));
        } catch (IOException e) {
            noticeFailure(name, sound, e.getMessage());
            voice.stop();
        }
    }

    private List<Playing> triggered(String name) {
        return playing.stream()
                .filter(each -> each.triggered && each.name.equals(name) && !each.voice.isOver())
                .toList();
    }

    private void setBus(String name) {
        Bus bus = mixer.bus(name);
        Props stated = buses.child(name);
        bus.setVolume(Sound.limited(Buses.VOLUME, stated));
        bus.setMuted(Buses.MUTE.get(stated) || (silenced && name.equals(Buses.MASTER)));
        bus.inserts().follow(stated);
    }

    private void noticeFailure(String name, Sound sound, @Nullable String reason) {
        notice("The sound " + Subject.quote(name) + " is silent: its file "
                + Subject.quote(Sound.FILE.get(sound.props())) + " " + reason + ".");
    }

    private void noticeNoDevice() {
        if (isSwitchedOn()) {
            notice("There is no sound device that Ledge can use, so it plays silently.");
        }
    }

    private void notice(String sentence) {
        if (noticed.add(sentence)) {
            onNotice.accept(sentence);
        }
    }
}
