package dev.ledge.editor.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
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
    final ObservableList<KeyCombination> shortcuts = FXCollections.observableArrayList();
    /** Its shortcuts until a designer chooses others. */
    final List<KeyCombination> usualShortcuts = new ArrayList<>();

    /** The titles of the menu and submenus that it is in; empty if it is in none. */
    List<String> menu = List.of();
    /** Actions of one section stand together in their menu, between lines. */
    String section = "";
    /** Where its button stands, unless the window's FXML places it or it has none. */
    Bars.@Nullable Group toolbar;
    /** Whether its button is on the toolbar just now. */
    final BooleanProperty offered = new SimpleBooleanProperty(true);

    boolean checkable;
    boolean inPalette = true;

    private final Runnable effect;
    private final List<Substitute> substitutes = new ArrayList<>();
    private BooleanSupplier possible = () -> true;
    private BooleanSupplier on = () -> false;
    private BooleanSupplier relevant = () -> true;
    private Consumer<Action> appearance = action -> {};

    private record Substitute(BooleanSupplier applies, Runnable effect) {}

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
        Stream.of(combinations).map(KeyCombination::keyCombination).forEach(usualShortcuts::add);
        shortcuts.setAll(usualShortcuts);
        return this;
    }

    /** Joins a menu, or a submenu as in {@code Object/Align}. One that does not exist yet is made. */
    Action inMenu(String path) {
        return inMenu(path, "");
    }

    Action inMenu(String path, String sectionName) {
        menu = List.of(path.split("/"));
        section = sectionName;
        return this;
    }

    /** Gives it a button, which shows its icon. Buttons of one group stand together, between lines. */
    Action onToolbar(Bars.Zone zone, String group) {
        toolbar = new Bars.Group(zone, group);
        return this;
    }

    /** Takes its button off the toolbar while the condition does not hold. */
    Action offeredWhen(BooleanSupplier condition) {
        relevant = condition;
        return this;
    }

    /** Keeps it out of the command palette, where it would mean nothing or repeat another. */
    Action unlisted() {
        inPalette = false;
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

    /** While a condition holds, makes it possible and gives it another effect, as Copy has among tiles. */
    Action instead(BooleanSupplier condition, Runnable otherEffect) {
        substitutes.add(new Substitute(condition, otherEffect));
        return this;
    }

    void runIfPossible() {
        effectNow().ifPresent(Runnable::run);
    }

    private Optional<Runnable> effectNow() {
        return substitutes.stream()
                .filter(substitute -> substitute.applies().getAsBoolean())
                .map(Substitute::effect)
                .findFirst()
                .or(() -> possible.getAsBoolean() ? Optional.of(effect) : Optional.empty());
    }

    void refresh() {
        disabled.set(effectNow().isEmpty());
        checked.set(on.getAsBoolean());
        offered.set(relevant.getAsBoolean());
        appearance.accept(this);
    }

    /** Its name after those of its menus, as in "Object › Align › Left". */
    String path() {
        return Stream.concat(menu.stream(), Stream.of(name)).collect(Collectors.joining(" › "));
    }

    /** Words such as "F5 plays", for a hint; none while it has no shortcut. */
    String hint(String verb) {
        return shortcuts.isEmpty() ? "" : shortcutText() + " " + verb;
    }

    String shortcutText() {
        return shortcuts.isEmpty() ? "" : Keymap.spell(shortcuts.get(0));
    }
}
