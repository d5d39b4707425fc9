package dev.ledge.editor.shell;

import dev.ledge.editor.document.Clipping;
import dev.ledge.editor.document.Copies;
import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.SelectTool;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.editor.tools.ToolRole;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Nesting;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kordamp.ikonli.feather.Feather;

/** The actions that change a level, its selection or the tool in hand. */
final class EditActions {
    private final Workspace workspace;
    private final Toolbox toolbox;
    private final Viewport viewport;
    private final Preview preview;
    private final Notices notices;
    private final Actions actions;
    private final LevelActions onLevel;
    private Supplier<Optional<Vec>> menuPoint = Optional::empty;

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
        onLevel = new LevelActions(actions, workspace, toolbox);
    }

    void register() {
        registerEditMenu();
        registerClipboard();
        registerFence();
        new ArrangeActions(onLevel).register();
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

        onLevel.add(
                        ToolCommand.DELETE,
                        "delete",
                        "Delete",
                        level -> level.selection().layer() != null || Picker.hasEditable(level),
                        EditActions::delete)
                .keys("Delete", "Backspace");
        onLevel.add(ToolCommand.SELECT_ALL, "select-all", "Select All", level -> true, EditActions::selectAll)
                .keys("Shortcut+A");
        onLevel.add(
                        ToolCommand.SELECT_NONE,
                        "select-none",
                        "Select None",
                        level -> !level.selection().equals(Selection.NONE),
                        level -> level.select(Selection.NONE))
                .keys("Shortcut+Shift+A");
    }

    private void registerClipboard() {
        onLevel.add(ToolCommand.CUT, "cut", "Cut", Picker::hasEditable, level -> {
                    copy(level);
                    level.edit("Cut", before -> GroupEdits.remove(before, level.catalog(), Picker.editableIds(level)));
                })
                .keys("Shortcut+X");
        onLevel.add(
                        ToolCommand.COPY,
                        "copy",
                        "Copy",
                        level -> !level.selection().objects().isEmpty(),
                        EditActions::copy)
                .keys("Shortcut+C");
        onLevel.add(ToolCommand.PASTE, "paste", "Paste", level -> true, level -> {
                    Vec centre = menuPoint
                            .get()
                            .or(viewport.cursorPosition()::getValue)
                            .orElse(viewport.view().visible().centre());
                    paste(
                            level,
                            clipping -> clipping.pasteInto(
                                    level, centre, toolbox.snap(false).step()));
                })
                .keys("Shortcut+V");
        onLevel.add(
                        "paste-in-place",
                        "Paste in Place",
                        level -> true,
                        level -> paste(level, clipping -> clipping.pasteInPlace(level)))
                .keys("Shortcut+Shift+V");
        onLevel.add(ToolCommand.DUPLICATE, "duplicate", "Duplicate", Picker::hasEditable, level -> {
                    Copies copies = Copies.beside(level.level(), level.catalog(), Picker.editableIds(level));
                    level.edit("Duplicate", copies::addBesideOriginals, copies.selection());
                })
                .keys("Shortcut+D");
    }

    private void registerFence() {
        onLevel.add(
                        "fence",
                        "Fence with Invisible Walls",
                        level -> Picker.editable(level).stream()
                                .anyMatch(object ->
                                        Fences.isGround(level.catalog().resolve(object))),
                        level -> level.edit(
                                "Fence", before -> Fences.fence(before, level.catalog(), Picker.editable(level))))
                .icon(Feather.COLUMNS)
                .keys("Shortcut+I");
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

    void installContextMenu() {
        menuPoint = new ViewportMenu(actions, workspace, toolbox, viewport)::openedAt;
    }

    ContextMenu objectMenu() {
        return ViewportMenu.objectMenu(actions);
    }

    private Action addTool(ToolRole role, String id, String label) {
        return onLevel.add(id, label, level -> true, level -> toolbox.takeUp(role, level))
                .checkedWhen(() -> toolbox.tool().hasRole(role));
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

    private void paste(OpenLevel level, Consumer<Clipping> placing) {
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
        placing.accept(clipping.orElseThrow());
        toolbox.select();
    }

    private static void copy(OpenLevel level) {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        Clipping.of(level.scene(), level.selection().objects()).text()));
    }

    /** All that is in the group that has been entered, or else all that is in none. */
    private static void selectAll(OpenLevel level) {
        Catalog catalog = level.catalog();
        level.select(Selection.ofObjects(Picker.entered(level).stream()
                .findFirst()
                .map(group -> GroupEdits.children(level.level(), catalog, group))
                .orElseGet(() -> level.level().objectLayers().stream()
                        .filter(LayerEdits::isOpen)
                        .flatMap(layer -> layer.objects().stream()
                                .filter(object -> Nesting.parent(catalog, layer.objects(), object) == null))
                        .toList())));
    }

    private static void delete(OpenLevel level) {
        String layer = level.selection().layer();
        if (layer == null) {
            level.edit("Delete", before -> GroupEdits.remove(before, level.catalog(), Picker.editableIds(level)));
        } else {
            level.edit("Delete layer", before -> LayerEdits.remove(before, layer));
        }
    }
}
