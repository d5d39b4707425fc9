package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.render.Renderer;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A tileset as one level sees it just now. */
record OpenTileset(OpenLevel level, String name, Tileset tileset, Catalog catalog) {
    static Optional<OpenTileset> in(OpenLevel level, String name) {
        return Optional.ofNullable(level.catalog().definitions().tilesets().get(name))
                .map(tileset -> new OpenTileset(level, name, tileset, level.catalog()));
    }

    boolean isCollection() {
        return tileset.sheet() == null;
    }

    /** Null while it is loading. */
    @Nullable
    Texture texture(Sprite picture) {
        return level.assets().sheet(picture, catalog.coloring(picture, ""));
    }

    /** Makes one undoable step. The first change to a built-in tileset gives the project its own copy. */
    void edit(String label, UnaryOperator<Tileset> edit) {
        Tileset now = in(level, name).map(OpenTileset::tileset).orElse(tileset);
        Tileset changed = edit.apply(now);
        if (!changed.equals(now)) {
            TilesetEdits.edit(level, label, all -> all.with(name, changed));
        }
    }

    /** Draws a tile, as large as fits a box without being stretched. */
    void draw(Renderer renderer, int cell, Box box) {
        Sprite picture = tileset.tile(Cells.tile(cell)).picture();
        Texture own = picture == null ? null : texture(picture);
        Vec size = own == null ? TilesetEdits.cellSize(tileset) : new Vec(own.width(), own.height());
        double scale = Math.min(box.width() / size.x(), box.height() / size.y());
        double width = Math.max(1, Math.rint(size.x() * scale));
        double height = Math.max(1, Math.rint(size.y() * scale));
        renderer.drawTile(
                tileset,
                cell,
                catalog,
                new Box(box.x() + Math.floor((box.width() - width) / 2), box.bottom() - height, width, height),
                1);
    }
}
