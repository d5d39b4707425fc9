package dev.ledge.editor.panels;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Keeps a combo box in step with the document, and passes on only the choices that the designer makes. */
public final class Selector<T> {
    private final ComboBox<T> box;
    private boolean showing;

    public Selector(ComboBox<T> box, Consumer<T> onPick) {
        this.box = box;
        box.valueProperty().addListener((property, was, picked) -> {
            if (!showing && picked != null) {
                onPick.accept(picked);
            }
        });
    }

    /** Also has the box take the room that its row leaves, however long its items are. */
    public static <T> Selector<T> filling(ComboBox<T> box, Consumer<T> onPick) {
        box.setPrefWidth(0);
        box.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(box, Priority.ALWAYS);
        return new Selector<>(box, onPick);
    }

    public void show(List<T> items, @Nullable T current) {
        showing = true;
        if (!box.getItems().equals(items)) {
            box.getItems().setAll(items);
        }
        box.setValue(current);
        showing = false;
    }
}
