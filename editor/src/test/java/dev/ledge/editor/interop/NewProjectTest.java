package dev.ledge.editor.interop;

import static dev.ledge.editor.interop.Fixtures.contents;
import static dev.ledge.editor.interop.Fixtures.json;
import static dev.ledge.editor.interop.Fixtures.level;
import static dev.ledge.editor.interop.Fixtures.png;
import static dev.ledge.editor.interop.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewProjectTest {
    @TempDir
    Path folder;

    @Test
    void starterIsTitledAfterItsFolderAndSafeToLeaveAlone() throws IOException {
        NewProject.createStarter(folder.resolve("Deep cave"));
        Game game = new Game(Ledge.load(folder.resolve("Deep cave")));

        game.play(Replay.NONE, 600);

        assertThat(json(folder.resolve("Deep cave/ledge.json")).text("title", ""))
                .isEqualTo("Deep cave");
        assertThat(game.status()).isEqualTo(Status.PLAYING);
        assertThat(game.entities())
                .extracting(entity -> entity.kind())
                .contains("player", "enemy", "coin", "key", "exit");
    }

    @Test
    void levelsDefinitionsAndImagesBecomeTheProjects() throws IOException {
        Path image = png(folder.resolve("art/rock.png"), 2, 2, 0xff0000);
        Level level =
                Ledge.load(write(folder.resolve("a.json"), level("'sprites': {'rock': {'image': 'art/rock.png'}},")));
        Path project = folder.resolve("game");

        Path file = NewProject.create(project, "Game", "cave", level).result();

        assertThat(contents(project))
                .containsOnlyKeys(".gitattributes", "ledge.json", "levels/cave.json", "assets/rock.png");
        assertThat(project.resolve("assets/rock.png")).hasSameBinaryContentAs(image);
        assertThat(json(project.resolve("ledge.json")).child("sprites"))
                .isEqualTo(json("{'rock': {'image': 'assets/rock.png'}}"));
        assertThat(json(file).keys()).doesNotContain("sprites");
    }

    @Test
    void levelIsNeverNamedLikeAProjectsFile() throws IOException {
        Level level = Ledge.load(write(folder.resolve("a.json"), level("")));

        assertThat(NewProject.create(folder.resolve("game"), "Game", "Ledge", level)
                        .result())
                .hasFileName("level.json");
    }

    @Test
    void fileInTheWayStopsItBeforeAnythingIsWritten() throws IOException {
        Path mine = write(folder.resolve("levels/level-1.json"), "mine");

        assertThatThrownBy(() -> NewProject.createStarter(folder)).hasMessageContaining("level-1.json: exists already");

        assertThat(contents(folder)).containsOnlyKeys("levels/level-1.json");
        assertThat(mine).hasContent("mine");
    }
}
