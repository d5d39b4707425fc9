package dev.ledge.editor.shell;

import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.aseprite.AsepriteFile;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.editor.interop.sprite.SpriteImport;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.sprites.SpritesPanel;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.kordamp.ikonli.feather.Feather;

/** Puts the editing of sprites in the window. */
final class SpriteWiring {
    private final Workbench bench;
    private final SpriteFileActions files;
    private final Lazy<SpritesPanel> panel;

    SpriteWiring(Workbench bench) {
        this.bench = bench;
        files = new SpriteFileActions(bench);
        // No part of the panel has to rest during play.
        panel = new Lazy<>(() ->
                bench.withColorPopup(new SpritesPanel(bench.workspace(), files, new SimpleBooleanProperty(false))));
    }

    /** Turns the panel to a sprite, whether or not it is in view. */
    void show(String sprite) {
        panel.get().show(sprite);
    }

    List<DockPanel> install() {
        Workspace workspace = bench.workspace();
        files.onAdded(this::show);
        bench.actions()
                .add("add-images", "Add Images…", () -> workspace.current().ifPresent(files::addImages))
                .when(() -> workspace.current().isPresent())
                .inMenu("Level");
        new ImageWatch(bench, () -> panel.ifBuilt().ifPresent(SpritesPanel::follow)).start();
        bench.stage().sceneProperty().subscribe(scene -> {
            if (scene != null) {
                acceptDrops(scene);
                scene.addEventFilter(DragEvent.DRAG_DROPPED, this::openLevels);
            }
        });
        return List.of(new DockPanel("sprites", "Sprites", Feather.IMAGE, panel, Home.RIGHT));
    }

    private void acceptDrops(Scene scene) {
        scene.addEventHandler(DragEvent.DRAG_OVER, event -> {
            // Some systems name the files only once they are dropped.
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventHandler(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                files.drop(
                        event.getDragboard().getFiles().stream()
                                .map(File::toPath)
                                .toList(),
                        new Point2D(event.getSceneX(), event.getSceneY()));
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    /** Opens the levels and maps among dropped files. JSON may be a sprite sheet instead, which only its content tells. */
    private void openLevels(DragEvent event) {
        List<Path> dropped =
                event.getDragboard().getFiles().stream().map(File::toPath).toList();
        List<Path> possible = dropped.stream()
                .filter(file ->
                        Importers.endings().contains(FileNames.ending(file)) && !AsepriteFile.isNamedLikeOne(file))
                .toList();
        if (possible.isEmpty()) {
            return;
        }
        Point2D place = new Point2D(event.getSceneX(), event.getSceneY());
        bench.disk()
                .run(
                        "Could not open",
                        () -> possible.stream()
                                .filter(file -> !SpriteImport.isSheet(file))
                                .toList(),
                        levels -> {
                            if (levels.isEmpty()) {
                                files.drop(dropped, place);
                            } else {
                                levels.forEach(bench.files()::open);
                            }
                        });
        event.setDropCompleted(true);
        event.consume();
    }
}
