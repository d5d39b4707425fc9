package dev.ledge.editor.panels.library;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Thumbnail;
import dev.ledge.editor.panels.kinds.KindHost;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A kind in the Library. A click takes it up for placing, a double click edits it, and it can be dragged into the viewport. */
final class KindTile extends ToggleButton {
    private final String kind;
    private final Toolbox toolbox;
    private final Node panel;
    private final Thumbnail thumbnail = new Thumbnail(52, 40);
    private List<Object> drawn = List.of();
    /** Draws the picture, if the one that it has is out of date. */
    private @Nullable Runnable drawing;

    KindTile(String kind, Toolbox toolbox, Node panel) {
        super(Names.label(kind));
        this.kind = kind;
        this.toolbox = toolbox;
        this.panel = panel;
        setId("kind-" + kind);
        setGraphic(thumbnail);
        setMnemonicParsing(false);
        getStyleClass().setAll("library-tile");

        setOnAction(event -> {
            toolbox.place(kind);
            setSelected(true);
        });
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                toolbox.select();
                KindRequest.send(this, host -> host.inspect(kind));
            }
        });
        setOnKeyPressed(this::key);
        // Not the system's drag and drop, which hides the modifier keys and draws a picture over the ghost.
        setOnMouseDragged(event -> carry(event, false));
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            carry(event, true);
            toolbox.carriedProperty().set(Optional.empty());
        });
    }

    /** Turns to the kind as it is now, which {@link #draw} then shows. Unless {@code afresh}, a picture that would be the same is not drawn again. */
    void show(OpenLevel level, boolean afresh) {
        Props resolved = level.catalog().kind(kind);
        List<Object> picture = List.of(level.catalog().look(kind, resolved), ObjectProperties.box(resolved));
        if (afresh || !picture.equals(drawn)) {
            drawn = picture;
            drawing = () -> thumbnail.show(level, kind, resolved);
        }
        Icons.explain(
                this,
                (getText() + "\n" + ObjectProperties.DESCRIPTION.get(resolved)).strip()
                        + "\nDouble-click to edit the kind.");
    }

    void draw() {
        if (drawing != null) {
            drawing.run();
            drawing = null;
        }
    }

    private void key(KeyEvent event) {
        Consumer<KindHost> work =
                switch (event.getCode()) {
                    case ENTER -> host -> host.inspect(kind);
                    case F2 -> host -> host.rename(kind);
                    case DELETE -> host -> host.delete(kind);
                    default -> null;
                };
        if (work != null) {
            event.consume();
            KindRequest.send(this, work);
        }
    }

    private void carry(MouseEvent event, boolean released) {
        if (event.getButton() == MouseButton.PRIMARY) {
            Vec onScreen = new Vec(event.getScreenX(), event.getScreenY());
            boolean overPanel = panel.getLayoutBounds().contains(panel.screenToLocal(onScreen.x(), onScreen.y()));
            toolbox.carriedProperty()
                    .set(
                            overPanel
                                    ? Optional.empty()
                                    : Optional.of(
                                            new Toolbox.Carried(kind, onScreen, event.isShortcutDown(), released)));
        }
    }
}
