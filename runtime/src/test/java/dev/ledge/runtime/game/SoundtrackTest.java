package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.audio.Heard;
import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.audio.Mixer;
import dev.ledge.runtime.audio.Take;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundtrackTest {
    /** Steady sines of height 0.2: a lasting one at 440 Hz, and a brief one at 880 Hz. */
    private static final String SOUNDS =
            "sounds: {hum: {notes: ['sine A4'], tempo: 0.2, decay: 0}, pip: {notes: ['sine A5'], tempo: 5, decay: 0}}";

    private final List<String> notices = new ArrayList<>();
    private final Jukebox jukebox = Jukebox.offline(notices::add);
    private final Soundtrack soundtrack = new Soundtrack(jukebox);

    private static Game game(String top, String... objects) {
        return new Game(Levels.level(SOUNDS + (top.isEmpty() ? "" : ", " + top), objects));
    }

    private static String emitter(double dx, String settings) {
        return "{id: 'e', kind: 'soundEmitter', x: " + (100 + dx)
                + ", y: 524, behaviours: {soundEmitter: {sound: 'hum', " + settings + "}}}";
    }

    private Heard play(Game game, int ticks, Key... keys) {
        Heard heard = Heard.from(jukebox.mixer(), 0);
        for (int i = 0; i < ticks; i++) {
            soundtrack.listen(game);
            if (!game.clock().isPaused()) {
                game.step(Set.of(keys));
            }
            soundtrack.follow(game);
            heard = heard.then(Heard.from(jukebox.mixer(), 1.0 / 60));
        }
        return heard;
    }

    private Heard settled(Game game) {
        play(game, 6);
        return play(game, 6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "coin       | kind: 'coin', x: 104, y: 530",
                "key        | kind: 'key', x: 104, y: 530",
                "spring     | kind: 'spring', x: 104, y: 536",
                "checkpoint | kind: 'checkpoint', x: 104, y: 496",
                "death      | kind: 'spikes', x: 104, y: 544",
                "win        | kind: 'exit', x: 104, y: 496",
                "blast      | kind: 'bomb', x: 400, y: 536, behaviours: {bomb: {litBy: 'start', fuse: 0}}"
            })
    void eventPlaysItsSoundOnceAndNoOther(String sound, String object) {
        play(game("", GROUND, HERO, "{id: 'o', " + object + "}"), 5);
        assertThat(jukebox.isPlaying(sound)).isTrue();
        assertThat(jukebox.mixer().voiceCount()).isOne();
    }

    @Test
    void jumpLandingAndStompAreHeardAsTheObjectsSay() {
        Game game = game(
                "",
                GROUND,
                "{id: 'hero', kind: 'player', x: 100, y: 520, behaviours: {platformer: {jumpSound: '', landSound: 'pip'}}}");
        assertThat(play(game, 40, Key.JUMP).level()).isZero();
        assertThat(play(game, 40).frequency()).isCloseTo(880, within(2.0));

        play(game("", GROUND, HERO), 4, Key.JUMP);
        assertThat(jukebox.isPlaying("jump")).isTrue();
        play(
                game(
                        "",
                        GROUND,
                        "{id: 'hero', kind: 'player', x: 100, y: 484}",
                        "{id: 'e', kind: 'enemy', x: 96, y: 528}"),
                8);
        assertThat(jukebox.isPlaying("stomp")).isTrue();
    }

    @Test
    void gameThatIsHeardHasTheHashOfOneThatIsNot() {
        String[] objects = {
            GROUND,
            HERO,
            emitter(50, "doppler: 1"),
            "{id: 'c', kind: 'coin', x: 150, y: 530}",
            "{id: 's', kind: 'checkpoint', x: 200, y: 496}"
        };
        Game heard = game("audio: {music: 'stroll'}", objects);
        Game unheard = game("", objects);
        assertThat(play(heard, 60, Key.RIGHT).level()).isPositive();
        Levels.hold(unheard, 60, Key.RIGHT);
        assertThat(heard.hash()).isEqualTo(unheard.hash());
    }

    @Test
    void ticksThatArePlayedAgainAfterARestoreAreSilent() {
        Game game = game(
                "", GROUND, HERO, "{id: 'c', kind: 'coin', x: 150, y: 530}", "{id: 'x', kind: 'exit', x: 200, y: 496}");
        Snapshot start = game.snapshot();
        play(game, 1);
        game.sounds().play("hum");
        play(game, 1);
        game.restore(start);
        Levels.hold(game, 40, Key.RIGHT);
        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(game.sounds().takeCues()).isEmpty();
        assertThat(settled(game).level()).isZero();

        game.restore(start);
        play(game, 8, Key.RIGHT);
        assertThat(jukebox.isPlaying("coin")).isTrue();
    }

    @Test
    void soundsArePlayedPausedAndStoppedByName() {
        Game game = game("", GROUND, HERO);
        play(game, 1);
        game.sounds().play("hum", new Take(0.5, 1.5, -1), null);
        Heard heard = settled(game);
        assertThat(heard.frequency()).isCloseTo(660, within(0.5));
        assertThat(heard.level()).isCloseTo(0.1, within(0.002));
        assertThat(Heard.level(heard.right())).isZero();
        game.sounds().pause("hum");
        assertThat(settled(game).level()).isZero();
        game.sounds().play("hum");
        assertThat(settled(game).frequency()).isCloseTo(660, within(0.5));
        game.sounds().stop("hum");
        assertThat(settled(game).level()).isZero();
    }

    @Test
    void musicAndBusesAreStateThatASnapshotBringsBack() {
        Game game = game("audio: {music: 'hum', musicVolume: 0.5}", GROUND, HERO);
        Snapshot start = game.snapshot();
        game.sounds().setBus("music", "volume", Value.of(0.5));
        assertThat(settled(game).level()).isCloseTo(0.05, within(0.002));
        game.sounds().setMusic("pip");
        play(game, 30);
        assertThat(play(game, 5).frequency()).isCloseTo(880, within(5.0));
        game.restore(start);
        play(game, 30);
        assertThat(settled(game).level()).isCloseTo(0.1, within(0.002));
        assertThatThrownBy(() -> game.sounds().setBus("musik", "volume", Value.of(1)))
                .hasMessageContaining("Did you mean \"music\"?");
        assertThatThrownBy(() -> game.sounds().setBus("music", "volume", Value.of(9)))
                .hasMessageContaining("at most 2");
    }

    @Test
    void pauseHoldsEverythingAndStopEndsIt() {
        Game game = game("audio: {music: 'hum'}", GROUND, HERO, emitter(0, "pitch: 3"));
        play(game, 1);
        game.sounds().play("hum");
        play(game, 1);
        game.clock().setPaused(true);
        assertThat(settled(game).level()).isZero();
        game.clock().setPaused(false);
        assertThat(settled(game).level()).isPositive();
        assertThat(jukebox.mixer().voiceCount()).isEqualTo(3);
        soundtrack.stop();
        assertThat(jukebox.mixer().voiceCount()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "linear, 1, 40, 1",
        "linear, 1, 225, 0.5",
        "linear, 1, 400, 0",
        "inverse, 1, 200, 0.25",
        "inverse, 2, 100, 0.333",
        "exponential, 2, 100, 0.25",
        "exponential, 0.5, 200, 0.5",
        "inverse, 1, 410, 0"
    })
    void emitterFallsOffWithDistance(String falloff, double rolloff, double distance, double gain) {
        Game game = game(
                "",
                GROUND,
                HERO,
                emitter(distance, "near: 50, range: 400, falloff: '" + falloff + "', rolloff: " + rolloff));
        assertThat(settled(game).level() / 0.2).isCloseTo(gain, within(0.005));
    }

    @Test
    void emitterComesFromItsSideAndEndsWithItsEntity() {
        Game game = game("", GROUND, HERO, emitter(240, "range: 900"));
        Heard heard = settled(game);
        assertThat(Heard.level(heard.left()) / Heard.level(heard.right())).isCloseTo(0.707, within(0.01));
        Levels.entity(game, "e").remove();
        assertThat(settled(game).level()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"600, 1, 488.9", "-100, 1, 400", "600, 0, 440"})
    void dopplerRaisesWhatNearsAndLowersWhatLeaves(double dx, double doppler, double frequency) {
        Game game = game(
                "",
                GROUND,
                HERO,
                emitter(dx, "range: 2000, doppler: " + doppler)
                        .replace(
                                "behaviours",
                                "body: {type: 'dynamic', allowGravity: false, velocity: {x: -340, y: 0}}, behaviours"));
        assertThat(Heard.frequency(
                        dx > 0 ? settled(game).right() : settled(game).left(), Mixer.RATE))
                .isCloseTo(frequency, within(0.5));
    }

    @Test
    void emitterThatDoesNotLoopPlaysOnceEachTimeItIsTurnedOn() {
        Game game = game("", GROUND, HERO, emitter(0, "loop: false").replace("'hum'", "'pip'"));
        Snapshot start = game.snapshot();
        assertThat(play(game, 15).level()).isPositive();
        assertThat(play(game, 15).level()).isZero();
        Levels.entity(game, "e").set("behaviours.soundEmitter.playing", Value.Bool.FALSE);
        play(game, 1);
        Levels.entity(game, "e").set("behaviours.soundEmitter.playing", Value.Bool.TRUE);
        assertThat(play(game, 15).level()).isPositive();
        game.restore(start);
        assertThat(play(game, 15).level()).as("after a restart").isPositive();
        assertThat(notices).isEmpty();
    }

    @Test
    void lastSoundOfALevelRingsOnIntoTheNextAndSoDoesItsMusic() {
        String leave =
                "{type: 'playSound', sound: 'wind'}, {type: 'playSound', sound: 'win'}, {type: 'goToLevel', level: 'b'}";
        Level first = Levels.level(SOUNDS
                + ", audio: {music: 'hum'}, rules: {go: {when: {type: 'timer', seconds: 0.1}, do: [" + leave + "]}}");
        Playthrough run =
                new Playthrough(Campaign.of("a", first).with("b", Levels.level(SOUNDS + ", audio: {music: 'hum'}")));
        for (int i = 0; i < 200 && !run.game().journey().hasTravelled(); i++) {
            soundtrack.listen(run.game());
            run.play(Replay.NONE, 1);
            soundtrack.follow(run.game());
        }
        assertThat(jukebox.isPlaying("win")).isTrue();
        assertThat(jukebox.isPlaying("wind")).as("a loop").isFalse();
        assertThat(jukebox.mixer().voiceCount()).isEqualTo(2);
    }

    @Test
    void soundOfAButtonOnTheScreenIsHeardWhereverTheCameraIs() throws LedgeException {
        Game game = new Game(Levels.read(Levels.text(
                                SOUNDS + ", width: 9000, gravity: {y: 0}",
                                "{id: 'hero', kind: 'player', x: 5000, y: 300}")
                        .replace(
                                "layers: [",
                                "layers: [{id: 'hud', onScreen: true, objects: [{id: 'b', kind: 'shape', x: 448, y: 0}]}, "
                                        .replace('\'', '"')))
                .scene());
        play(game, 1);
        game.sounds().play("hum", Levels.entity(game, "b"));
        assertThat(Heard.level(settled(game).right())).isCloseTo(0.2, within(0.002));
    }
}
