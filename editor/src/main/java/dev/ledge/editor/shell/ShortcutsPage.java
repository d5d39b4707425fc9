package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.panels.Fuzzy;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.SearchField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The page of the Preferences that lists every action with its shortcuts, and changes them. */
final class ShortcutsPage extends VBox {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final PseudoClass CONFLICT = PseudoClass.getPseudoClass("conflict");

    private final Actions actions;
    private final Keymap keymap;
    private final ListView<Action> list = new ListView<>();
    private final SearchField search = new SearchField("shortcut-search", "Find a command or a key", list);
    private final Label note = new Label();
    private final Button resolve = new Button("Take It from the Others");
    private final List<Button> forSelection;
    /** What is done with the next keys that are pressed; null unless they are being waited for. */
    private @Nullable Consumer<KeyCombination> listening;

    ShortcutsPage(Actions actions, Keymap keymap) {
        this.actions = actions;
        this.keymap = keymap;
        getStyleClass().add("shortcuts-page");
        list.setId("shortcut-list");
        list.setAccessibleText("Commands and their shortcuts");
        list.getStyleClass().add("panel-list");
        list.setPlaceholder(Icons.placeholder("No command matches."));
        list.setCellFactory(unused -> new ShortcutCell());
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                selected().ifPresent(this::change);
            }
        });
        setVgrow(list, Priority.ALWAYS);
        forSelection = List.of(
                button("shortcut-change", "Change…", this::change),
                button("shortcut-add", "Add Another…", action -> listen(action, List.copyOf(action.shortcuts))),
                button("shortcut-remove", "Remove", action -> keymap.set(action, List.of())),
                button("shortcut-reset", "Reset", keymap::reset));
        Button resetAll = new Button("Reset All");
        resetAll.setId("shortcut-reset-all");
        resetAll.setOnAction(event -> {
            actions.all().forEach(keymap::reset);
            follow();
        });
        resolve.setId("shortcut-resolve");
        resolve.setMinWidth(USE_PREF_SIZE);
        resolve.setOnAction(event -> {
            selected().ifPresent(keymap::takeFromOthers);
            list.requestFocus();
            follow();
        });
        note.setId("shortcut-note");
        note.setWrapText(true);
        note.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(note, Priority.ALWAYS);
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        HBox buttons = new HBox(6);
        buttons.getChildren().addAll(forSelection);
        buttons.getChildren().addAll(spring, resetAll);
        HBox message = new HBox(note, resolve);
        message.getStyleClass().add("shortcut-message");
        getChildren().addAll(search, list, message, buttons);

        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            listening = null;
            describe();
        });
        list.getSelectionModel().selectedItemProperty().subscribe(this::describe);
        search.textProperty().subscribe(text -> list.getItems().setAll(matching()));
        describe();
    }

    private List<Action> matching() {
        return actions.inMenuOrder().stream()
                .filter(action -> Fuzzy.contains(search.words(), action.path() + " " + Keymap.spell(action.shortcuts)))
                .toList();
    }

    private Optional<Action> selected() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private Button button(String id, String label, Consumer<Action> effect) {
        Button button = new Button(label);
        button.setId(id);
        button.setOnAction(event -> {
            selected().ifPresent(effect);
            follow();
        });
        return button;
    }

    private void change(Action action) {
        listen(action, List.of());
    }

    private void listen(Action action, List<KeyCombination> kept) {
        listening = keys -> keymap.set(
                action,
                Keymap.has(kept, keys)
                        ? kept
                        : Stream.concat(kept.stream(), Stream.of(keys)).toList());
        list.requestFocus();
        describe();
    }

    private void key(KeyEvent event) {
        Consumer<KeyCombination> waiting = listening;
        if (waiting != null) {
            event.consume();
            Keymap.of(event).ifPresent(keys -> {
                listening = null;
                if (event.getCode() != KeyCode.ESCAPE) {
                    waiting.accept(keys);
                }
                follow();
            });
        } else if (event.getCode() == KeyCode.ENTER && list.isFocused()) {
            event.consume();
            selected().ifPresent(this::change);
        }
    }

    private void follow() {
        list.refresh();
        describe();
    }

    private void describe() {
        Action action = selected().orElse(null);
        List<Action> others = action == null || listening != null ? List.of() : keymap.conflictsOf(action);
        forSelection.forEach(button -> button.setDisable(action == null));
        Nodes.setShown(resolve, !others.isEmpty());
        note.pseudoClassStateChanged(CONFLICT, !others.isEmpty());
        note.pseudoClassStateChanged(CHANGED, listening != null);
        if (action != null && listening != null) {
            note.setText("Press the keys for “" + action.name + "”, or Esc to leave it.");
        } else if (action != null
                && others.isEmpty()
                && !keymap.isUsual(action)
                && action.shortcuts.stream().anyMatch(ShortcutsPage::isTakenByControls)) {
            note.setText("The level view, lists and fields use this key themselves, and take it first.");
        } else if (others.isEmpty()) {
            note.setText("Double-click a command, or press Enter on it, to change its shortcut.");
        } else {
            note.setText("Also used by " + others.stream().map(Action::path).collect(Collectors.joining(", ")) + ".");
        }
    }

    private static boolean isTakenByControls(KeyCombination keys) {
        return keys instanceof KeyCodeCombination combination
                && keys.getShortcut() == KeyCombination.ModifierValue.UP
                && keys.getAlt() == KeyCombination.ModifierValue.UP
                && (combination.getCode().isArrowKey() || combination.getCode().isWhitespaceKey());
    }

    private final class ShortcutCell extends ListCell<Action> {
        private final Label name = new Label();
        private final FontIcon warning = new FontIcon(Feather.ALERT_TRIANGLE);
        private final Label keys = new Label();
        private final HBox line = new HBox(name, warning, keys);

        ShortcutCell() {
            setPrefWidth(0);
            line.getStyleClass().add("choice-row");
            warning.getStyleClass().add(Styles.WARNING);
            keys.getStyleClass().add("keys");
            keys.setMinWidth(USE_PREF_SIZE);
            name.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(name, Priority.ALWAYS);
        }

        @Override
        protected void updateItem(@Nullable Action action, boolean empty) {
            super.updateItem(action, empty);
            setGraphic(action == null ? null : line);
            if (action != null) {
                name.setText(action.path());
                keys.setText(Keymap.spell(action.shortcuts));
                name.pseudoClassStateChanged(CHANGED, !keymap.isUsual(action));
                warning.setVisible(!keymap.conflictsOf(action).isEmpty());
                keys.pseudoClassStateChanged(CONFLICT, warning.isVisible());
                setAccessibleText(name.getText() + " " + keys.getText() + (warning.isVisible() ? ", in conflict" : ""));
            }
        }
    }
}
