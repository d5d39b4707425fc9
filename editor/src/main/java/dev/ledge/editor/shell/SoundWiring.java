package dev.ledge.editor.shell;

import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.interop.sound.SoundImport;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.sound.SoundPanel;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.editor.tools.EmitterGizmo;
import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.fx.GameView;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.input.DragEvent;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Puts sounds, the mixer and emitters in the window. */
final class SoundWiring {
    private SoundWiring() {}

    static List<DockPanel> install(Workbench bench) {
        Workspace workspace = bench.workspace();
        Jukebox jukebox =
                Jukebox.live(sentence -> Platform.runLater(() -> bench.notices().mention("No sound", sentence)));
        jukebox.setMixesAll(true);
        playGamesThrough(jukebox, bench.preview());
        BooleanProperty silenced = new SimpleBooleanProperty();
        silenced.addListener((property, was, is) -> jukebox.setSilenced(is));
        bench.preferences().link(Preferences.SILENCED, silenced);
        silenced.addListener((property, was, is) -> bench.actions().refresh());
        SoundFileActions files = new SoundFileActions(bench);
        Lazy<SoundPanel> panel = new Lazy<>(() -> new SoundPanel(
                workspace, jukebox, files, silenced, bench.preview().playingProperty()));
        files.onAdded(name -> panel.get().showSound(name));
        bench.actions()
                .add("add-sounds", "Add Sounds…", () -> workspace.current().ifPresent(files::addFiles))
                .when(() -> workspace.current().isPresent())
                .inMenu("Edit");
        bench.actions()
                .add("silence", "Silence the Editor", () -> silenced.set(!silenced.get()))
                .checkedWhen(silenced::get)
                .keys("Shortcut+Shift+M")
                .inMenu("Game", "sound");
        bench.toolbox().addGizmo(new EmitterGizmo());
        bench.stage()
                .addEventHandler(
                        WindowEvent.WINDOW_HIDDEN, event -> panel.ifBuilt().ifPresent(SoundPanel::stopListening));
        bench.stage().addEventFilter(DragEvent.DRAG_DROPPED, event -> takeSounds(event, files));
        return List.of(new DockPanel("sound", "Sound", Feather.VOLUME_2, panel, Home.BOTTOM));
    }

    private static void playGamesThrough(Jukebox jukebox, Preview preview) {
        ObjectProperty<@Nullable GameView> view = new SimpleObjectProperty<>();
        view.addListener((property, was, is) -> {
            if (is != null) {
                is.setJukebox(jukebox);
            }
        });
        preview.onChange(() -> view.set(preview.gameView().orElse(null)));
    }

    /** The window accepts any dropped files, and those that get past here are taken for images. */
    private static void takeSounds(DragEvent event, SoundFileActions files) {
        List<Path> all =
                event.getDragboard().getFiles().stream().map(File::toPath).toList();
        List<Path> sounds = all.stream().filter(SoundImport::suits).toList();
        if (!sounds.isEmpty()) {
            files.drop(sounds, new Point2D(event.getSceneX(), event.getSceneY()));
            event.setDropCompleted(true);
            if (sounds.size() == all.size()) {
                event.consume();
            }
        }
    }
}
