package dev.ledge.editor.shell;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.tiles.LevelResize;
import dev.ledge.editor.document.tiles.Stroke;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.tiles.ResizeDialog;
import dev.ledge.editor.panels.tiles.TilesPanel;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.editor.tools.Tool;
import dev.ledge.editor.tools.ToolRole;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.tools.tiles.PaintTool;
import dev.ledge.editor.tools.tiles.PickTool;
import dev.ledge.editor.tools.tiles.TileGizmo;
import dev.ledge.editor.tools.tiles.TileKit;
import dev.ledge.editor.tools.tiles.TileSelectTool;
import dev.ledge.editor.tools.tiles.TileTool;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Puts the tile tools and the Tiles panel in the window. */
final class TileWiring {
    private static final String MENU = "Tiles";
    private static final String PANEL = "tiles";

    private final Workbench bench;
    private final Toolbox toolbox;
    private final TileKit kit;
    private final Lazy<TilesPanel> panel = new Lazy<>(this::buildPanel);
    private final TileGizmo gizmo;
    private Selection lastSelection = Selection.NONE;

    private TileWiring(Workbench bench) {
        this.bench = bench;
        toolbox = bench.toolbox();
        kit = new TileKit(toolbox, reason -> bench.notices().warn("No tiles were changed", List.of(reason)));

        gizmo = new TileGizmo(toolbox, kit, () -> isOnTiles(bench));
    }

    static List<DockPanel> install(Workbench bench) {
        TileWiring wiring = new TileWiring(bench);
        wiring.linkTools();
        wiring.registerTools();
        wiring.registerCommands();
        return List.of(new DockPanel(PANEL, "Tiles", Feather.MAP, wiring.panel, Home.LEFT_BOTTOM));
    }

    /** Whether it is tiles that are being worked on, not objects. */
    static boolean isOnTiles(Workbench bench) {
        Tool tool = bench.toolbox().tool();
        return tool instanceof TileTool
                || (tool.hasRole(ToolRole.SELECT)
                        && bench.workspace()
                                .current()
                                .filter(OpenLevel::isOnTiles)
                                .isPresent());
    }

    private TilesPanel buildPanel() {
        TilesPanel built = new TilesPanel(bench.workspace(), kit, new TileFileActions(bench));
        built.setOwner(bench.stage());
        return bench.withColorPopup(built);
    }

    private void linkTools() {
        toolbox.addGizmo(gizmo);
        toolbox.hideGridWhen(() -> isOnTiles(bench));
        toolbox.addPaster(kit::paste);
        toolbox.standIn(ToolRole.ERASE, level -> isOnTiles(bench) ? Optional.of(kit.eraser()) : Optional.empty());
        bench.actions()
                .get("tool-place")
                .instead(() -> isOnTiles(bench), kit::takeUpStamp)
                .shownAs(action -> {
                    action.label.set(isOnTiles(bench) ? "Tile Stamp" : action.name);
                    action.icon(isOnTiles(bench) ? Feather.EDIT_3 : Feather.PLUS_SQUARE);
                });
        toolbox.toolProperty().addListener((property, was, is) -> {
            if (is instanceof TileTool && !(was instanceof TileTool)) {
                bench.workspace()
                        .current()
                        .ifPresent(level -> level.select(level.activeTileLayer()
                                .map(layer -> Selection.ofLayer(layer.id()))
                                .orElse(Selection.NONE)));
                bench.actions().showPanel(PANEL);
            }
        });
        bench.workspace().onChange(() -> bench.workspace().current().ifPresent(this::follow));
    }

    /** Picking a layer, or an object, changes the tool in hand for one that works there. */
    private void follow(OpenLevel level) {
        kit.follow(level);
        Selection selection = level.selection();
        if (selection.equals(lastSelection)) {
            return;
        }
        lastSelection = selection;
        Tool tool = toolbox.tool();
        Layer layer = selection.layer() == null ? null : level.level().layer(selection.layer());
        if (tool instanceof TileTool
                && (layer instanceof ObjectLayer || !selection.objects().isEmpty())) {
            toolbox.select();
        } else if (layer instanceof TileLayer && !(tool instanceof TileTool) && !tool.hasRole(ToolRole.SELECT)) {
            toolbox.use(tool.hasRole(ToolRole.ERASE) ? kit.eraser() : kit.painter(PaintTool.Shape.FREE));
        }
    }

    private void registerTools() {
        add("tile-stamp", "Stamp Tiles", "tools", level -> kit.takeUpStamp())
                .checkedWhen(() -> paints(PaintTool.Shape.FREE) && !kit.usesTerrain());
        add("tile-terrain", "Terrain Brush", "tools", level -> kit.takeUpTerrain())
                .icon(Feather.MAP)
                .keys("T")
                .checkedWhen(() -> paints(PaintTool.Shape.FREE) && kit.usesTerrain())
                .onToolbar(Bars.Zone.TOOLS, PANEL);
        addShape("tile-line", "Line of Tiles", Feather.MORE_HORIZONTAL, PaintTool.Shape.LINE)
                .keys("L");
        // Among objects, P plays the timeline.
        addShape("tile-rectangle", "Rectangle of Tiles", Feather.GRID, PaintTool.Shape.RECTANGLE)
                .keys("P")
                .when(() -> isOnTiles(bench));
        addShape("tile-fill", "Fill with Tiles", Feather.DROPLET, PaintTool.Shape.FILL)
                .keys("F");
        addTool("tile-pick", "Pick Tiles", Feather.TARGET, () -> new PickTool(kit))
                .keys("I")
                .checkedWhen(() -> toolbox.tool() instanceof PickTool);
        addTool("tile-select", "Select Tiles", Feather.CROP, () -> new TileSelectTool(kit))
                .keys("R")
                .checkedWhen(() -> toolbox.tool() instanceof TileSelectTool);
        add("tile-random", "Random Tiles", "brush", level -> kit.setRandom(!kit.isRandom()))
                .keys("D")
                .checkedWhen(kit::isRandom)
                .when(() -> isOnTiles(bench) && !kit.usesTerrain());
        add("brush-smaller", "Smaller Brush", "brush", level -> kit.setBrushSize(kit.brushSize() - 1))
                .keys("Open Bracket")
                .when(() -> isOnTiles(bench));
        add("brush-larger", "Larger Brush", "brush", level -> kit.setBrushSize(kit.brushSize() + 1))
                .keys("Close Bracket")
                .when(() -> isOnTiles(bench));
    }

    private void registerCommands() {
        add("new-tile-layer", "Add Tile Layer", "add", level -> {
            TileLayer layer = kit.newLayer(level);
            level.edit(
                    "Add tile layer",
                    before -> LayerEdits.insert(before, LayerEdits.placeForTiles(before), layer),
                    Selection.ofLayer(layer.id()));
        });
        add("add-tileset", "Add Tileset from an Image…", "add", level -> shown().addSheet());
        add("add-collection", "Add Tileset from a Collection of Images…", "add", level -> shown().addCollection());
        add("edit-tileset", "Edit Tileset…", "add", level -> shown().editTileset());
        toggle("highlight-tile-layer", "Highlight the Tile Layer", gizmo.highlightsProperty())
                .keys("Shift+H");
        toggle("show-tile-collision", "Show Tile Collision", gizmo.showsCollisionProperty());
        toggle("animate-tiles", "Animate Tiles", bench.viewport().animateTilesProperty());
        bench.actions()
                .add(
                        "resize-level",
                        "Resize Level…",
                        () -> bench.workspace()
                                .current()
                                .ifPresent(level ->
                                        new ResizeDialog(level).show(bench.stage(), resize -> resize(level, resize))))
                .when(this::showsLevel)
                .inMenu("Level");
    }

    /** Every tile and object moves, which is too much for the JavaFX thread in a large level. */
    private void resize(OpenLevel level, LevelResize resize) {
        Level before = level.level();
        Catalog catalog = level.catalog();
        bench.background().execute(() -> {
            try {
                Level after = resize.applyTo(before, catalog);
                Platform.runLater(() -> {
                    if (!bench.workspace().levels().contains(level)) {
                        return;
                    }
                    if (level.level().equals(before)) {
                        level.editProject("Resize level", unused -> level.projectWith(after));
                    } else {
                        resize(level, resize);
                    }
                });
            } catch (Stroke.Refusal refusal) {
                Platform.runLater(() -> bench.notices()
                        .fail("Could not resize the level", List.of(String.valueOf(refusal.getMessage()))));
            }
        });
    }

    private TilesPanel shown() {
        bench.actions().showPanel(PANEL);
        return panel.get();
    }

    /** Not so while the parts of a kind are edited in the level's place. */
    private boolean showsLevel() {
        return bench.workspace()
                .current()
                .filter(level -> level.level().equals(level.stored()))
                .isPresent();
    }

    private boolean paints(PaintTool.Shape shape) {
        return toolbox.tool() instanceof PaintTool tool && !tool.erases() && tool.shape() == shape;
    }

    private Action addShape(String id, String label, Ikon icon, PaintTool.Shape shape) {
        return addTool(id, label, icon, () -> kit.painter(shape)).checkedWhen(() -> paints(shape));
    }

    private Action addTool(String id, String label, Ikon icon, Supplier<Tool> tool) {
        return add(id, label, "tools", level -> toolbox.use(tool.get()))
                .icon(icon)
                .onToolbar(Bars.Zone.TOOLS, PANEL)
                .offeredWhen(() -> isOnTiles(bench));
    }

    private Action add(String id, String label, String section, Consumer<OpenLevel> effect) {
        return bench.actions()
                .add(id, label, () -> bench.workspace().current().ifPresent(effect))
                .when(this::showsLevel)
                .inMenu(MENU, section);
    }

    private Action toggle(String id, String label, BooleanProperty setting) {
        return bench.actions()
                .add(id, label, () -> setting.set(!setting.get()))
                .checkedWhen(setting::get)
                .inMenu("View", PANEL);
    }
}
