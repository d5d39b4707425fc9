package dev.ledge.editor.panels.palette;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.panels.Nodes;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;

/** Makes the panel's menus. */
final class Menus {
    private Menus() {}

    static MenuItem item(String label, Runnable action) {
        return Nodes.item(
                "palette-"
                        + label.toLowerCase(Locale.ROOT)
                                .replaceAll("[^a-z ]", "")
                                .strip()
                                .replace(' ', '-'),
                label,
                action);
    }

    /** A button whose menu is made afresh each time that it opens. */
    static MenuButton button(String id, String label, Supplier<List<MenuItem>> items) {
        MenuButton button = new MenuButton(label);
        button.setId(id);
        button.getStyleClass().add(Styles.FLAT);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnShowing(event -> button.getItems().setAll(items.get()));
        return button;
    }
}
