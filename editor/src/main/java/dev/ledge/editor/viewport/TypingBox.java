package dev.ledge.editor.viewport;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.TextEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Takes the words of a text object in a small field beside it, while the level shows them as the game will. */
final class TypingBox extends TextArea {
    // In screen pixels.
    private static final double WIDTH = 260;
    private static final double HEIGHT = 58;
    private static final double GAP = 10;

    private final Viewport viewport;
    private final ObjectProperty<Optional<Toolbox.Typing>> typing;

    TypingBox(Viewport viewport, Workspace workspace) {
        this.viewport = viewport;
        typing = viewport.toolbox().typingProperty();
        setId("typing");
        setAccessibleText("Words of the text object");
        setPromptText("Enter finishes. Shift+Enter starts a new line.");
        setWrapText(true);
        setManaged(false);
        setVisible(false);
        typing.addListener((property, was, is) -> {
            setVisible(is.isPresent());
            is.ifPresent(this::begin);
        });
        textProperty().addListener((property, was, is) -> typing.get().ifPresent(this::show));
        focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                end(true);
            }
        });
        viewport.framingProperty()
                .addListener((property, was, is) -> typing.get().ifPresent(this::show));
        workspace.onChange(() -> {
            if (typing.get()
                    .filter(now -> now.level() != workspace.current().orElse(null))
                    .isPresent()) {
                end(true);
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    private void begin(Toolbox.Typing now) {
        setText(ShapeProperties.TEXT.get(now.level().catalog().resolve(now.object())));
        show(now);
        requestFocus();
        selectAll();
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
            replaceSelection("\n");
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER
                || event.getCode() == KeyCode.TAB
                || event.getCode() == KeyCode.ESCAPE) {
            end(event.getCode() != KeyCode.ESCAPE);
            viewport.requestFocus();
            event.consume();
        }
    }

    private void show(Toolbox.Typing now) {
        now.level().preview(typed(now));
        LevelObject object = Objects.requireNonNullElse(
                now.level().index().level().object(now.object().id()), now.object());
        Box words = viewport.view()
                .toSurface(Reshaping.footprint(now.level().catalog(), object).bounds());
        double below = words.bottom() + GAP;
        double top = below + HEIGHT <= viewport.getHeight() ? below : words.y() - GAP - HEIGHT;
        resizeRelocate(
                viewport.getLayoutX() + Math.max(0, Math.min(viewport.getWidth() - WIDTH, words.x())),
                viewport.getLayoutY() + Math.max(0, Math.min(viewport.getHeight() - HEIGHT, top)),
                WIDTH,
                HEIGHT);
    }

    /** A text that is left with no words is deleted. */
    private void end(boolean keep) {
        typing.get().ifPresent(now -> {
            typing.set(Optional.empty());
            String id = now.object().id();
            if (!keep) {
                now.level().endPreview();
            } else if (getText().isBlank()
                    && ShapeProperties.is(now.level().catalog().resolve(now.object()), ShapeProperties.WORDS)) {
                now.level().edit("Delete", before -> ObjectEdits.remove(before, Set.of(id)));
            } else {
                now.level().edit("Type text", typed(now), Selection.of(List.of(id)));
            }
        });
    }

    private UnaryOperator<Level> typed(Toolbox.Typing now) {
        UnaryOperator<LevelObject> change =
                object -> TextEdits.withText(now.level().catalog(), object, getText());
        String id = now.object().id();
        return before -> before.object(id) != null
                ? ObjectEdits.update(before, List.of(id), change)
                : ObjectEdits.add(
                        before,
                        now.level().activeLayer().map(Layer::id).orElse(""),
                        List.of(change.apply(now.object())));
    }
}
