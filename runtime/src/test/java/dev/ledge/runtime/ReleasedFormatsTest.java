package dev.ledge.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.audio.SoundProblems;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each folder under {@code released} holds files just as that version of the format was written. */
class ReleasedFormatsTest {
    private static final Path RELEASED =
            Path.of(System.getProperty("ledge.root"), "runtime/src/test/resources/released");

    @ParameterizedTest
    @CsvSource({
        "1/project, ../win.json, 500",
        "1/scene, ../win.json, 500",
        "1/toy-box, win.json, 1450",
        "1/lantern-ridge, win.json, 650"
    })
    void storedGameOpensWholeAndIsStillWonByItsReplay(String name, String replay, int score) throws IOException {
        Path folder = RELEASED.resolve(name);
        LevelFile file = new Loader(Behaviours.SCHEMA).load(folder);
        Game game = new Game(file.scene());

        game.play(Replay.read(folder.resolve(replay)), 2000);

        assertThat(file.problems()).isEmpty();
        assertThat(Assets.blocking().problems(file)).isEmpty();
        assertThat(file.json().path())
                .content(UTF_8)
                .isEqualTo(new SavedForm(Behaviours.SCHEMA)
                        .text(file.level(), file.json().folder()));
        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(game.score()).isEqualTo(score);
    }

    @Test
    void storedGameOfTwoLevelsWithTilesSoundsPartsAndRulesOpensWholeAndIsStillWon() throws IOException {
        Path folder = RELEASED.resolve("1/every-key");
        LevelFile file = new Loader(Behaviours.SCHEMA).load(folder);
        Replay replay = Replay.read(folder.resolve("replays/win.json"));
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        Playthrough play = new Playthrough(Campaign.load(file));

        play.play(replay, replay.length());

        assertThat(file.problems()).isEmpty();
        assertThat(Assets.blocking().problems(file)).isEmpty();
        assertThat(SoundProblems.of(file)).isEmpty();
        assertThat(file.json().path())
                .content(UTF_8)
                .isEqualTo(form.text(file.level(), file.json().folder()));
        assertThat(folder.resolve("ledge.json")).content(UTF_8).isEqualTo(form.text(file.project(), folder));
        assertThat(Ending.of(play.game())).isEqualTo(replay.ending().orElseThrow());
        assertThat(play.game().status()).isEqualTo(Status.WON);
    }
}
