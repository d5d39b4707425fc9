package dev.ledge.editor.shell.dock;

import dev.ledge.editor.panels.Icons;
import java.util.function.Supplier;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import software.coley.bentofx.Bento;
import software.coley.bentofx.control.ContentWrapper;
import software.coley.bentofx.control.Header;
import software.coley.bentofx.control.HeaderPane;
import software.coley.bentofx.control.Headers;
import software.coley.bentofx.dockable.Dockable;

/** Sets up BentoFX's controls for one group: icon buttons, and none of its own drag and drop. */
final class TabChrome {
    private TabChrome() {}

    /** The supplier gives the button for the end of the strip of tabs. */
    static Bento bento(Supplier<Button> stripButton) {
        Bento bento = new Bento();
        // BentoFX's handlers consume every drag, which would keep dropped files from reaching the window.
        bento.controlsBuilding().setHeadersFactory((group, axis, side) -> {
            Headers strip = withoutDrops(new Headers(group, axis, side));
            ClippedPane.clip(strip);
            return strip;
        });
        bento.controlsBuilding().setContentWrapperFactory(group -> withoutDrops(new ContentWrapper(group)));
        bento.controlsBuilding().setHeaderFactory(TabChrome::header);
        bento.controlsBuilding().setHeaderPaneFactory(group -> {
            HeaderPane pane = new HeaderPane(group) {
                @Override
                protected Node[] createButtonArray() {
                    Button overflow = decorate(createDockableListButton(), Feather.MORE_HORIZONTAL, "All tabs");
                    return new Node[] {overflow, stripButton.get()};
                }
            };
            pane.setMinSize(0, 0);
            return pane;
        });
        return bento;
    }

    static Button decorate(Button button, Ikon icon, String purpose) {
        button.setText(null);
        button.setGraphic(new FontIcon(icon));
        Icons.explain(button, purpose);
        button.setAccessibleText(purpose);
        button.setFocusTraversable(false);
        // Without the theme's "button" class there are no borders and shadows to undo.
        button.getStyleClass().remove("button");
        button.getStyleClass().add("dock-button");
        return button;
    }

    private static Header header(Dockable dockable, HeaderPane pane) {
        // withDragDrop is also what adds the close button and closing by the middle button.
        Header header = withoutDrops(new Header(dockable, pane).withDragDrop());
        header.setOnDragDetected(null);
        header.setOnDragDone(null);
        header.setOnMouseClicked(null);
        header.setAccessibleText(dockable.getTitle());
        if (header.lookup(".close-button") instanceof Button close) {
            decorate(close, Feather.X, "Close " + dockable.getTitle());
        }
        EventHandler<? super KeyEvent> navigation = header.getOnKeyPressed();
        header.setOnKeyPressed(event -> {
            // Delete belongs to the selection in the level; BentoFX would close the panel.
            if (event.getCode() != KeyCode.DELETE) {
                navigation.handle(event);
            }
        });
        return header;
    }

    private static <T extends Node> T withoutDrops(T node) {
        node.setOnDragOver(null);
        node.setOnDragExited(null);
        node.setOnDragDropped(null);
        return node;
    }
}
