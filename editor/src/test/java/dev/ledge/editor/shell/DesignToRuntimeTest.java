package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.preview.Preview;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.fx.GameView;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.render.View;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class DesignToRuntimeTest extends WindowTestBase {
    @Test
    void levelMadeInTheWindowPlaysTheSameInTheRuntimeAlone() throws LedgeException {
        newLevel();
        click("#kind-platform");
        drag(32, 320, 512, 352);
        place("wall", 464, 272);
        place("coin", 160, 300);
        place("invisibleWall", 264, 300);
        place("enemy", 360, 304);
        place("player", 64, 300);
        assertThat(objects())
                .extracting(LevelObject::kind)
                .containsExactly("platform", "wall", "coin", "invisibleWall", "enemy", "player");

        Level designed = level().level();
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(objects()).hasSize(4);
        shortcut(KeyCode.Y);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(level().level()).isEqualTo(designed);

        View viewBefore = view();
        List<LevelObject> selectedBefore = selected();
        GameView played = playUntilACoinIsTaken();
        assertThat(level().level()).isSameAs(designed);
        assertThat(view().origin()).isEqualTo(viewBefore.origin());
        assertThat(view().scale()).isEqualTo(viewBefore.scale());
        assertThat(selected()).isEqualTo(selectedBefore);

        files.answer(home.resolve("first.json"));
        shortcut(KeyCode.S);
        await(() -> !level().isModified());
        files.answer(home.resolve("scene"));
        shortcut(KeyCode.E);
        await(() -> text(".notice").contains("Exported"));

        for (String stored : List.of("scene", "first.json")) {
            Game alone = new Game(Ledge.load(home.resolve(stored)));
            alone.play(played.replay(), played.game().tick());
            assertThat(alone.score()).isEqualTo(50);
            assertThat(alone.hash()).isEqualTo(played.game().hash());
        }
    }

    @Test
    void keysDuringPlayNeverReachTheDocument() {
        newLevel();
        place("player", 64, 300);
        Level designed = level().level();
        click("#play");
        await(() -> preview().gameView().isPresent());

        for (KeyCode key : List.of(KeyCode.DELETE, KeyCode.RIGHT, KeyCode.X)) {
            press(key);
        }
        press(KeyCode.ESCAPE);

        assertThat(shows("#preview")).isFalse();
        assertThat(level().level()).isSameAs(designed);
    }

    private GameView playUntilACoinIsTaken() {
        press(KeyCode.F5);
        await(() -> preview().gameView().isPresent());
        GameView view = preview().gameView().orElseThrow();
        holding(KeyCode.RIGHT, () -> await(() -> view.game().score() == 50));
        press(KeyCode.F5);
        return view;
    }

    private Preview preview() {
        return read(() -> robot.lookup("#preview").queryAs(Preview.class));
    }
}
