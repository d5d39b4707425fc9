package dev.ledge.editor.panels.tiles;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Adds and removes tilesets, and opens their editor. */
final class TilesetCommands {
    private final Workspace workspace;
    private final TileFiles files;
    private final Node panel;
    private final Consumer<String> show;
    private @Nullable Window owner;
    private @Nullable TilesetEditor editor;

    /** Makes the commands of a panel; {@code show} is told which tileset it should turn to. */
    TilesetCommands(Workspace workspace, TileFiles files, Node panel, Consumer<String> show) {
        this.workspace = workspace;
        this.files = files;
        this.panel = panel;
        this.show = show;
    }

    void setOwner(Window window) {
        owner = window;
    }

    void addSheet(OpenLevel level) {
        files.chooseSheet(
                level,
                (file, image) -> new CutDialog(
                                requireNonNull(owner), level.catalog(), String.valueOf(file.getFileName()), image)
                        .show(cut -> files.bringIn(level, List.of(file), imported -> {
                            ImageFile kept = imported.get(0).sprite().image();
                            add(
                                    level,
                                    imported.get(0).name(),
                                    new Tileset(Tileset.IMAGE.set(cut, kept.name()), kept.folder()));
                        })));
    }

    /** Its tiles keep their own sizes, and suit cells as large as the smallest of them. */
    void addCollection(OpenLevel level) {
        files.choosePictures(
                level,
                chosen -> files.bringIn(level, chosen, imported -> {
                    int side = (int) imported.stream()
                            .mapToDouble(image ->
                                    Math.min(image.size().x(), image.size().y()))
                            .reduce(TileLayer.CELL_WIDTH.max(), Math::min);
                    Props props = Tileset.TILE_HEIGHT.set(
                            Tileset.TILE_WIDTH.set(Tileset.FIT.set(Props.EMPTY, "own"), Math.max(1, side)),
                            Math.max(1, side));
                    List<ImageFile> pictures = imported.stream()
                            .map(image -> image.sprite().image())
                            .toList();
                    add(
                            level,
                            "collection",
                            TilesetEdits.withPictures(
                                    new Tileset(props, pictures.get(0).folder()), pictures));
                }));
    }

    void remove(OpenTileset open) {
        files.editEverywhere(open.level(), open.name(), "Remove tileset", all -> all.without(open.name()), () -> {});
    }

    void edit(OpenTileset open, CellArea selected) {
        if (editor == null) {
            editor = new TilesetEditor(requireNonNull(owner), workspace, files, show);
            editor.forwardColorRequestsTo(panel);
        }
        editor.show(open, selected);
    }

    void imagesChanged() {
        if (editor != null) {
            editor.redraw();
        }
    }

    private void add(OpenLevel level, String wanted, Tileset tileset) {
        String name = TilesetEdits.of(level).freeName(wanted);
        TilesetEdits.edit(level, "Add tileset", all -> all.with(name, tileset));
        show.accept(name);
    }
}
