package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoundFormatTest {
    private static final Path HERE = Path.of("").toAbsolutePath();

    private static String saved(Level level, Path folder) {
        return new SavedForm(Behaviours.SCHEMA).text(level, folder);
    }

    @Test
    void soundsAreSavedOneToALineWithPathsFromTheNewFolder() throws LedgeException {
        Level level = Levels.read(
                        Levels.text("sounds: {b: {mine: 1, volume: 0.5, file: 'sfx/b.ogg'}, a: {noise: 'pink'}}"))
                .level();
        String text = saved(level, HERE.resolve("levels"));
        assertThat(text).contains("""
                  "sounds": {
                    "b": {"file": "../sfx/b.ogg", "volume": 0.5, "mine": 1},
                    "a": {"noise": "pink"}
                  },
                """);
        assertThat(saved(Levels.read(text).level(), HERE)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sounds: ['a.wav']", "sounds: {jump: 'a.wav'}", "sounds: {jump: {src: 'a.wav', volume: 80}}",
                        "sounds: {jump: {file: 7, volume: 80, loop: 'no'}}",
                "buses: [1, 2]", "buses: {red: 3, music: {volume: 'loud'}}", "audio: 'theme.ogg'",
                        "audio: {music: 3, musicVolume: 80, listener: 'me'}"
            })
    void olderFileThatUsesTheKeysOtherwiseOpensAndKeepsThem(String entry) throws LedgeException {
        String text = Levels.text(entry);
        LevelFile file = Levels.read(text);
        assertThat(file.problems()).noneMatch(Problem::isError);
        String key = entry.substring(0, entry.indexOf(':'));
        assertThat(((Props) JsonFile.parse(HERE, saved(file.level(), HERE)).root()).get(key))
                .isEqualTo(((Props) JsonFile.parse(HERE, text).root()).get(key));
    }

    @Test
    void anotherToolsSoundsMoveAsideForLedges() throws LedgeException {
        Level level = Levels.read(Levels.text("sounds: ['a.wav']")).level();
        Sound noise = new Sound(Sound.NOISE.set(Props.EMPTY, "white"), HERE);
        assertThat(saved(level.withDefinitions(level.definitions().withSounds(Map.of("n", noise))), HERE))
                .contains("\"otherSounds\": [\"a.wav\"]", "\"n\": {\"noise\": \"white\"}");
    }

    @Test
    void slipsAreWarnedOfWithTheLikelyCure() throws LedgeException {
        LevelFile file = Levels.read(Levels.text(
                "audio: {music: 'strol'}, sounds: {a: {noise: 'pink', volum: 1, pitch: 99}}",
                "{id: 'c', kind: 'coin', x: 0, y: 0, behaviours: {collectible: {sound: 'coins'}}}"));
        assertThat(file.problems())
                .noneMatch(Problem::isError)
                .extracting(Problem::message)
                .containsExactlyInAnyOrder(
                        "sound \"a\" has \"volum\", which has no effect. Did you mean \"volume\"?",
                        "sound \"a\" has a \"pitch\" that cannot be used as it is: it must be at most 8.",
                        "the level has music \"strol\", which is not defined, so it is silent. Did you mean \"stroll\"?",
                        "object \"c\" has sound \"coins\", which is not defined, so it is silent. Did you mean \"coin\"?");
    }
}
