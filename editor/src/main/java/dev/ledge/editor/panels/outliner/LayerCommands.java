package dev.ledge.editor.panels.outliner;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Adds, reorders and deletes layers, from the Outliner's buttons and a layer's context menu. */
final class LayerCommands {
    private final Workspace workspace;
    private final List<Command> commands;
    private final ContextMenu menu = new ContextMenu();
    private final HBox bar = new HBox();

    private record Command(
            String id, String label, Ikon icon, Predicate<OpenLevel> possible, Consumer<OpenLevel> action) {}

    LayerCommands(Workspace workspace, Runnable rename) {
        this.workspace = workspace;
        commands = List.of(
                new Command(
                        "add-layer",
                        "Add Layer",
                        Feather.PLUS,
                        level -> true,
                        level -> add(level, LayerEdits.objectLayer(level.level()))),
                new Command(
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
                                                        TileLayer.CELL_WIDTH.fallback(),
                                                        TileLayer.CELL_HEIGHT.fallback()))))),
                new Command(
                        "add-backdrop",
                        "Add Backdrop",
                        Feather.IMAGE,
                        level -> true,
                        level -> add(level, LayerEdits.backdrop(level.level()))),
                new Command(
                        "raise-layer",
                        "Raise Layer",
                        Feather.ARROW_UP,
                        level -> picked(level) >= 0
                                && picked(level) < level.level().layers().size() - 1,
                        level -> move(level, 1)),
                new Command(
                        "lower-layer",
                        "Lower Layer",
                        Feather.ARROW_DOWN,
                        level -> picked(level) > 0,
                        level -> move(level, -1)),
                new Command(
                        "rename-layer",
                        "Rename Layer",
                        Feather.EDIT_2,
                        level -> picked(level) >= 0,
                        level -> rename.run()),
                new Command(
                        "delete-layer",
                        "Delete Layer",
                        Feather.TRASH_2,
                        level -> picked(level) >= 0,
                        level -> level.edit("Delete layer", before -> LayerEdits.remove(before, pickedId(level)))));
        bar.getStyleClass().add("panel-bar");
        for (Command command : commands) {
            Button button = Icons.button(
                    command.icon(), command.label(), () -> workspace.current().ifPresent(command.action()));
            button.setId(command.id());
            MenuItem item = new MenuItem(command.label(), new FontIcon(command.icon()));
            item.setOnAction(button.getOnAction());
            item.disableProperty().bind(button.disableProperty());
            bar.getChildren().add(button);
            menu.getItems().add(item);
        }
        workspace.onChange(this::follow);
        follow();
    }

    Node bar() {
        return bar;
    }

    ContextMenu menu() {
        return menu;
    }

    private void follow() {
        for (int i = 0; i < commands.size(); i++) {
            bar.getChildren()
                    .get(i)
                    .setDisable(workspace
                            .current()
                            .filter(commands.get(i).possible())
                            .isEmpty());
        }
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
