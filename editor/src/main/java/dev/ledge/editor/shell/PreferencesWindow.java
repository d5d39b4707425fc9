package dev.ledge.editor.shell;

import dev.ledge.editor.document.Templates;
import dev.ledge.editor.panels.inspector.PropertySheet;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** The Preferences. Each change holds at once, and is saved when the window closes. */
final class PreferencesWindow {
    private final Workbench bench;
    private final PropertySheet general = new PropertySheet();
    private final Catalog catalog = BuiltIns.catalog(Templates.empty(""));
    private final TabPane pages;

    PreferencesWindow(Workbench bench, Keymap keymap, BooleanProperty darkTheme) {
        this.bench = bench;
        Toolbox toolbox = bench.toolbox();
        general.getStyleClass().add("general-page");
        heading("Look");
        add(Preferences.DARK_THEME.help("Whether the window is dark or light."), darkTheme::get, darkTheme::set);
        add(
                Preferences.SHOW_RULERS.help("Whether there are rulers along the level view."),
                toolbox.showRulersProperty()::get,
                toolbox.showRulersProperty()::set);
        heading("Grid and guides");
        add(
                Preferences.SHOW_GRID.help("Whether the grid is drawn over the level."),
                toolbox.showGridProperty()::get,
                toolbox.showGridProperty()::set);
        add(
                Preferences.SNAP_TO_GRID.help("Whether what is placed and dragged keeps to the grid."),
                toolbox.snapToGridProperty()::get,
                toolbox.snapToGridProperty()::set);
        add(
                Preferences.GRID_SIZE.unit("px").help("The side of a square of the grid."),
                toolbox.gridSizeProperty()::get,
                toolbox.gridSizeProperty()::set);
        add(
                Preferences.SNAP_TO_OBJECTS.help(
                        "Whether what is dragged keeps to other objects' edges, centres and gaps."),
                toolbox.snapToObjectsProperty()::get,
                toolbox.snapToObjectsProperty()::set);
        heading("Files");
        addStored(Preferences.REOPEN);
        addStored(Preferences.SAVE_BEFORE_PLAY);
        addStored(Preferences.AUTOSAVE);
        general.refresh(catalog);
        pages = new TabPane(
                new Tab("General", general),
                new Tab("Shortcuts", new ShortcutsPage(bench.actions(), keymap)),
                new Tab("Extensions", new ExtensionsPage(bench)));
        pages.setAccessibleText("Pages of preferences");
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    }

    void show(boolean onShortcuts) {
        pages.getSelectionModel().select(onShortcuts ? 1 : 0);
        Dialog<ButtonType> dialog = bench.dialogs().dialog("preferences.fxml", "Preferences");
        dialog.getDialogPane().setContent(pages);
        dialog.setResizable(true);
        dialog.setOnHidden(event -> {
            general.finish();
            bench.preferences()
                    .set(
                            Preferences.GRID_SIZE,
                            bench.toolbox().gridSizeProperty().get());
            bench.preferences().save(bench.disk());
            bench.workspace().changed();
        });
        dialog.show();
        if (onShortcuts) {
            pages.lookup("#shortcut-search").requestFocus();
        }
    }

    private void heading(String text) {
        Label heading = new Label(text);
        heading.getStyleClass().add("heading");
        general.getChildren().add(heading);
    }

    private <T> void addStored(Property<T> setting) {
        add(
                setting,
                () -> bench.preferences().get(setting),
                value -> bench.preferences().set(setting, value));
    }

    private <T> void add(Property<T> setting, Supplier<T> read, Consumer<T> write) {
        general.add(setting, () -> setting.value(setting.set(Props.EMPTY, read.get())), value -> {
            write.accept(setting.get(Props.EMPTY.with(setting.name(), value)));
            general.refresh(catalog);
            return Optional.empty();
        });
    }
}
