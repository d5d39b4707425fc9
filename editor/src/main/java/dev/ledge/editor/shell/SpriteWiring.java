package dev.ledge.editor.shell;

import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.aseprite.AsepriteFile;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.editor.interop.sprite.SpriteImport;
import dev.ledge.editor.panels.inspector.ColorRequest;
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
    private SpriteWiring() {}

    static List<DockPanel> install(Workbench bench) {
        Workspace workspace = bench.workspace();
        SpriteFileActions files = new SpriteFileActions(bench);
        // No part of the panel has to rest during play.
        SpritesPanel panel = new SpritesPanel(workspace, files, new SimpleBooleanProperty(false));
        // The Inspector has the popup that colour fields ask for.
        panel.addEventHandler(ColorRequest.TYPE, bench.inspector()::fireEvent);
        files.onAdded(panel::show);
        bench.actions()
                .add("add-images", "Add Images…", () -> workspace.current().ifPresent(files::addImages))
                .when(() -> workspace.current().isPresent())
                .inMenu("Level");
        new ImageWatch(bench, panel::follow).start();
        bench.stage().sceneProperty().subscribe(scene -> {
            if (scene != null) {
                acceptDrops(scene, files);
                scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> openLevels(event, bench, files));
            }
        });
        return List.of(new DockPanel("sprites", "Sprites", Feather.IMAGE, panel, Home.RIGHT));
    }

    private static void acceptDrops(Scene scene, SpriteFileActions files) {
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
    private static void openLevels(DragEvent event, Workbench bench, SpriteFileActions sprites) {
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
                                sprites.drop(dropped, place);
                            } else {
                                levels.forEach(bench.files()::open);
                            }
                        });
        event.setDropCompleted(true);
        event.consume();
    }
}
