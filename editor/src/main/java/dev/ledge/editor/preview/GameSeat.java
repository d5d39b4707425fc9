package dev.ledge.editor.preview;

import dev.ledge.runtime.fx.GameView;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Puts the game's view over the viewport or in its panel, and marks whichever of the two has the keyboard. */
final class GameSeat {
    private static final PseudoClass GAME = PseudoClass.getPseudoClass("game");

    private final Pane overViewport;
    private final Region rim = new Region();
    private final ObjectProperty<@Nullable GameView> view = new SimpleObjectProperty<>();
    private final ReadOnlyBooleanWrapper hasKeys = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper covers = new ReadOnlyBooleanWrapper();

    // Fields, because JavaFX holds bindings weakly.
    private final ObservableValue<Node> focusOwner =
            view.flatMap(Node::sceneProperty).flatMap(Scene::focusOwnerProperty);
    private final ObservableValue<Boolean> windowFocused = view.flatMap(Node::sceneProperty)
            .flatMap(Scene::windowProperty)
            .flatMap(Window::focusedProperty)
            .orElse(false);

    /** Null unless the panel is in view. */
    private @Nullable Pane panel;

    GameSeat(Pane overViewport) {
        this.overViewport = overViewport;
        rim.getStyleClass().add("keyboard-rim");
        rim.setMouseTransparent(true);
        focusOwner.addListener((property, was, is) -> follow());
        windowFocused.addListener((property, was, is) -> follow());
    }

    ReadOnlyBooleanProperty hasKeys() {
        return hasKeys.getReadOnlyProperty();
    }

    /** Whether the game's own picture hides the viewport. */
    ReadOnlyBooleanProperty covers() {
        return covers.getReadOnlyProperty();
    }

    /** Seats a view and gives it the keyboard; null clears the seat. */
    void seat(@Nullable GameView next) {
        view.set(next);
        place();
        takeKeys();
    }

    /** Moves the game to a pane, or with null back over the viewport. */
    void moveTo(@Nullable Pane next) {
        boolean hadKeys = hasKeys.get();
        clear();
        panel = next;
        place();
        if (hadKeys) {
            takeKeys();
        }
    }

    void takeKeys() {
        GameView shown = view.get();
        if (shown != null && shown.getScene() != null) {
            shown.setVisible(true);
            shown.requestFocus();
            Optional.ofNullable(shown.getScene().getWindow()).ifPresent(Window::requestFocus);
        }
    }

    private void place() {
        clear();
        GameView shown = view.get();
        if (shown != null) {
            (panel == null ? overViewport : panel).getChildren().setAll(shown, rim);
        }
        follow();
    }

    private void clear() {
        overViewport.getChildren().clear();
        if (panel != null) {
            panel.getChildren().clear();
        }
    }

    /** The picture stays when the window loses the focus, as it does to a menu or to another program. */
    private void follow() {
        GameView shown = view.get();
        boolean owns = shown != null && shown.equals(focusOwner.getValue());
        if (shown != null) {
            shown.setVisible(panel != null || owns);
        }
        covers.set(owns && panel == null);
        // A view that has just come from another window has the keys, though JavaFX says that it is not focused.
        hasKeys.set(owns && windowFocused.getValue());
        rim.pseudoClassStateChanged(GAME, hasKeys.get());
        rim.setVisible(hasKeys.get() || panel == null);
    }
}
