package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/** Saves every open level that has a file and unsaved changes, when it is asked to or as the preferences say. */
final class SaveAll {
    private SaveAll() {}

    static void register(Workbench bench) {
        bench.actions()
                .add("save-all", "Save All", () -> saveNow(bench))
                .keys("Shortcut+Alt+S")
                .when(() -> !unsaved(bench).isEmpty());
        bench.preview().playingProperty().addListener((property, was, playing) -> {
            if (playing && bench.preferences().get(Preferences.SAVE_BEFORE_PLAY)) {
                saveNow(bench);
            }
        });
        AtomicBoolean due = new AtomicBoolean();
        bench.workspace().onChange(() -> {
            int minutes = bench.preferences().get(Preferences.AUTOSAVE);
            if (minutes > 0 && !unsaved(bench).isEmpty() && !due.getAndSet(true)) {
                CompletableFuture.delayedExecutor(minutes, TimeUnit.MINUTES, Platform::runLater)
                        .execute(() -> {
                            due.set(false);
                            if (bench.stage().isShowing() && bench.preferences().get(Preferences.AUTOSAVE) > 0) {
                                saveNow(bench);
                            }
                        });
            }
        });
    }

    private static void saveNow(Workbench bench) {
        unsaved(bench)
                .forEach(level -> bench.files().saver().save(level, level.file().orElseThrow(), leftItsProject -> {}));
    }

    private static List<OpenLevel> unsaved(Workbench bench) {
        return bench.workspace().levels().stream()
                .filter(level -> level.file().isPresent() && level.isModified())
                .toList();
    }
}
