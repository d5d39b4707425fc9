package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** Makes the small controls that rules and variables are shown with. */
final class RuleControls {
    static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
    static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final int LONGEST_BLANK = 48;

    private RuleControls() {}

    /** A blank in a sentence, which hands itself to what it opens. */
    static Button blank(String text, String name, Consumer<Node> open) {
        String line = text.replace('\n', ' ');
        Button button = button(
                line.length() > LONGEST_BLANK ? line.substring(0, LONGEST_BLANK) + "…" : line, "rule-blank", open);
        button.setAccessibleText(name + ": " + text);
        return button;
    }

    /** A button that is only quiet words. */
    static Button link(String text, Consumer<Node> open) {
        return button(text, "rule-link", open);
    }

    static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        return label;
    }

    static MenuItem item(String text, String keys, Runnable action) {
        return Nodes.item(
                keys.isEmpty()
                        ? text
                        : text + "   (" + KeyCombination.keyCombination(keys).getDisplayText() + ")",
                action);
    }

    /** Gives a row a menu, on a right click and on the button that is returned. */
    static Button menuButton(Region row, String name, Supplier<List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        Button button = Icons.button(Feather.MORE_HORIZONTAL, name, () -> {});
        button.getStyleClass().add("rule-more");
        button.setOnAction(event -> {
            row.requestFocus();
            menu.getItems().setAll(items.get());
            menu.show(button, Side.BOTTOM, 0, 0);
        });
        row.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        row.setOnContextMenuRequested(event -> {
            event.consume();
            menu.getItems().setAll(items.get());
            menu.show(row, event.getScreenX(), event.getScreenY());
        });
        return button;
    }

    static Region gap() {
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        return gap;
    }

    /** Runs a change that replaces nodes within a parent, and gives the keyboard back to the one with the same id. */
    static void keepingFocus(Parent parent, Runnable change) {
        // A scroll pane's content has no scene until the pane has first been drawn.
        Node focused = parent.getScene() == null ? null : parent.getScene().getFocusOwner();
        boolean within =
                Stream.iterate(focused, Objects::nonNull, Node::getParent).anyMatch(parent::equals);
        change.run();
        if (focused != null && within && focused.getScene() == null) {
            // With nothing here to hold the keyboard, Delete would go on to the selected objects.
            requireNonNullElse(focused.getId() == null ? null : parent.lookup("#" + focused.getId()), parent)
                    .requestFocus();
        }
    }

    private static Button button(String text, String style, Consumer<Node> open) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.getStyleClass().setAll(style);
        button.setOnAction(event -> open.accept(button));
        button.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                button.fire();
            }
        });
        return button;
    }
}
