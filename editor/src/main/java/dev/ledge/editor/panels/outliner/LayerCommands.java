package dev.ledge.editor.panels.outliner;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.CommandBar;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Adds, reorders and deletes layers, from the Outliner's buttons and a layer's context menu. */
final class LayerCommands {
    private final Workspace workspace;
    private final CommandBar bar = new CommandBar();

    LayerCommands(Workspace workspace, Runnable rename) {
        this.workspace = workspace;

        offer(
                "add-layer",
                "Add Layer",
                Feather.PLUS,
                level -> true,
                level -> add(level, LayerEdits.objectLayer(level.level())));
        offer(
                "add-tile-layer",
                "Add Tile Layer",
                Feather.GRID,
                level -> level.level().equals(level.stored()),
                level -> add(
                        level,
                        LayerEdits.tileLayer(
                                level.level(),
                                level.activeTileLayer()
                                        .map(TileLayer::cellSize)
                                        .orElse(new Vec(
                                                TileLayer.CELL_WIDTH.fallback(), TileLayer.CELL_HEIGHT.fallback())))));
        offer(
                "add-backdrop",
                "Add Backdrop",
                Feather.IMAGE,
                level -> true,
                level -> add(level, LayerEdits.backdrop(level.level())));
        offer(
                "raise-layer",
                "Raise Layer",
                Feather.ARROW_UP,
                level -> picked(level) >= 0
                        && picked(level) < level.level().layers().size() - 1,
                level -> move(level, 1));
        offer("lower-layer", "Lower Layer", Feather.ARROW_DOWN, level -> picked(level) > 0, level -> move(level, -1));
        offer("rename-layer", "Rename Layer", Feather.EDIT_2, level -> picked(level) >= 0, level -> rename.run());
        offer(
                "delete-layer",
                "Delete Layer",
                Feather.TRASH_2,
                level -> picked(level) >= 0,
                level -> level.edit("Delete layer", before -> LayerEdits.remove(before, pickedId(level))));
        workspace.onChange(bar::refresh);
        bar.refresh();
    }

    Node bar() {
        return bar;
    }

    ContextMenu menu() {
        return bar.menu();
    }

    private void offer(String id, String label, Ikon icon, Predicate<OpenLevel> possible, Consumer<OpenLevel> action) {
        bar.add(
                id,
                label,
                icon,
                () -> workspace.current().filter(possible).isPresent(),
                () -> workspace.current().ifPresent(action));
    }

    /** Adds a layer in front of the picked one; but a backdrop goes behind the objects unless a backdrop is picked. */
    private static void add(OpenLevel level, Layer layer) {
        List<Layer> layers = level.level().layers();
        int picked = picked(level);
        boolean backdrop = layer instanceof ImageLayer;
        int usual = backdrop
                ? (int) layers.stream().takeWhile(ImageLayer.class::isInstance).count()
                : layer instanceof TileLayer ? LayerEdits.placeForTiles(level.level()) : layers.size();
        int index = picked < 0 || (backdrop && !(layers.get(picked) instanceof ImageLayer)) ? usual : picked + 1;
        level.edit(
                backdrop ? "Add backdrop" : layer instanceof TileLayer ? "Add tile layer" : "Add layer",
                before -> LayerEdits.insert(before, index, layer),
                Selection.ofLayer(layer.id()));
    }

    private static void move(OpenLevel level, int places) {
        level.edit("Reorder layers", before -> LayerEdits.move(before, pickedId(level), picked(level) + places));
    }

    private static String pickedId(OpenLevel level) {
        return requireNonNullElse(level.selection().layer(), "");
    }

    private static int picked(OpenLevel level) {
        return LayerEdits.indexOf(level.level(), pickedId(level));
    }
}
