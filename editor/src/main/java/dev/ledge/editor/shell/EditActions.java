package dev.ledge.editor.shell;

import dev.ledge.editor.document.Clipping;
import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.TrackEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.editor.tools.SelectTool;
import dev.ledge.editor.tools.Snap;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.editor.tools.ToolRole;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.render.Placed;
import dev.ledge.runtime.render.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;

/** The actions that change a level, its selection or the tool in hand. */
final class EditActions {
    private final Workspace workspace;
    private final Toolbox toolbox;
    private final Viewport viewport;
    private final Preview preview;
    private final Notices notices;
    private final Actions actions;

    EditActions(
            Actions actions,
            Workspace workspace,
            Toolbox toolbox,
            Viewport viewport,
            Preview preview,
            Notices notices) {
        this.actions = actions;
        this.workspace = workspace;
        this.toolbox = toolbox;
        this.viewport = viewport;
        this.preview = preview;
        this.notices = notices;
    }

    void register() {
        registerEditMenu();
        registerObjectMenu();
        registerTools();
    }

    private void registerEditMenu() {

        actions.add("undo", "Undo", () -> workspace.current().ifPresent(OpenLevel::undo))
                .when(() -> workspace
                        .current()
                        .filter(level -> !level.undoLabels().isEmpty())
                        .isPresent())
                .icon(Feather.CORNER_UP_LEFT)
                .keys("Shortcut+Z")
                .shownAs(action -> action.label.set(
                        named("Undo", level -> level.undoLabels().stream().reduce((older, newer) -> newer))));
        actions.add("redo", "Redo", () -> workspace.current().ifPresent(OpenLevel::redo))
                .when(() -> workspace
                        .current()
                        .filter(level -> !level.redoLabels().isEmpty())
                        .isPresent())
                .icon(Feather.CORNER_UP_RIGHT)
                .keys("Shortcut+Shift+Z", "Shortcut+Y")
                .shownAs(action -> action.label.set(
                        named("Redo", level -> level.redoLabels().stream().findFirst())));

        add(ToolCommand.CUT, "cut", "Cut", EditActions::hasEditable, level -> {
                    copy(level);
                    level.edit("Cut", before -> ObjectEdits.remove(before, editable(level)));
                })
                .keys("Shortcut+X");
        add(
                        ToolCommand.COPY,
                        "copy",
                        "Copy",
                        level -> !level.selection().objects().isEmpty(),
                        EditActions::copy)
                .keys("Shortcut+C");
        add(ToolCommand.PASTE, "paste", "Paste", level -> true, this::paste).keys("Shortcut+V");
        add(ToolCommand.DUPLICATE, "duplicate", "Duplicate", EditActions::hasEditable, EditActions::duplicate)
                .keys("Shortcut+D");
        add(
                        ToolCommand.DELETE,
                        "delete",
                        "Delete",
                        level -> level.selection().layer() != null || hasEditable(level),
                        EditActions::delete)
                .keys("Delete", "Backspace");
        add(
                        ToolCommand.SELECT_ALL,
                        "select-all",
                        "Select All",
                        level -> true,
                        level -> level.select(Selection.ofObjects(level.level().objectLayers().stream()
                                .filter(Picker::isOpen)
                                .flatMap(layer -> layer.objects().stream())
                                .toList())))
                .keys("Shortcut+A");
        add(
                        ToolCommand.SELECT_NONE,
                        "select-none",
                        "Select None",
                        level -> !level.selection().equals(Selection.NONE),
                        level -> level.select(Selection.NONE))
                .keys("Shortcut+Shift+A");
    }

    private void registerObjectMenu() {
        add(
                        "fence",
                        "Fence with Invisible Walls",
                        level -> Picker.editable(level).stream()
                                .anyMatch(object ->
                                        Fences.isGround(level.catalog().resolve(object))),
                        level -> level.edit(
                                "Fence", before -> Fences.fence(before, level.catalog(), Picker.editable(level))))
                .icon(Feather.COLUMNS)
                .keys("Shortcut+I");
        add(
                        ToolCommand.FLIP_ACROSS,
                        "flip-x",
                        "Flip Across",
                        EditActions::hasEditable,
                        level -> flip(level, ObjectProperties.FLIP_X))
                .keys("X");
        add(
                        ToolCommand.FLIP_OVER,
                        "flip-y",
                        "Flip Over",
                        EditActions::hasEditable,
                        level -> flip(level, ObjectProperties.FLIP_Y))
                .keys("Y");
        add(ToolCommand.TURN_RIGHT, "turn-right", "Rotate Right", EditActions::hasEditable, level -> turn(level, 90))
                .keys("Z")
                .inMenu("Object");
        add(ToolCommand.TURN_LEFT, "turn-left", "Rotate Left", EditActions::hasEditable, level -> turn(level, -90))
                .keys("Shift+Z")
                .inMenu("Object");
        addForSelection(
                        "to-front",
                        "Bring to Front",
                        level -> level.edit(
                                "Bring to front", before -> ObjectEdits.restack(before, editable(level), true)))
                .keys("Shortcut+Shift+F");
        addForSelection(
                        "to-back",
                        "Send to Back",
                        level -> level.edit(
                                "Send to back", before -> ObjectEdits.restack(before, editable(level), false)))
                .keys("Shortcut+Shift+B");
    }

    private void registerTools() {
        addTool(ToolRole.SELECT, "tool-select", "Select Tool")
                .icon(Feather.MOUSE_POINTER)
                .keys("S");
        addTool(ToolRole.PLACE, "tool-place", "Place Tool")
                .icon(Feather.PLUS_SQUARE)
                .keys("B");
        addTool(ToolRole.ERASE, "tool-erase", "Erase Tool").icon(Feather.DELETE).keys("E");
        toolbox.revisionProperty().addListener((property, was, is) -> actions.refresh());
        actions.add("back", "Stop, cancel or deselect", this::stepBack).keys("Esc");
    }

    /** Gives the viewport its right click: back to selecting, or a menu for what is under the mouse. */
    void installContextMenu() {
        ContextMenu menu = objectMenu();
        viewport.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        viewport.setOnContextMenuRequested(event -> workspace.current().ifPresent(level -> {
            if (toolbox.tool().usesRightButton(level)) {
                return;
            }
            if (viewport.cancelDrag() || !(toolbox.tool() instanceof SelectTool)) {
                toolbox.select();
                return;
            }
            View view = viewport.view();
            Vec at = view.toLevel(new Vec(event.getX(), event.getY()));
            List<String> under = Picker.under(level, new Pointer(at, view.scale(), Snap.OFF, false, false)).stream()
                    .map(Placed::id)
                    .toList();
            if (!event.isKeyboardTrigger()
                    && Collections.disjoint(under, level.selection().objects())) {
                level.select(Selection.of(under.stream().limit(1).toList()));
            }
            menu.show(viewport, event.getScreenX(), event.getScreenY());
        }));
    }

    ContextMenu objectMenu() {
        return actions.menu(
                "cut",
                "copy",
                "paste",
                "duplicate",
                "delete",
                "-",
                "fence",
                "-",
                "flip-x",
                "flip-y",
                "to-front",
                "to-back");
    }

    /** Adds an action on the level in front. */
    private Action add(String id, String label, Predicate<OpenLevel> possible, Consumer<OpenLevel> effect) {
        return actions.add(id, label, () -> workspace.current().ifPresent(effect))
                .when(() -> workspace.current().filter(possible).isPresent());
    }

    /** Adds an action that goes to the tool in hand if that takes it. */
    private Action add(
            ToolCommand command, String id, String label, Predicate<OpenLevel> possible, Consumer<OpenLevel> effect) {
        return add(id, label, level -> toolbox.tool().takes(level, command) || possible.test(level), level -> {
            if (!toolbox.offer(level, command)) {
                effect.accept(level);
            }
        });
    }

    private Action addTool(ToolRole role, String id, String label) {
        return add(id, label, level -> true, level -> toolbox.takeUp(role, level))
                .checkedWhen(() -> toolbox.tool().hasRole(role));
    }

    private static boolean hasEditable(OpenLevel level) {
        return !Picker.editable(level).isEmpty();
    }

    private static void turn(OpenLevel level, double degrees) {
        Catalog catalog = level.catalog();
        level.edit(
                "Rotate",
                before -> ObjectEdits.update(
                        before,
                        editable(level),
                        object -> object.withProps(Overrides.set(
                                object.props(),
                                catalog.kind(object.kind()),
                                ObjectProperties.LOOK,
                                ObjectProperties.ROTATION,
                                Value.of((ObjectProperties.ROTATION.get(catalog.resolve(object)) + degrees) % 360)))));
    }

    private Action addForSelection(String id, String label, Consumer<OpenLevel> effect) {
        return add(id, label, level -> !Picker.editable(level).isEmpty(), effect);
    }

    private String named(String verb, Function<OpenLevel, Optional<String>> step) {
        return workspace
                .current()
                .flatMap(step)
                .map(label -> verb + " " + label)
                .orElse(verb);
    }

    private void stepBack() {
        if (preview.gameHasKeysProperty().get()) {
            preview.stop();
        } else if (!viewport.cancelDrag()
                && workspace
                        .current()
                        .filter(level -> toolbox.offer(level, ToolCommand.ESCAPE))
                        .isEmpty()) {
            if (toolbox.tool() instanceof SelectTool) {
                workspace.current().ifPresent(level -> level.select(Selection.NONE));
            }
            toolbox.select();
        }
    }

    private void paste(OpenLevel level) {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (toolbox.offerPaste(level, text)) {
            return;
        }
        Optional<Clipping> clipping = Clipping.parse(text);
        Optional<String> obstacle =
                clipping.isEmpty() ? Optional.of("The clipboard holds no objects.") : Picker.obstacleToAdding(level);
        if (obstacle.isPresent()) {
            notices.warn("Nothing was pasted", List.of(obstacle.get()));
            return;
        }
        Vec centre = viewport.cursorPosition()
                .getValue()
                .orElse(viewport.view().visible().centre());
        clipping.orElseThrow().pasteInto(level, centre, toolbox.snap(false).step());
        toolbox.select();
    }

    private static void copy(OpenLevel level) {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        Clipping.of(level.scene(), level.selection().objects()).text()));
    }

    /** Puts the copies just to the right, where they stand on the same ground and cannot be overlooked. */
    private static void duplicate(OpenLevel level) {
        List<LevelObject> originals = ObjectEdits.inDrawingOrder(level.level(), editable(level));
        Vec by = new Vec(
                ObjectEdits.bounds(level.catalog(), originals).orElseThrow().width(), 0);
        List<LevelObject> copies = originals.stream()
                .map(object -> ObjectEdits.copy(level.catalog(), object, by))
                .toList();
        Map<String, List<LevelObject>> byLayer = new HashMap<>();
        for (int i = 0; i < copies.size(); i++) {
            byLayer.computeIfAbsent(
                            ObjectEdits.layerOf(level.level(), originals.get(i).id()), unused -> new ArrayList<>())
                    .add(copies.get(i));
        }
        level.edit(
                "Duplicate",
                before -> {
                    Level result = before;
                    for (Map.Entry<String, List<LevelObject>> layer : byLayer.entrySet()) {
                        result = ObjectEdits.add(result, layer.getKey(), layer.getValue());
                    }
                    return TrackEdits.animateCopies(
                            result, TrackEdits.animating(before, editable(level)), originals, copies);
                },
                Selection.ofObjects(copies));
    }

    private static void delete(OpenLevel level) {
        String layer = level.selection().layer();
        if (layer == null) {
            level.edit("Delete", before -> ObjectEdits.remove(before, editable(level)));
        } else {
            level.edit("Delete layer", before -> LayerEdits.remove(before, layer));
        }
    }

    private static void flip(OpenLevel level, Property<Boolean> axis) {
        Catalog catalog = level.catalog();
        level.edit(
                "Flip",
                before -> ObjectEdits.update(
                        before,
                        editable(level),
                        object -> object.withProps(Overrides.set(
                                object.props(),
                                catalog.kind(object.kind()),
                                ObjectProperties.LOOK,
                                axis,
                                Value.of(!axis.get(catalog.resolve(object)))))));
    }

    private static Set<String> editable(OpenLevel level) {
        return Picker.editable(level).stream().map(LevelObject::id).collect(Collectors.toSet());
    }
}
