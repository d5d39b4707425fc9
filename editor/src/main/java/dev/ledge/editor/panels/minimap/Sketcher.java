package dev.ledge.editor.panels.minimap;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Placed;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Draws a whole level small, and from then on only the part that each version changes. It needs no display. Use it on
 * one thread at a time.
 */
final class Sketcher {
    /** Past this many changed objects, finding where each lies is no quicker than drawing everything. */
    private static final int MOST_TRACED = 500;
    /** How far a tile's picture is taken to reach beyond its cell, in cells. */
    private static final int TILE_OVERHANG = 8;

    private final int width;
    private final int height;
    private final double scale;
    private final ImagePainter painter;
    private final Renderer renderer;
    private @Nullable LevelIndex index;

    /** New pixels, as ARGB row by row, for a rectangle of the map. */
    @SuppressWarnings("ArrayRecordComponent") // It is handed over once, and never compared.
    record Patch(int x, int y, int width, int height, int[] argb) {}

    /** Makes a map of this many pixels; {@code scale} is map pixels per level pixel. */
    Sketcher(Assets assets, int width, int height, double scale) {
        this.width = width;
        this.height = height;
        this.scale = scale;
        painter = new ImagePainter(width, height);
        renderer = new Renderer(painter, assets);
    }

    /** Draws what differs from the last version, if anything does. The level holds all of its definitions. */
    Optional<Patch> draw(Level scene) {
        LevelIndex known = index;
        if (known == null || !hasSameFrame(known.level(), scene)) {
            if (known == null) {
                known = new LevelIndex(scene);
            }
            index = known;
            known.update(scene);
            return patch(known, scene.bounds());
        }
        Level before = known.level();
        List<Box> changed = new ArrayList<>();
        addChanges(known, scene, changed);
        known.update(scene);
        addChanges(known, before, changed);
        LevelIndex updated = known;
        return changed.stream().reduce(Box::union).flatMap(area -> patch(updated, area));
    }

    /** Whether the two differ, if at all, only in their objects and tiles. */
    private static boolean hasSameFrame(Level a, Level b) {
        Function<Level, List<?>> frame = level -> level.layers().stream()
                .map(layer -> List.of(
                        layer.getClass(),
                        layer.id(),
                        layer.props(),
                        layer instanceof TileLayer tiles ? tiles.tilesets() : List.of()))
                .toList();
        return a.props().equals(b.props())
                && a.definitions().equals(b.definitions())
                && frame.apply(a).equals(frame.apply(b));
    }

    /** Adds the places of whatever the indexed level has that the other has not. */
    private static void addChanges(LevelIndex indexed, Level other, List<Box> changed) {
        for (Layer layer : indexed.level().layers()) {
            if (layer instanceof TileLayer tiles && other.layer(layer.id()) instanceof TileLayer otherTiles) {
                tiles.grid()
                        .compareWith(otherTiles.grid(), cells -> changed.add(tiles.boxOf(cells.grown(TILE_OVERHANG))));
            } else if (layer instanceof ObjectLayer objects
                    && other.layer(layer.id()) instanceof ObjectLayer otherObjects) {
                objects.objects().compareWith(otherObjects.objects(), (slot, theirs, own) -> {
                    if (own != null) {
                        changed.add(changed.size() > MOST_TRACED ? other.bounds() : boundsOf(indexed, layer.id(), own));
                    }
                });
            }
        }
    }

    private static Box boundsOf(LevelIndex indexed, String layer, LevelObject object) {
        return indexed.objectsIn(layer, indexed.catalog().box(object)).stream()
                .filter(placed -> placed.id().equals(object.id()))
                .map(Placed::bounds)
                .reduce(Box::union)
                .orElse(indexed.level().bounds());
    }

    private Optional<Patch> patch(LevelIndex indexed, Box area) {
        int left = (int) Math.max(0, area.x() * scale - 2);
        int top = (int) Math.max(0, area.y() * scale - 2);
        int across = (int) Math.min(width, area.right() * scale + 3) - left;
        int down = (int) Math.min(height, area.bottom() * scale + 3) - top;
        if (across <= 0 || down <= 0) {
            return Optional.empty();
        }
        int[] argb = new int[across * down];
        painter.image().setRGB(0, 0, across, down, argb, 0, across);
        painter.clipped(
                new Box(0, 0, across, down),
                () -> renderer.drawLevel(
                        indexed, new View(new Vec(left, top).times(1 / scale), scale, new Vec(across, down))));
        return Optional.of(
                new Patch(left, top, across, down, painter.image().getRGB(0, 0, across, down, argb, 0, across)));
    }
}
