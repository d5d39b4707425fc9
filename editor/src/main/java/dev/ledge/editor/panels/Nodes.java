package dev.ledge.editor.panels;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** What JavaFX takes several calls to say. */
public final class Nodes {
    private Nodes() {}

    /** Shows a node, or hides it and takes away its room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A popup around some content, which Esc or a click elsewhere closes. */
    public static Popup popup(Region content, String style, String stylesheet) {
        Popup popup = new Popup();
        StackPane frame = new StackPane(content);
        frame.getStyleClass().add(style);
        frame.getStylesheets().add(stylesheet);
        // Keys that the content leaves unused would otherwise reach the panel or the window's shortcuts.
        frame.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                popup.hide();
            }
            if (key.getCode() != KeyCode.TAB) {
                key.consume();
            }
        });
        popup.getContent().add(frame);
        popup.setAutoHide(true);
        return popup;
    }

    /** The address of a stylesheet that lies beside a class. */
    public static String stylesheet(Class<?> owner, String name) {
        return requireNonNull(owner.getResource(name)).toExternalForm();
    }

    /** The editor's own window, for a node that may be in a popup, a dialog or a floating panel. */
    public static Optional<Window> mainWindow(Node node) {
        return Stream.iterate(
                        node.getScene() == null ? null : node.getScene().getWindow(), Objects::nonNull, Nodes::ownerOf)
                .reduce((owned, owner) -> owner);
    }

    private static @Nullable Window ownerOf(Window window) {
        return window instanceof PopupWindow popup
                ? popup.getOwnerWindow()
                : window instanceof Stage stage ? stage.getOwner() : null;
    }

    /** An entry of a menu. Its text may hold a designer's name, so an underscore in it is only that. */
    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = item(text, action);
        item.setId(id);
        return item;
    }

    /** A text of this style that takes as many lines as it needs. */
    public static Label note(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
