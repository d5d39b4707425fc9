package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The tool in hand, and the grid that it snaps to. */
public final class Toolbox {
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(new SelectTool(this));
    private final BooleanProperty showGrid = new SimpleBooleanProperty(true);
    private final BooleanProperty snapToGrid = new SimpleBooleanProperty(true);
    private final IntegerProperty gridSize = new SimpleIntegerProperty(16);
    private final ObjectProperty<Optional<Carried>> carried = new SimpleObjectProperty<>(Optional.empty());
    private final List<Gizmo> gizmos = new ArrayList<>();
    private final Map<ToolRole, Function<OpenLevel, Optional<Tool>>> standIns = new EnumMap<>(ToolRole.class);
    private final List<BiPredicate<OpenLevel, String>> pasters = new ArrayList<>();
    private final ReadOnlyIntegerWrapper revision = new ReadOnlyIntegerWrapper();
    private final BooleanProperty snapToObjects = new SimpleBooleanProperty(true);
    private final BooleanProperty showRulers = new SimpleBooleanProperty(true);
    private BooleanSupplier gridHidden = () -> false;
    private final ObjectProperty<Optional<Typing>> typing = new SimpleObjectProperty<>(Optional.empty());
    private String lastKind = "platform";

    /**
     * A kind on its way from the Library to the viewport, which may be in another window.
     *
     * @param onScreen where the mouse is, in the screen's pixels
     * @param free whether the key that suspends snapping is held
     * @param released whether it is being let go there
     */
    public record Carried(String kind, Vec onScreen, boolean free, boolean released) {}

    /**
     * A text object whose words are being typed.
     *
     * @param object as it is before any typing; it is not in the level yet if it is new
     */
    public record Typing(OpenLevel level, LevelObject object) {}

    public ObjectProperty<Optional<Typing>> typingProperty() {
        return typing;
    }

    public ObjectProperty<Optional<Carried>> carriedProperty() {
        return carried;
    }

    public ReadOnlyObjectProperty<Tool> toolProperty() {
        return tool;
    }

    public Tool tool() {
        return tool.get();
    }

    /** Takes up a tool that a panel provides. */
    public void use(Tool other) {
        tool.set(other);
    }

    /** Lets a key take up another tool than its usual one, for the levels for which {@code choice} gives one. */
    public void standIn(ToolRole role, Function<OpenLevel, Optional<Tool>> choice) {
        standIns.put(role, choice);
    }

    /** Takes up the tool that has this role in a level just now. */
    public void takeUp(ToolRole role, OpenLevel level) {
        tool.set(standIns.getOrDefault(role, unused -> Optional.empty())
                .apply(level)
                .orElseGet(() -> switch (role) {
                    case SELECT -> new SelectTool(this);
                    case PLACE -> new PlaceTool(level.catalog().hasKind(lastKind) ? lastKind : "platform");
                    case ERASE -> new EraseTool();
                }));
    }

    /** Has the tool in hand carry out a command if it takes it, and says whether it did. */
    public boolean offer(OpenLevel level, ToolCommand command) {
        boolean taken = tool().takes(level, command);
        if (taken) {
            tool().perform(level, command);
            changed();
        }
        return taken;
    }

    /** Adds a reader of the clipboard's text, for what is not objects. It says whether it took the text. */
    public void addPaster(BiPredicate<OpenLevel, String> paster) {
        pasters.add(paster);
    }

    /** Offers the clipboard's text to each paster in turn, and says whether one took it. */
    public boolean offerPaste(OpenLevel level, String text) {
        return pasters.stream().anyMatch(paster -> paster.test(level, text));
    }

    /** Says that what a tool shows, or the commands that it takes, has changed although the level has not. */
    public void changed() {
        revision.set(revision.get() + 1);
    }

    /** Counts the calls of {@link #changed}. */
    public ReadOnlyIntegerProperty revisionProperty() {
        return revision.getReadOnlyProperty();
    }

    public void addGizmo(Gizmo gizmo) {
        gizmos.add(gizmo);
    }

    /** Starts a drag of a gizmo's mark, or else of the tool in hand; returns null if there is nothing to do. */
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        for (int i = 0; i < gizmos.size() && tool() instanceof SelectTool; i++) {
            Drag drag = gizmos.get(i).press(level, pointer);
            if (drag != null) {
                return drag;
            }
        }
        return tool().press(level, pointer);
    }

    public void paintGizmos(OpenLevel level, Overlay overlay) {
        gizmos.forEach(gizmo -> gizmo.paint(level, overlay));
    }

    public void select() {
        tool.set(new SelectTool(this));
    }

    public void place(String kind) {
        lastKind = kind;
        tool.set(new PlaceTool(kind));
    }

    public BooleanProperty showGridProperty() {
        return showGrid;
    }

    /** Leaves the ordinary grid out while a tool draws one of its own. */
    public void hideGridWhen(BooleanSupplier condition) {
        gridHidden = condition;
    }

    /** Whether the ordinary grid is to be drawn just now. */
    public boolean drawsGrid() {
        return showGrid.get() && !gridHidden.getAsBoolean();
    }

    public BooleanProperty showRulersProperty() {
        return showRulers;
    }

    /** Whether what is dragged is drawn to the edges and centres of other objects, to equal gaps and to guides. */
    public BooleanProperty snapToObjectsProperty() {
        return snapToObjects;
    }

    public BooleanProperty snapToGridProperty() {
        return snapToGrid;
    }

    /** In pixels. */
    public IntegerProperty gridSizeProperty() {
        return gridSize;
    }

    /** How positions are rounded, given whether the key that suspends snapping is held. */
    public Snap snap(boolean suspended) {
        return suspended
                ? Snap.OFF
                : new Snap(snapToGrid.get() ? gridSize.get() : Snap.OFF.step(), snapToObjects.get());
    }
}
