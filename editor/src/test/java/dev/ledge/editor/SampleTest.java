package dev.ledge.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.analysis.DesignCheck;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Snapshot;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTest {
    static final Path SAMPLE = Path.of(System.getProperty("ledge.root"), "samples", "bramble-hills");

    /** The hashes are pinned: a change to one means that saved replays may play differently. */
    @ParameterizedTest
    @CsvSource({"bramble-hills, every-coin, 3145, 3650, e6795c2ab3faec5a", "toy-box, win, 1848, 1450, 9fee79669b0daf15"
    })
    void replayWinsWithItsPinnedHashEvenThroughSnapshots(String sample, String name, int ticks, int score, String hash)
            throws LedgeException {
        Level level = Ledge.load(SAMPLE.resolveSibling(sample));
        Replay replay = Replay.read(SAMPLE.resolveSibling(sample).resolve("replays/" + name + ".json"));
        Game straight = new Game(level);
        Game relayed = new Game(level);
        while (straight.tick() < ticks) {
            Snapshot handed = relayed.snapshot();
            relayed = new Game(level);
            relayed.restore(handed);
            int stretch = Math.min(97, ticks - straight.tick());
            straight.play(replay, stretch);
            relayed.play(replay, stretch);
            assertThat(relayed.hash()).isEqualTo(straight.hash());
        }
        assertThat(straight.status()).isEqualTo(Status.WON);
        assertThat(straight.score()).isEqualTo(score);
        assertThat(straight.hash()).isEqualTo(hash);
    }

    @Test
    void leftAloneNobodyDiesOrFallsOut() throws LedgeException {
        Game game = new Game(Ledge.load(SAMPLE));

        game.play(Replay.NONE, 60 * Game.TICKS_PER_SECOND);

        assertThat(game.status()).isEqualTo(Status.PLAYING);
        assertThat(game.entities())
                .allMatch(entity -> entity.box().overlaps(game.level().bounds()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bramble-hills", "toy-box"})
    void hasNoProblemsAndIsInTheSavedForm(String sample) throws LedgeException {
        Path folder = SAMPLE.resolveSibling(sample);
        LevelFile file = new Loader(Behaviours.SCHEMA).load(folder);
        SavedForm form = new SavedForm(Behaviours.SCHEMA);

        assertThat(file.problems()).isEmpty();
        assertThat(Assets.blocking().problems(file)).isEmpty();
        assertThat(DesignCheck.check(file.scene())).isEmpty();
        assertThat(file.json().path())
                .content(UTF_8)
                .isEqualTo(form.text(file.level(), file.json().folder()));
        assertThat(folder.resolve("ledge.json")).content(UTF_8).isEqualTo(form.text(file.project(), folder));
    }
}
