package dev.ledge.editor.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row of buttons under a list, with a context menu of the same commands. */
public final class CommandBar extends HBox {
    private final ContextMenu menu = new ContextMenu();
    private final List<Runnable> enablers = new ArrayList<>();

    public CommandBar() {
        getStyleClass().add("panel-bar");
    }

    public ContextMenu menu() {
        return menu;
    }

    public void add(String id, String label, Ikon icon, BooleanSupplier possible, Runnable effect) {
        Button button = Icons.button(id, icon, label, effect);
        button.disableProperty().bind(addToMenu(label, icon, possible, effect).disableProperty());
        getChildren().add(button);
    }

    /** Adds a command that has no button. */
    public MenuItem addToMenu(String label, Ikon icon, BooleanSupplier possible, Runnable effect) {
        MenuItem item = Nodes.item(label, effect);
        item.setGraphic(new FontIcon(icon));
        enablers.add(() -> item.setDisable(!possible.getAsBoolean()));
        menu.getItems().add(item);
        return item;
    }

    /** Asks each command again whether it is possible. */
    public void refresh() {
        enablers.forEach(Runnable::run);
    }
}
