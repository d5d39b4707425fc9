package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.safety.Backups;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** Lists the backups of a level and of its project, says how each differs from what is open, and restores one as an edit. */
final class BackupChooser {
    private final Workbench bench;

    private record Version(FileSort<?> sort, Backups.Backup backup) {}

    /** What is known of a backup once it has been read; {@code restore} is null if it could not be. */
    private record Reading(String words, @Nullable Runnable restore) {}

    BackupChooser(Workbench bench) {
        this.bench = bench;
    }

    void install() {
        bench.actions()
                .add(
                        "restore-backup",
                        "Restore a Backup…",
                        () -> bench.workspace().current().ifPresent(this::list))
                .inMenu("File", "safety")
                .when(() -> bench.workspace().current().flatMap(OpenLevel::file).isPresent());
    }

    private void list(OpenLevel tab) {
        Backups backups = bench.files().saver().backups();
        Map<FileSort<?>, Path> files = new LinkedHashMap<>();
        Stream.of(FileSort.LEVEL, FileSort.PROJECT)
                .forEach(sort -> sort.file(tab).ifPresent(file -> files.put(sort, file)));
        bench.disk()
                .run(
                        "Could not list the backups",
                        () -> {
                            List<Version> versions = new ArrayList<>();
                            for (Map.Entry<FileSort<?>, Path> file : files.entrySet()) {
                                backups.list(file.getValue())
                                        .forEach(backup -> versions.add(new Version(file.getKey(), backup)));
                            }
                            return versions;
                        },
                        versions -> choose(tab, versions));
    }

    private void choose(OpenLevel tab, List<Version> versions) {
        ListDialog<Version> dialog = new ListDialog<>(
                bench.dialogs(),
                "backups.fxml",
                "Backups",
                versions,
                version -> ListDialog.when(version.backup.saved()) + "\n"
                        + version.backup.original().getFileName() + ", " + (version.backup.bytes() / 1000 + 1) + " kB");
        ObjectProperty<Reading> chosen = new SimpleObjectProperty<>(new Reading("", null));
        chosen.subscribe(reading -> {
            dialog.setDetail(reading.words);
            dialog.firstButton().setDisable(reading.restore == null);
        });
        dialog.list().setPlaceholder(new Label("None yet. Each save keeps the version that it replaces."));
        dialog.list().getSelectionModel().selectedItemProperty().addListener((property, was, version) -> {
            chosen.set(new Reading("", null));
            if (version != null) {
                read(version.sort, version.backup, tab, reading -> {
                    if (version.equals(dialog.list().getSelectionModel().getSelectedItem())) {
                        chosen.set(reading);
                    }
                });
            }
        });
        dialog.list().getSelectionModel().selectFirst();
        dialog.show("Restore a backup of “" + tab.title() + "”", answer -> {
            Runnable restore = chosen.get().restore;
            if (answer == ButtonBar.ButtonData.OK_DONE && restore != null) {
                restore.run();
            }
        });
        dialog.list().requestFocus();
    }

    private <T> void read(FileSort<T> sort, Backups.Backup backup, OpenLevel tab, Consumer<Reading> then) {
        T current = sort.edited(tab);
        bench.disk()
                .run(
                        "Could not read the backup",
                        () -> {
                            try {
                                T version = sort.sharing(current, backup.read(sort));
                                return new Reading(
                                        "Restoring it means: " + sort.difference(current, version) + ".",
                                        () -> sort.replace(tab, "Restore a backup", version));
                            } catch (LedgeException e) {
                                return new Reading(e.problems().get(0).toString(), null);
                            }
                        },
                        then);
    }
}
