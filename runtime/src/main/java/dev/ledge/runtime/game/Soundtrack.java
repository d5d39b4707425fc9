package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.audio.Music;
import dev.ledge.runtime.audio.Spatial;
import dev.ledge.runtime.audio.SystemPlayer;
import dev.ledge.runtime.audio.Take;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Props;
import org.jspecify.annotations.Nullable;

/**
 * Makes a game heard through a jukebox: what it plays, its music and its emitters. Call {@link #listen} before the ticks
 * of a frame and {@link #follow} after them. The ticks between a restore and the next of these calls are silent.
 */
public final class Soundtrack {
    /** How far to one side a sound at the edge of the screen is. */
    private static final double WIDTH = 0.6;

    private static final double FADE_SECONDS = 0.05;

    private final Jukebox jukebox;
    private final Music music;
    private final Emitters emitters;
    private @Nullable Game heard;
    private @Nullable Role<SoundEmitter> sources;
    // How the game stood when it was last heard.
    private int tick;
    private int deaths;
    private Status status = Status.PLAYING;
    private boolean paused;

    /** Plays everything through the jukebox's mixer. */
    public Soundtrack(Jukebox jukebox) {
        this(jukebox, SystemPlayer.NONE);
    }

    /** Offers long music to another player first. */
    @Internal
    public Soundtrack(Jukebox jukebox, SystemPlayer system) {
        this.jukebox = jukebox;
        music = new Music(jukebox, system);
        emitters = new Emitters(jukebox);
    }

    /** Has a game keep what it plays from now on. If it takes the place of another, the same music goes on. */
    public void listen(Game game) {
        Game before = heard;
        boolean arrives = before != null && before != game && leadsTo(before, game);
        if (arrives) {
            // What the last tick of a level played rings on into the next, unless it would never end.
            playCues(requireNonNull(before));
            jukebox.stopLoops();
        }
        jukebox.follow(game.catalog().definitions().sounds(), game.stage().props());
        if (before == null || arrives) {
            jukebox.setHeld(true);
            jukebox.prepare();
        }
        if (before != game) {
            if (before != null) {
                before.sounds().interrupt();
            }
            heard = game;
            sources = new Role<>(game.cast, SoundEmitter::pick);
            game.sounds().interrupt();
        }
        if (!game.sounds().listen()) {
            if (!arrives && game.journey().ticks() != tick) {
                jukebox.stopAll();
            }
            if (game.tick() == 0) {
                emitters.rearm();
            }
            note(game);
        }
    }

    /** Plays what has happened in the game since it was last heard, and brings the music and the emitters up to date. */
    public void follow(Game game) {
        listen(game);
        if (paused != game.clock().isPaused()) {
            paused = !paused;
            jukebox.setAllPaused(paused);
        }
        playCues(game);
        Props audio = AudioProperties.AUDIO.in(game.stage().props());
        music.follow(AudioProperties.MUSIC.get(audio), AudioProperties.MUSIC_VOLUME.get(audio), paused);
        emitters.follow(game, requireNonNull(sources).members(), paused);
    }

    /** Stops all of the game's sound, and lets go of it. */
    public void stop() {
        if (heard != null) {
            heard.sounds().interrupt();
            jukebox.setHeld(false);
            jukebox.stopAll();
            music.stop(FADE_SECONDS);
            emitters.stopAll();
        }
        heard = null;
        sources = null;
    }

    /** Whether a game has been heard up to its end, and another is the level that it went to. */
    private static boolean leadsTo(Game before, Game next) {
        return before.sounds().isHeard()
                && before.journey().destination().isPresent()
                && next.journey().ticks() - next.tick() == before.journey().ticks();
    }

    private void playCues(Game game) {
        Props audio = AudioProperties.AUDIO.in(game.stage().props());
        if (game.deaths() > deaths) {
            game.sounds().play(AudioProperties.DEATH.get(audio));
        }
        if (game.status() != status && game.status() != Status.PLAYING) {
            game.sounds().play((game.status() == Status.WON ? AudioProperties.WIN : AudioProperties.LOSE).get(audio));
        }
        // Ticks that pass in a pause are those of stepping or seeking.
        boolean audible = !paused || game.journey().ticks() == tick;
        for (Sounds.Cue cue : game.sounds().takeCues()) {
            if (audible || !(cue instanceof Sounds.Play)) {
                perform(cue, game.camera(1));
            }
        }
        note(game);
    }

    private void note(Game game) {
        tick = game.journey().ticks();
        deaths = game.deaths();
        status = game.status();
    }

    private void perform(Sounds.Cue cue, Box view) {
        if (cue instanceof Sounds.Play play) {
            Take take = play.place() == null ? play.take() : placed(play.take(), play.place(), view);
            if (take.volume() > 0) {
                jukebox.play(play.name(), take);
            }
        } else if (cue instanceof Sounds.Pause pause) {
            jukebox.setPaused(pause.name(), true);
        } else if (cue instanceof Sounds.Stop stop) {
            jukebox.stop(stop.name(), stop.fadeSeconds());
        } else {
            jukebox.stopAll();
        }
    }

    /** What is in view is at full volume, and what is half a screen beyond it is silent. */
    private static Take placed(Take take, Vec place, Box view) {
        double across = (place.x() - view.centre().x()) / (view.width() / 2);
        double down = (place.y() - view.centre().y()) / (view.height() / 2);
        double gain = Spatial.gain(Spatial.Falloff.LINEAR, Math.max(Math.abs(across), Math.abs(down)), 1, 2, 1);
        return new Take(take.volume() * gain, take.pitch(), take.pan() + WIDTH * across);
    }
}
