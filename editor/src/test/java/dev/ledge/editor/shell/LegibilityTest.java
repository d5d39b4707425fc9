package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.Selection;
import dev.ledge.editor.panels.inspector.InspectorPanel;
import dev.ledge.runtime.model.Layer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextArea;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** Looks for words that the smallest window that Ledge is made for cuts short. */
class LegibilityTest extends WindowTestBase {
    private static final List<String> KINDS = List.of("player", "ghost", "lift", "bomb", "spawner", "button");
    private static final List<String> DIALOGS = List.of(
            "new-project",
            "preferences",
            "shortcuts",
            "about",
            "resize-level",
            "new-kind",
            "add-variable",
            "edit-tileset",
            "restore-backup");

    private final Set<String> cutShort = new TreeSet<>();

    @Test
    void noLabelOrButtonOfAPanelOrADialogIsCutShort() {
        robot.interact(() -> {
            stage.setWidth(1280);
            stage.setHeight(720);
        });
        lookAround();
        run("open-last-beacon");
        await(() -> window.workspace().current().isPresent());

        for (String kind : KINDS) {
            robot.interact(() ->
                    robot.lookup("#inspector").queryAs(InspectorPanel.class).inspectKind(kind));
            lookAround();
        }
        Layer screen = level().level().layers().get(level().level().layers().size() - 1);
        robot.interact(() -> level().select(Selection.ofLayer(screen.id())));
        lookAround();
        robot.interact(() -> level().select(Selection.NONE));
        for (Action action : List.copyOf(window.actions().all())) {
            if (action.id.startsWith("panel-")) {
                run(action.id.replaceFirst("panel-", "show-"));
                turnPages(".dock-group .tab-pane");
            }
        }
        for (String tab : List.of("palette", "sprites", "inspector", "palette", "sprites")) {
            click("#dock-tab-" + tab);
            assertThat(read(() -> robot.lookup("#dock-tab-inspector").query().getLayoutX()))
                    .isZero();
        }
        for (String dialog : DIALOGS) {
            run(dialog);
            await(() -> shows(".dialog-pane"));
            turnPages(".dialog-pane .tab-pane");
            robot.interact(() ->
                    robot.lookup(".dialog-pane").query().getScene().getWindow().hide());
        }

        assertThat(cutShort).isEmpty();
    }

    @Test
    void longNoticeShowsItsFirstLinesAndOffersTheRest() {
        robot.interact(
                () -> robot.lookup(".notices").queryAs(Notices.class).fail("Failed", List.of("1\n2\n3", "4", "5\n6")));
        settle();
        assertThat(text(".notices")).contains("1\n2\n3\n4", "and 2 more").doesNotContain("5");

        click("#notice-more");

        assertThat(read(() -> robot.lookup(".notices .text-area")
                        .queryAs(TextArea.class)
                        .getText()))
                .endsWith("4\n5\n6");
    }

    private void run(String action) {
        robot.interact(() -> window.actions().run(action));
    }

    private void turnPages(String query) {
        lookAround();
        forEachPage(query, this::lookAround);
    }

    private void lookAround() {
        settle();
        robot.interact(
                () -> Window.getWindows().forEach(shown -> look(shown.getScene().getRoot())));
    }

    private void look(Node node) {
        if (node instanceof Text drawn
                && drawn.getParent() instanceof Labeled labeled
                && node != labeled.getGraphic()
                // A closed combo box has a designer's own name in it, of any length.
                && !(labeled.getParent() instanceof ComboBox)
                && labeled.getTextOverrun() == OverrunStyle.ELLIPSIS
                && drawn.getText().endsWith(labeled.getEllipsisString())) {
            cutShort.add(labeled.getText() + " is shown as " + drawn.getText());
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().stream().filter(Node::isVisible).forEach(this::look);
        }
    }
}
