package dev.ledge.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.analysis.DesignCheck;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MossyHollowTest {
    private static final Path SAMPLE = Path.of(System.getProperty("ledge.root"), "samples", "mossy-hollow");

    /** The hash is pinned: a change to it means that saved replays play differently. */
    @Test
    void replayClimbsTheHillFetchesTheKeyFromTheCaveAndWins() throws LedgeException {
        Game game = new Game(Ledge.load(SAMPLE));

        Replay replay = Replay.read(SAMPLE.resolve("replays/to-the-tower.json"));

        game.play(replay, 1713);

        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(replay.ending()).contains(Ending.of(game));
        assertThat(game.score()).isEqualTo(1300);
        assertThat(game.hash()).isEqualTo("abb0a476b4a56ebb");
    }

    @Test
    void hasNoProblemsAndIsInTheSavedForm() throws LedgeException {
        LevelFile file = new Loader(Behaviours.SCHEMA).load(SAMPLE);

        assertThat(file.problems()).isEmpty();
        assertThat(DesignCheck.check(file.scene())).isEmpty();
        assertThat(file.json().path())
                .content(UTF_8)
                .isEqualTo(new SavedForm(Behaviours.SCHEMA)
                        .text(file.level(), file.json().folder()));
    }
}
