package dev.ledge.editor.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** Something that a designer can ask for. Menus, buttons and shortcuts all come from these. */
final class Action {
    final String id;
    /** What it is called, whatever the state of things. */
    final String name;

    final StringProperty label;
    final ObjectProperty<@Nullable Ikon> icon = new SimpleObjectProperty<>();
    final BooleanProperty disabled = new SimpleBooleanProperty();
    final BooleanProperty checked = new SimpleBooleanProperty();
    /** The first is the one that menus show. */
    final List<KeyCombination> shortcuts = new ArrayList<>();

    /** The menu whose end it joins; empty if the window's FXML places it, or nothing does. */
    String menu = "";

    boolean checkable;

    private final Runnable effect;
    private BooleanSupplier possible = () -> true;
    private BooleanSupplier on = () -> false;
    private Consumer<Action> appearance = action -> {};

    Action(String id, String label, Runnable effect) {
        this.id = id;
        this.name = label;
        this.label = new SimpleStringProperty(label);
        this.effect = effect;
    }

    Action icon(Ikon code) {
        icon.set(code);
        return this;
    }

    /** Adds shortcuts such as {@code Shortcut+S}, where Shortcut is Ctrl, or Cmd on macOS. */
    Action keys(String... combinations) {
        Stream.of(combinations).map(KeyCombination::keyCombination).forEach(shortcuts::add);
        return this;
    }

    Action inMenu(String title) {
        menu = title;
        return this;
    }

    Action when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    Action checkedWhen(BooleanSupplier condition) {
        on = condition;
        checkable = true;
        return this;
    }

    /** Lets the label or icon follow the state of things. */
    Action shownAs(Consumer<Action> update) {
        appearance = update;
        return this;
    }

    void runIfPossible() {
        if (possible.getAsBoolean()) {
            effect.run();
        }
    }

    void refresh() {
        disabled.set(!possible.getAsBoolean());
        checked.set(on.getAsBoolean());
        appearance.accept(this);
    }

    String shortcutText() {
        return shortcuts.isEmpty() ? "" : shortcuts.get(0).getDisplayText();
    }
}
