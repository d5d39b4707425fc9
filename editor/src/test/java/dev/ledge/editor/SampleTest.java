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
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SampleTest {
    static final Path SAMPLE = Path.of(System.getProperty("ledge.root"), "samples", "bramble-hills");

    /** The hash is pinned: a change to it means that saved replays play differently. */
    @Test
    void replayTakesEveryCoinAndWins() throws LedgeException {
        Game game = new Game(Ledge.load(SAMPLE));

        game.play(Replay.read(SAMPLE.resolve("replays/every-coin.json")), 3145);

        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(game.entities()).extracting(Entity::kind).doesNotContain("coin", "key");
        assertThat(game.hash()).isEqualTo("26e1d69359a99e34");
    }

    @Test
    void leftAloneNobodyDiesOrFallsOut() throws LedgeException {
        Game game = new Game(Ledge.load(SAMPLE));

        game.play(Replay.NONE, 60 * Game.TICKS_PER_SECOND);

        assertThat(game.status()).isEqualTo(Status.PLAYING);
        assertThat(game.entities())
                .allMatch(entity -> entity.box().overlaps(game.level().bounds()));
    }

    @Test
    void hasNoProblemsAndIsInTheSavedForm() throws LedgeException {
        LevelFile file = new Loader(Behaviours.SCHEMA).load(SAMPLE);
        SavedForm form = new SavedForm(Behaviours.SCHEMA);

        assertThat(file.problems()).isEmpty();
        assertThat(Assets.blocking().problems(file)).isEmpty();
        assertThat(DesignCheck.check(file.scene())).isEmpty();
        assertThat(file.json().path())
                .content(UTF_8)
                .isEqualTo(form.text(file.level(), file.json().folder()));
        assertThat(SAMPLE.resolve("ledge.json")).content(UTF_8).isEqualTo(form.text(file.project(), SAMPLE));
    }
}
