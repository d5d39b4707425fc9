package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.panels.Icons;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.javafx.FontIcon;

/** The one registry of actions, and the ways to put them before a designer. */
final class Actions {
    private static final Set<KeyCode> PAGING_KEYS = Set.of(KeyCode.TAB, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN);

    private final Map<String, Action> byId = new LinkedHashMap<>();
    private final Bars bars = new Bars();
    private final Runnable beforeEach;
    private List<String> menuOrder = List.of();

    /** Makes an empty registry; {@code beforeEach} runs ahead of every action. */
    Actions(Runnable beforeEach) {
        this.beforeEach = beforeEach;
    }

    Action add(String id, String label, Runnable effect) {
        Action action = new Action(id, label, effect);
        if (byId.putIfAbsent(id, action) != null) {
            throw new IllegalArgumentException("Two actions have the id " + id);
        }
        return action;
    }

    /** Takes controls other than buttons for the toolbar and the status bar. */
    Bars bars() {
        return bars;
    }

    Collection<Action> all() {
        return byId.values();
    }

    /** As the menu bar lists them, and then those that are in no menu. */
    List<Action> inMenuOrder() {
        return Stream.concat(menuOrder.stream().map(this::get), all().stream())
                .distinct()
                .toList();
    }

    void setMenuOrder(List<String> ids) {
        menuOrder = ids;
    }

    void run(String id) {
        beforeEach.run();
        get(id).runIfPossible();
        refresh();
    }

    /** Brings a panel into view, wherever it is. */
    void showPanel(String id) {
        run("show-" + id);
    }

    /** Asks each action again whether it is possible, and what it is called. */
    void refresh() {
        byId.values().forEach(Action::refresh);
    }

    /** Not through the scene's accelerators: JavaFX takes those away whenever a menu that shows them is let go. */
    void installShortcuts(Scene scene) {
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::runShortcut);
        // Lists and tab panes would take these for themselves.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (PAGING_KEYS.contains(event.getCode()) && (event.isControlDown() || event.isShortcutDown())) {
                runShortcut(event);
            }
        });
    }

    /** What a key can mean just now. It can mean one thing in play and another while editing, or among tiles. */
    List<Action> meaningsOf(Predicate<KeyCombination> pressed) {
        return all().stream()
                .filter(action ->
                        !action.disabled.get() && action.shortcuts.stream().anyMatch(pressed))
                .toList();
    }

    private void runShortcut(KeyEvent event) {
        Predicate<KeyCombination> pressed = keys -> keys.match(event);
        // One that seems impossible may become possible once a half-typed value has been applied.
        Stream.concat(
                        meaningsOf(pressed).stream(),
                        all().stream()
                                .filter(action -> action.shortcuts.stream().anyMatch(pressed)))
                .findFirst()
                .ifPresent(action -> {
                    event.consume();
                    run(action.id);
                });
    }

    /** Makes a menu item stand for the action that its id names. */
    MenuItem bind(MenuItem item) {
        Action action = get(item.getId());
        item.setMnemonicParsing(false);
        item.textProperty().bind(action.label);
        item.disableProperty().bind(action.disabled);
        item.acceleratorProperty()
                .bind(Bindings.createObjectBinding(
                        () -> action.shortcuts.isEmpty() ? null : action.shortcuts.get(0), action.shortcuts));
        item.setOnAction(event -> run(action.id));
        if (item instanceof CheckMenuItem check) {
            follow(action, check.selectedProperty());
        }
        return item;
    }

    /** Makes a button stand for the action that its id names. One that has text keeps showing the action's. */
    void bind(ButtonBase button) {
        Action action = get(button.getId());
        FontIcon icon = new FontIcon();
        icon.iconCodeProperty().bind(action.icon);
        button.setGraphic(icon);
        if (button.getText() == null || button.getText().isEmpty()) {
            Icons.style(button, "");
        } else {
            button.textProperty().bind(action.label);
            button.setFocusTraversable(false);
        }
        button.accessibleTextProperty().bind(action.label);
        Runnable explain = () -> Icons.explain(
                button, action.label.get() + (action.shortcuts.isEmpty() ? "" : "  (" + action.shortcutText() + ")"));
        action.label.addListener((property, was, is) -> explain.run());
        action.shortcuts.subscribe(explain);
        explain.run();
        button.disableProperty().bind(action.disabled);
        button.visibleProperty().bind(action.offered);
        button.setOnAction(event -> run(action.id));
        if (button instanceof ToggleButton toggle) {
            follow(action, toggle.selectedProperty());
        }
    }

    /** A menu of these actions; {@code -} stands for a line between them. */
    ContextMenu menu(String... ids) {
        ContextMenu menu = new ContextMenu();
        for (String id : ids) {
            menu.getItems().add(id.equals("-") ? new SeparatorMenuItem() : itemFor(get(id)));
        }
        return menu;
    }

    /** Gives a panel a context menu of these actions. */
    void offerMenu(Node panel, String... ids) {
        ContextMenu menu = menu(ids);
        panel.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        panel.setOnContextMenuRequested(event -> menu.show(panel, event.getScreenX(), event.getScreenY()));
    }

    MenuItem itemFor(Action action) {
        MenuItem item = action.checkable ? new CheckMenuItem() : new MenuItem();
        item.setId(action.id);
        return bind(item);
    }

    ButtonBase buttonFor(Action action) {
        ButtonBase button = action.checkable ? new ToggleButton() : new Button();
        button.setId(action.id);
        bind(button);
        return button;
    }

    Action get(String id) {
        return requireNonNull(byId.get(id), () -> "No action is called " + id);
    }

    /** A toggle flips itself when it is clicked, so it cannot be bound; this puts it right afterwards. */
    private static void follow(Action action, BooleanProperty selected) {
        selected.set(action.checked.get());
        action.checked.addListener((property, was, is) -> selected.set(is));
        selected.addListener((property, was, is) -> Platform.runLater(() -> selected.set(action.checked.get())));
    }
}
