package dev.ledge.editor.shell;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.editor.tools.SelectTool;
import dev.ledge.editor.tools.Snap;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.render.Placed;
import dev.ledge.runtime.render.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;

/** Gives the viewport its right click: back to selecting, or a menu for what is under the mouse. */
final class ViewportMenu {
    private static final List<String> FOR_OBJECTS = List.of("cut", "copy", "paste", "duplicate", "delete");
    private static final List<String> FOR_LEVEL = List.of(
            "paste",
            "paste-in-place",
            "select-all",
            "-",
            "show-grid",
            "snap",
            "snap-objects",
            "show-rulers",
            "show-camera",
            "-",
            "zoom-fit");
    private static final Map<String, List<String>> SUBMENUS = Map.of(
            "Order", List.of("to-front", "forward", "backward", "to-back"),
            "Flip and Rotate", List.of("flip-x", "flip-y", "turn-right", "turn-left"));
    /** From other menus. Like those of the Object menu itself, they are shown only where they apply. */
    private static final List<String> EXTRAS =
            List.of("tool-path", "fence", "make-kind", "edit-kind", "edit-parts", "unpack");

    private static final int MOST_LISTED = 12;

    private final Actions actions;
    private final Toolbox toolbox;
    private final Viewport viewport;
    private final ContextMenu ofObjects;
    private final ContextMenu ofLevel = new ContextMenu();
    private final Menu stack = new Menu("Select");
    /** Whether the last press was the tool's own. The tool may have been put down by it. */
    private boolean toolTookPress;

    private Optional<Vec> openedAt = Optional.empty();

    ViewportMenu(Actions actions, Workspace workspace, Toolbox toolbox, Viewport viewport) {
        this.actions = actions;
        this.toolbox = toolbox;
        this.viewport = viewport;
        stack.setId("select-under");
        ofObjects = objectMenu(actions);
        ofObjects.getItems().add(0, stack);
        for (ContextMenu menu : List.of(ofObjects, ofLevel)) {
            viewport.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
            // The chosen item may act just after the menu has gone.
            menu.setOnHidden(event -> Platform.runLater(
                    () -> openedAt = ofObjects.isShowing() || ofLevel.isShowing() ? openedAt : Optional.empty()));
        }
        viewport.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> toolTookPress = workspace
                        .current()
                        .filter(toolbox.tool()::usesRightButton)
                        .isPresent());
        viewport.setOnContextMenuRequested(event -> workspace.current().ifPresent(level -> open(level, event)));
    }

    /** A menu for the selected objects. It fills up when it is first shown, by when all actions have been added. */
    static ContextMenu objectMenu(Actions actions) {
        ContextMenu menu = actions.menu(FOR_OBJECTS.toArray(String[]::new));
        menu.setOnShowing(event -> {
            menu.setOnShowing(null);
            menu.getItems().addAll(arranging(actions));
        });
        return menu;
    }

    /** The point of the level that the menu was opened on, while it is in use. */
    Optional<Vec> openedAt() {
        return openedAt;
    }

    private static List<MenuItem> arranging(Actions actions) {
        List<MenuItem> items = new ArrayList<>(List.of(new SeparatorMenuItem()));
        new TreeMap<>(SUBMENUS)
                .forEach((title, ids) ->
                        items.add(submenu(actions, title, ids.stream().map(actions::get))));
        items.add(submenu(actions, "Align", inMenu(actions, "Object", "Align")));
        items.add(new SeparatorMenuItem());
        Stream.concat(inMenu(actions, "Object"), EXTRAS.stream().map(actions::get))
                .filter(action -> SUBMENUS.values().stream().noneMatch(ids -> ids.contains(action.id)))
                .distinct()
                .map(actions::itemFor)
                .forEach(item -> {
                    item.visibleProperty().bind(item.disableProperty().not());
                    items.add(item);
                });
        return items;
    }

    private static Stream<Action> inMenu(Actions actions, String... path) {
        return actions.all().stream().filter(action -> action.menu.equals(List.of(path)));
    }

    private static Menu submenu(Actions actions, String title, Stream<Action> members) {
        return new Menu(title, null, members.map(actions::itemFor).toArray(MenuItem[]::new));
    }

    private void open(OpenLevel level, ContextMenuEvent event) {
        if (toolbox.tool().usesRightButton(level) || (toolTookPress && !event.isKeyboardTrigger())) {
            return;
        }
        if (viewport.cancelDrag() || !(toolbox.tool() instanceof SelectTool)) {
            toolbox.select();
            return;
        }
        View view = viewport.view();
        Vec at = view.toLevel(new Vec(event.getX(), event.getY()));
        List<Placed> under = event.isKeyboardTrigger()
                ? List.of()
                : Picker.under(level, new Pointer(at, view.scale(), Snap.OFF, false, false));
        List<String> taken =
                under.stream().map(placed -> Picker.taken(level, placed.id())).toList();
        if (!event.isKeyboardTrigger()
                && Collections.disjoint(taken, level.selection().objects())) {
            level.select(Selection.of(taken.stream().limit(1).toList()));
        }
        stack.getItems()
                .setAll(under.stream()
                        .limit(MOST_LISTED)
                        .map(placed -> selecting(level, placed.object()))
                        .toList());
        stack.setVisible(
                under.stream().anyMatch(placed -> !level.selection().objects().contains(placed.id())));
        if (ofLevel.getItems().isEmpty()) {
            ofLevel.getItems()
                    .addAll(submenu(actions, "Draw", inMenu(actions, "Object", "Draw")), new SeparatorMenuItem());
            FOR_LEVEL.forEach(id -> ofLevel.getItems()
                    .add(id.equals("-") ? new SeparatorMenuItem() : actions.itemFor(actions.get(id))));
        }
        openedAt = Optional.of(at);
        (level.selection().objects().isEmpty() ? ofLevel : ofObjects)
                .show(viewport, event.getScreenX(), event.getScreenY());
    }

    private static MenuItem selecting(OpenLevel level, LevelObject object) {
        MenuItem item =
                new MenuItem(Ids.isFresh(object.id(), object.kind()) ? Names.label(object.kind()) : object.id());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> level.select(Selection.ofObjects(List.of(object))));
        return item;
    }
}
