package dev.ledge.editor.panels.color;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Makes drop-down lists of things that are not text. */
public final class Choices {
    private Choices() {}

    /** A box of the items, each spelled by {@code label}, with the first of them chosen. */
    public static <T> ComboBox<T> box(List<T> items, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(items));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        box.getSelectionModel().selectFirst();
        return box;
    }
}
