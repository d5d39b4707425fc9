package dev.ledge.editor.shell;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** The shortcuts that a designer has chosen in place of the usual ones. */
final class Keymap {
    private final Actions actions;
    private final Preferences preferences;

    Keymap(Actions actions, Preferences preferences) {
        this.actions = actions;
        this.preferences = preferences;
    }

    /** Gives the actions their remembered shortcuts. What cannot be understood is passed over, and stays in the file. */
    void restore() {
        for (Action action : actions.all()) {
            if (preferences.shortcuts().get(action.id) instanceof Value.Items stated) {
                List<KeyCombination> keys =
                        stated.values().stream().flatMap(Keymap::parse).toList();
                if (!keys.isEmpty() || stated.values().isEmpty()) {
                    action.shortcuts.setAll(keys);
                }
            }
        }
    }

    /** The shortcut that a key press stands for; none for a modifier by itself. */
    static Optional<KeyCombination> of(KeyEvent event) {
        if (event.getCode().isModifierKey() || event.getCode() == KeyCode.UNDEFINED) {
            return Optional.empty();
        }
        List<KeyCombination.Modifier> held = new ArrayList<>();
        if (event.isShortcutDown()) {
            held.add(KeyCombination.SHORTCUT_DOWN);
        }
        if (event.isShiftDown()) {
            held.add(KeyCombination.SHIFT_DOWN);
        }
        if (event.isAltDown()) {
            held.add(KeyCombination.ALT_DOWN);
        }
        // Whichever of Ctrl and Cmd is not this system's key for shortcuts.
        if (!event.isShortcutDown() && (event.isControlDown() || event.isMetaDown())) {
            held.add(event.isControlDown() ? KeyCombination.CONTROL_DOWN : KeyCombination.META_DOWN);
        }
        return Optional.of(new KeyCodeCombination(event.getCode(), held.toArray(KeyCombination.Modifier[]::new)));
    }

    /** A shortcut as this system writes it, in words where JavaFX would use a symbol that few fonts have. */
    static String spell(KeyCombination keys) {
        String text = keys.getDisplayText().replace("Back Space", "Backspace");
        if (keys instanceof KeyCodeCombination combination
                && !combination.getCode().isArrowKey()
                && text.matches("(.*\\+)?\\P{ASCII}")) {
            return text.substring(0, text.length() - 1) + combination.getCode().getName();
        }
        return text;
    }

    static String spell(List<KeyCombination> shortcuts) {
        return shortcuts.stream().map(Keymap::spell).distinct().collect(Collectors.joining(",  "));
    }

    void set(Action action, List<KeyCombination> shortcuts) {
        action.shortcuts.setAll(List.copyOf(shortcuts));
        Props chosen = preferences.shortcuts();
        preferences.setShortcuts(
                isUsual(action)
                        ? chosen.without(action.id)
                        : chosen.with(
                                action.id,
                                new Value.Items(action.shortcuts.stream()
                                        .map(keys -> Value.of(keys.getName()))
                                        .toList())));
    }

    void reset(Action action) {
        set(action, action.usualShortcuts);
    }

    boolean isUsual(Action action) {
        return action.shortcuts.equals(action.usualShortcuts);
    }

    /** The other actions that have one of its shortcuts. Those that share one as Ledge comes are never possible together. */
    List<Action> conflictsOf(Action action) {
        return actions.all().stream()
                .filter(other -> other != action
                        && action.shortcuts.stream()
                                .anyMatch(keys -> has(other.shortcuts, keys)
                                        && !(has(other.usualShortcuts, keys) && has(action.usualShortcuts, keys))))
                .toList();
    }

    /** Leaves an action alone with its shortcuts. */
    void takeFromOthers(Action action) {
        conflictsOf(action)
                .forEach(other -> set(
                        other,
                        other.shortcuts.stream()
                                .filter(keys -> !has(action.shortcuts, keys))
                                .toList()));
    }

    /** Compares them as they are shown, since Shortcut+S and Ctrl+S are not equal. */
    static boolean has(List<KeyCombination> shortcuts, KeyCombination keys) {
        return shortcuts.stream().anyMatch(each -> each.getDisplayText().equals(keys.getDisplayText()));
    }

    private static Stream<KeyCombination> parse(Value stated) {
        try {
            return stated instanceof Value.Text text
                            && KeyCombination.keyCombination(text.value()) instanceof KeyCodeCombination keys
                    ? Stream.of(keys)
                    : Stream.empty();
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAShortcut) {
            return Stream.empty();
        }
    }
}
