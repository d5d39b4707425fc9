package dev.ledge.editor.panels.tiles;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.Stamp;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.Selector;
import dev.ledge.editor.tools.tiles.TileKit;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Offers the terrains and tiles of one tileset to paint with. */
public final class TilesPanel extends VBox {
    private final Workspace workspace;
    private final TileKit kit;
    private final TilesetCommands commands;
    private final ComboBox<String> chooser = new ComboBox<>();
    private final Selector<String> selector = Selector.filling(chooser, this::showTileset);
    private final TerrainSwatches swatches;
    private final TileSheet sheet = new TileSheet("tile-sheet", this::takeStamp);
    private final MenuItem remove;
    private final Set<Assets> watched = Collections.newSetFromMap(new WeakHashMap<>());
    private final AtomicBoolean redrawDue = new AtomicBoolean();
    private String name = TilesetEdits.BUILT_IN;
    private @Nullable OpenTileset shown;
    private @Nullable Object inHand;
    private @Nullable Stamp taken;

    public TilesPanel(Workspace workspace, TileKit kit, TileFiles files) {
        this.workspace = workspace;
        this.kit = kit;
        commands = new TilesetCommands(workspace, files, this, this::showTileset);
        swatches = new TerrainSwatches(kit);
        remove = Nodes.item("remove-tileset", "Remove Tileset", () -> open().ifPresent(commands::remove));
        setId("tiles");
        getStylesheets().add(TileDialog.stylesheet());
        setVgrow(sheet, Priority.ALWAYS);
        getChildren().addAll(tilesetBar(), swatches, sheet, new BrushBar(kit));
        workspace.onChange(this::follow);
        sceneProperty().addListener((property, was, is) -> follow());
        kit.onChange(this::followKit);
        followKit();
    }

    /** Asks for an image and how to cut it, and makes a tileset of it. */
    public void addSheet() {
        workspace.current().ifPresent(commands::addSheet);
    }

    /** Asks for images, and makes a tileset with a tile for each. */
    public void addCollection() {
        workspace.current().ifPresent(commands::addCollection);
    }

    /** Opens the editor of the tileset that is shown, on the tiles that are selected. */
    public void editTileset() {
        open().ifPresent(open -> commands.edit(open, sheet.selected()));
    }

    /** Sets the window that its dialogs belong to, which it cannot find while it is behind another tab. */
    public void setOwner(Window owner) {
        commands.setOwner(owner);
    }

    private Optional<OpenTileset> open() {
        return workspace
                .current()
                .flatMap(level -> OpenTileset.in(level, name).or(() -> OpenTileset.in(level, TilesetEdits.BUILT_IN)));
    }

    private void showTileset(String wanted) {
        name = wanted;
        follow();
    }

    private Node tilesetBar() {
        chooser.setId("tileset-chooser");
        chooser.setAccessibleText("Tileset");

        MenuButton menu = new MenuButton(
                null,
                new FontIcon(Feather.PLUS),
                Nodes.item("new-sheet", "Tileset from an Image…", this::addSheet),
                Nodes.item("new-collection", "Tileset from a Collection of Images…", this::addCollection),
                new SeparatorMenuItem(),
                remove);
        menu.setId("tileset-menu");
        menu.getStyleClass().add(Styles.FLAT);
        menu.setAccessibleText("Add or remove a tileset");
        Icons.explain(menu, "Add or remove a tileset");
        HBox bar = new HBox(
                chooser,
                menu,
                Icons.button(
                        "open-tileset",
                        Feather.SETTINGS,
                        "Edit the tileset: its name, collision, animation and terrains",
                        this::editTileset));
        bar.getStyleClass().add("tile-bar");
        return bar;
    }

    private void follow() {
        OpenTileset open = getScene() == null ? null : open().orElse(null);
        setDisable(workspace.current().isEmpty());
        if (open == null || open.equals(shown)) {
            return;
        }
        shown = open;
        if (watched.add(open.level().assets())) {
            open.level().assets().addListener(this::imagesChanged);
        }

        List<String> names = open.catalog().definitions().tilesets().keySet().stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        selector.show(names, open.name());
        remove.setDisable(!TilesetEdits.of(open.level()).isOwn(open.name()));
        remove.setText(
                open.name().equals(TilesetEdits.BUILT_IN)
                        ? "Revert to the Built-in Tileset"
                        : "Remove Tileset and Its Tiles");
        swatches.show(open);
        sheet.show(open);
    }

    /** Is called on any thread, and once for each image of a collection. */
    private void imagesChanged() {
        if (!redrawDue.getAndSet(true)) {
            Platform.runLater(() -> {
                redrawDue.set(false);
                shown = null;
                follow();
                commands.imagesChanged();
            });
        }
    }

    private void takeStamp() {
        if (shown != null && !sheet.selectedTiles().isEmpty()) {
            taken = Stamp.of(
                    shown.name(),
                    sheet.tileLayout().tilesIn(sheet.selected()),
                    sheet.selected().columns());
            kit.choose(taken);
        }
    }

    /** Shows what has been picked from the level where it lies in its tileset. */
    private void followKit() {

        swatches.followKit();
        Stamp stamp = kit.stamp();
        Object now = kit.usesTerrain() ? kit.terrain() : stamp;
        if (now.equals(inHand)) {
            return;
        }
        inHand = now;
        if (kit.usesTerrain()) {
            showTileset(kit.terrain().tileset());
            sheet.select(CellArea.NONE);
        } else if (!stamp.equals(taken)) {
            stamp.tilesets().stream().findFirst().ifPresent(this::showTileset);
            sheet.select(blockOf(stamp));
        }
    }

    /** The block of the sheet that a stamp's tiles make up, however it is turned; no cells if they make up none. */
    private CellArea blockOf(Stamp stamp) {
        SheetLayout layout = sheet.tileLayout();
        int count = stamp.columns() * stamp.rows();
        if (stamp.tilesets().size() != 1 || count > layout.columns() * layout.rows()) {
            return CellArea.NONE;
        }
        int[] tiles = Arrays.stream(stamp.cells())
                .map(Cells::tile)
                .distinct()
                .sorted()
                .toArray();
        if (tiles.length != count) {
            return CellArea.NONE;
        }
        CellArea block =
                Spot.cornerOf(layout.placeOf(tiles[0])).spanning(Spot.cornerOf(layout.placeOf(tiles[count - 1])));
        return layout.tilesIn(block).equals(Arrays.stream(tiles).boxed().toList()) ? block : CellArea.NONE;
    }
}
