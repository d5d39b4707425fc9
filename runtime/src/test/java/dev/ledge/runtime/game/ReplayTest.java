package dev.ledge.runtime.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    @TempDir
    Path folder;

    @Test
    void keysAreHeldFromTheirTickUntilTheNextEntry() throws IOException {
        Replay replay = read("[{tick: 30, keys: ['right', 'Jump']}, {tick: 2, keys: ['right']}]");

        assertThat(replay.keysAt(1)).isEmpty();
        assertThat(replay.keysAt(29)).containsExactly(Key.RIGHT);
        assertThat(replay.keysAt(9999)).containsExactlyInAnyOrder(Key.RIGHT, Key.JUMP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {}                                          | 1:1: the replay must be a list
        [{tick: 0}]                                 | 1:2: entry 1 of the replay must have a "tick" and a list of "keys".
        [{tick: -1, keys: []}]                      | which must be at least 0.
        [{tick: 0, keys: ['fly']}]                  | 1:19: entry 1 of the replay has "keys.0": "fly", which must be one of left, right
        [{tick: 0, keys: []}, {tick: 0, keys: []}]  | is the second for tick 0
        """)
    void faultNamesItsPlaceAndCause(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(LedgeException.class)
                .hasMessageContaining("run.json:1:")
                .hasMessageContaining(message);
    }

    @Test
    void savedRunReadsBackWholeAndIsStillAPlainList() throws IOException {
        Ending ending = new Ending(40, Status.WON, 150, 1, new Vec(7, -8), "");
        String text = new Replay(Map.of(5, Set.of(Key.JUMP, Key.LEFT), 90, Set.of()))
                .withLevel("levels/a.json")
                .withStart(new Vec(1.5, 2))
                .withEnding(ending)
                .text();
        Replay replay = read(text);

        assertThat(text).isEqualTo("""
        [
          {"tick": 0, "keys": [], "level": "levels/a.json", "startAt": {"x": 1.5, "y": 2}},
          {"tick": 5, "keys": ["left", "jump"]},
          {"tick": 40, "keys": ["left", "jump"], "ending": {"status": "won", "score": 150, "deaths": 1, "x": 7, "y": -8}}
        ]
        """);
        assertThat(replay.ending()).contains(ending);
        assertThat(replay.text()).isEqualTo(text);
    }

    @Test
    void olderFileThatUsesTheNewKeysOtherwiseStillPlays() throws IOException {
        Replay replay = read(
                "[{tick: 3, keys: ['right'], level: 2, pointer: 1, clock: 'noon', startAt: 'door', ending: {status: 'happy'}}]");

        assertThat(replay.keysAt(3)).containsExactly(Key.RIGHT);
        assertThat(replay.start()).isEmpty();
        assertThat(replay.ending()).isEmpty();
    }

    @Test
    void clockMayHaveASpaceOrSlashesButADayThatCouldBeAMonthIsRefused() throws IOException {
        assertThat(read("[{tick: 0, keys: [], clock: '2026/01/02 09:30'}]").inputAt(0))
                .isEqualTo(Input.NONE.withClock(LocalDateTime.of(2026, 1, 2, 9, 30)));
        assertThatThrownBy(() -> read("[{tick: 0, keys: [], clock: '01/02/2026 09:30'}]"))
                .hasMessageContaining("\"01/02/2026 09:30\", which must be a date and time");
    }

    @Test
    void pointerAndClockAreWrittenOnlyWhereTheyChangeAndAnAnswerLastsOneTick() throws IOException {
        Input first = Input.NONE.withPointer(new Vec(3, 4), true).withClock(LocalDateTime.of(2030, 1, 2, 3, 4));
        Input second = first.withKeys(Set.of(Key.FIRE)).withAnswer("Ann");
        String text = Replay.of(Map.of(1, first, 9, second)).text();
        Replay replay = read(text);

        assertThat(text.lines()).element(2).isEqualTo("  {\"tick\": 9, \"keys\": [\"fire\"], \"answer\": \"Ann\"}");
        assertThat(List.of(replay.inputAt(0), replay.inputAt(8), replay.inputAt(9), replay.inputAt(10)))
                .containsExactly(Input.NONE, first, second, second.withAnswer(null));
    }

    @Test
    void storedRunWithEveryKeyOpensWhole() throws IOException {
        Path file = Path.of(
                System.getProperty("ledge.root"), "runtime/src/test/resources/released/1/replays/saved-run.json");

        assertThat(Replay.read(file).text()).isEqualTo(Files.readString(file));
    }

    private Replay read(String json) throws IOException {
        return Replay.read(Files.writeString(folder.resolve("run.json"), json.replace('\'', '"')));
    }
}
