package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** Walks the whole window, so that it holds every panel to the same rules. */
class AccessibilityTest extends WindowTestBase {
    private final Set<String> unnamed = new TreeSet<>();

    @Test
    void everyControlHasANameThatAScreenReaderCanSay() {
        lookAround();
        openSample();
        List<Selection> selections = new ArrayList<>(List.of(
                Selection.NONE,
                Selection.ofLayer(level().level().layers().get(0).id())));
        Stream.of("player", "enemy", "platform")
                .forEach(kind -> selections.add(Selection.ofObjects(objects().stream()
                        .filter(object -> object.kind().equals(kind))
                        .limit(1)
                        .toList())));
        for (Selection selection : selections) {
            robot.interact(() -> level().select(selection));
            lookAround();
        }
        click("#add-tile-layer");
        for (String panel : panels()) {
            run("show-" + panel);
            lookAround();
            turnPages();
        }
        for (String action : List.of("preferences", "change-shortcuts", "shortcuts", "command-palette")) {
            run(action);
            lookAround();
            press(KeyCode.ESCAPE);
        }
        run("play");
        await(() -> !window.actions().get("restart").disabled.get());
        lookAround();

        assertThat(unnamed).isEmpty();
    }

    @Test
    void tabGoesDownTheInspectorAndF6GoesRoundThePanels() {
        newLevel();
        place("crate", 208, 208);
        click("#property-x .text-field");
        List<String> stops = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            press(KeyCode.TAB);
            stops.add(read(() -> nameOf(stage.getScene().getFocusOwner())));
        }
        assertThat(stops).containsExactly("Y", "Width", "Height");

        click(400, 300);
        for (String part : List.of("#outliner", "#library", "#inspector")) {
            press(KeyCode.F6);
            assertThat(read(() -> robot.lookup(part).query().isFocusWithin()))
                    .as(part)
                    .isTrue();
        }
    }

    @Test
    void everyTabOfEveryGroupIsInSightInASmallWindowWithALayoutFromTheLastRelease() throws IOException {
        Files.createDirectories(home.resolve("old"));
        try (InputStream released = getClass().getResourceAsStream("/released/1/preferences.json")) {
            Files.copy(released, home.resolve("old/preferences.json"));
        }
        for (String settings : List.of("old", "none")) {
            robot.interact(() -> {
                List.copyOf(Window.getWindows()).forEach(Window::hide);
                stage = new Stage();
                window = new EditorWindow(stage, new UserFolders(home.resolve(settings), home), files);
                stage.show();
                stage.setWidth(1280);
                stage.setHeight(720);
            });
            settle();
            for (String panel : panels()) {
                run("show-" + panel);
                assertThat(read(() -> robot.lookup(".dock-group .header").queryAll().stream()
                                .filter(tab -> tab.getBoundsInParent().getMaxX()
                                        > tab.getParent().getLayoutBounds().getMaxX() + 1)
                                .map(Node::getId)
                                .toList()))
                        .as("tabs that are cut off while %s is in front", panel)
                        .isEmpty();
            }
        }
    }

    private void openSample() {
        click("#sample-bramble-hills");
        await(() -> window.workspace().current().isPresent());
    }

    private List<String> panels() {
        return window.actions().all().stream()
                .map(action -> action.id)
                .filter(id -> id.startsWith("panel-"))
                .map(id -> id.substring("panel-".length()))
                .toList();
    }

    private void run(String action) {
        robot.interact(() -> window.actions().run(action));
        settle();
    }

    /** Looks at each page of the panels that have several. */
    private void turnPages() {
        forEachPage(".dock-group .tab-pane", this::lookAround);
    }

    private void lookAround() {
        settle();
        robot.interact(
                () -> Window.getWindows().forEach(shown -> look(shown.getScene().getRoot(), "")));
    }

    private void look(Node node, String within) {
        boolean whole = node instanceof ButtonBase
                || node instanceof TextInputControl
                || node instanceof ComboBoxBase
                || node instanceof ChoiceBox
                || node instanceof Spinner
                || node instanceof Slider;
        String place = node.getId() == null ? within : within + " #" + node.getId();
        if ((whole || node.isFocusTraversable())
                && !(node instanceof ToolBar)
                && nameOf(node).isBlank()) {
            unnamed.add(node.getClass().getSimpleName() + node.getStyleClass() + " in" + place);
        }
        if (!whole && node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().stream().filter(Node::isVisible).forEach(child -> look(child, place));
        }
    }

    private static String nameOf(Node node) {
        return Stream.of(
                        node.getAccessibleText(),
                        node instanceof Labeled labeled ? labeled.getText() : null,
                        node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Label label
                                ? label.getText()
                                : null)
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .orElse("");
    }
}
