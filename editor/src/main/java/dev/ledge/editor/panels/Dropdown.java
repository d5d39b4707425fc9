package dev.ledge.editor.panels;

import javafx.scene.control.ComboBox;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.ComboBoxListViewSkin;

/**
 * A combo box that does not size itself by its items, and so needs a preferred width. JavaFX's own keeps a hidden list
 * in the scene to measure them, which costs as much as several lines of the Inspector.
 */
public final class Dropdown<T> extends ComboBox<T> {
    @Override
    protected Skin<?> createDefaultSkin() {
        return new WithoutList<>(this);
    }

    private static final class WithoutList<T> extends ComboBoxListViewSkin<T> {
        private boolean opened;

        WithoutList(ComboBox<T> box) {
            super(box);
            getChildren().remove(getPopupContent());
        }

        @Override
        public void show() {
            if (!opened) {
                opened = true;
                // The popup takes its size from the list, which it then takes over.
                getChildren().add(getPopupContent());
                getPopupContent().applyCss();
            }
            super.show();
        }
    }
}
