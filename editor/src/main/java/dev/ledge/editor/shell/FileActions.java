package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.editor.interop.phaser.PhaserExport;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.model.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The File menu's work: what to ask, in which order, and what to do with the answers. */
final class FileActions {
    private final Workspace workspace;
    private final DiskWork disk;
    private final Notices notices;
    private final Preferences preferences;
    private final FileDialogs files;
    private final Dialogs dialogs;
    private final UserFolders folders;
    private final Opener opener;
    private final Saver saver;

    private @Nullable Path lastPhaserExport;

    FileActions(
            Workspace workspace,
            DiskWork disk,
            Notices notices,
            Preferences preferences,
            FileDialogs files,
            Dialogs dialogs,
            UserFolders folders) {
        this.workspace = workspace;
        this.disk = disk;
        this.notices = notices;
        this.preferences = preferences;
        this.files = files;
        this.dialogs = dialogs;
        this.folders = folders;
        this.saver = new Saver(workspace, disk, notices, dialogs, folders);
        this.opener = new Opener(workspace, disk, notices, saver.knownFiles(), this::remember);
    }

    void register(Actions actions) {
        actions.add("new-level", "New Level", opener::newLevel)
                .icon(Feather.FILE_PLUS)
                .keys("Shortcut+N");
        ProjectStarter starter = new ProjectStarter(dialogs, files, disk, notices, folders.projects());
        actions.add("new-project", "New Project…", () -> starter.ask(opener::open))
                .icon(Feather.FOLDER_PLUS)
                .keys("Shortcut+Shift+N");
        actions.add("open", "Open…", () -> files.chooseToOpen(usualFolder()).forEach(opener::open))
                .icon(Feather.FOLDER)
                .keys("Shortcut+O");
        actions.add(
                        "import",
                        "Import from Another Editor…",
                        () -> files.chooseToOpen(
                                        "Import from Tiled, LDtk, Ogmo, Ceramic or Aseprite",
                                        usualFolder(),
                                        Importers.endings())
                                .forEach(opener::open))
                .icon(Feather.DOWNLOAD);
        for (Sample sample : Sample.all()) {
            actions.add("open-" + sample.folder(), sample.title() + " (" + sample.shows() + ")", () -> open(sample))
                    .inMenu("Help/Open a Sample");
        }
        add(actions, "save", "Save", level -> save(level, () -> {}))
                .icon(Feather.SAVE)
                .keys("Shortcut+S");
        add(actions, "save-as", "Save As…", level -> saveAs(level, () -> {})).keys("Shortcut+Shift+S");

        add(actions, "export-phaser", "Export Phaser Level…", this::exportPhaser);
        add(actions, "close", "Close Level", this::close).keys("Shortcut+W");
    }

    void onForeign(Consumer<Path> importer) {
        opener.onForeign(importer);
    }

    Saver saver() {
        return saver;
    }

    void open(Path path) {
        opener.open(path);
    }

    /** Opens a file, and goes on if it could. */
    void open(Path path, Runnable then) {
        opener.open(() -> path, then);
    }

    /** Opens the designer's copy of a sample, which is made the first time. */
    void open(Sample sample) {
        opener.open(() -> sample.copyInto(folders.projects()), () -> {});
    }

    /** Opens the file that the editor was started with, or else resumes; and later goes on, whatever came of it. */
    void begin(@Nullable Path file, Runnable then) {
        if (file != null) {
            open(file);
        } else if (preferences.get(Preferences.REOPEN)) {
            resume();
        }
        disk.afterwards(then);
    }

    /** Opens what was open last time, or the sample if none of that is left. */
    private void resume() {
        List<Path> wasOpen = preferences.open();
        // No job waits for the JavaFX thread, which at the start is busy building the window.
        wasOpen.forEach(file -> opener.openIfFound(() -> Optional.of(file).filter(Files::exists), () -> {}));
        opener.openIfFound(
                () -> wasOpen.stream().anyMatch(Files::exists)
                        ? Optional.empty()
                        : Optional.of(Sample.FIRST.copyInto(folders.projects())),
                () -> {});
    }

    void close(OpenLevel level) {
        afterSettling(List.of(level), () -> {
            workspace.close(level);
            if (noteOpenFiles()) {
                preferences.save(disk);
            }
        });
    }

    /** Asks about each of these levels that has unsaved changes; then, unless the designer cancels or a save fails, goes on. */
    void afterSettling(List<OpenLevel> levels, Runnable then) {
        if (levels.isEmpty()) {
            then.run();
            return;
        }
        OpenLevel level = levels.get(0);
        Runnable next = () -> afterSettling(levels.subList(1, levels.size()), then);
        if (!level.isModified()) {
            next.run();
            return;
        }
        workspace.show(level);
        dialogs.askToSave(level, answer -> {
            if (answer == ButtonBar.ButtonData.YES) {
                save(level, next);
            } else if (answer == ButtonBar.ButtonData.NO) {
                next.run();
            }
        });
    }

    private Action add(Actions actions, String id, String label, Consumer<OpenLevel> effect) {
        return actions.add(id, label, () -> workspace.current().ifPresent(effect))
                .when(() -> workspace.current().isPresent());
    }

    private void save(OpenLevel level, Runnable then) {
        level.file().ifPresentOrElse(file -> write(level, file, then), () -> saveAs(level, then));
    }

    private void saveAs(OpenLevel level, Runnable then) {
        Path folder = level.projectFile()
                .map(file -> file.resolveSibling(ProjectFile.LEVELS))
                .orElse(folders.projects());
        files.chooseToSave("Save the level", level.file().orElse(folder.resolve(fileName(level))))
                .ifPresent(file -> {
                    if (workspace.find(file).filter(other -> other != level).isPresent()) {
                        notices.fail(
                                "Could not save",
                                List.of(file
                                        + " is open in another tab. Close it there first, or choose another name."));
                    } else {
                        write(level, file, then);
                    }
                });
    }

    private void write(OpenLevel level, Path file, Runnable then) {
        Path target = file.toAbsolutePath().normalize();
        saver.save(level, target, leftItsProject -> {
            remember(target);
            then.run();
            // Only reading it afresh ties it to the definitions of the place where it now lies.
            if (leftItsProject && !level.isModified() && workspace.levels().contains(level)) {
                workspace.close(level);
                opener.open(target);
            }
        });
    }

    private void exportPhaser(OpenLevel level) {
        Level scene = level.scene();
        // Beside the file that it was imported from; but not among a project's levels, to be taken for one of them.
        Path usual = level.projectFile().isPresent() ? folders.projects() : usualFolder();
        files.chooseToSave(
                        "Export for the Phaser tutorial's game",
                        requireNonNullElse(lastPhaserExport, usual).resolve(fileName(level)))
                .ifPresent(file -> {
                    lastPhaserExport = file.toAbsolutePath().getParent();
                    export(() -> PhaserExport.write(scene, file));
                });
    }

    private void export(DiskWork.Job<Converted<Path>> job) {
        disk.run(
                "Could not export",
                job,
                done -> notices.succeed("Exported", done.result().toString(), done.notes()));
    }

    private void remember(Path file) {
        List<Path> before = preferences.recent();
        preferences.addRecent(file);
        if (noteOpenFiles() || !before.equals(preferences.recent())) {
            preferences.save(disk);
        }
        workspace.changed();
    }

    /** Not only on quitting, so that the tabs come back after a crash too. Returns whether they have changed. */
    private boolean noteOpenFiles() {
        List<Path> before = preferences.open();
        preferences.setOpen(workspace.levels().stream()
                .flatMap(level -> level.file().stream())
                .toList());
        return !before.equals(preferences.open());
    }

    private Path usualFolder() {
        return workspace
                .current()
                .flatMap(OpenLevel::file)
                .or(() -> preferences.recent().stream().findFirst())
                .map(Path::getParent)
                .orElse(folders.projects());
    }

    private static String fileName(OpenLevel level) {
        return ProjectFolder.stemFor(level.title()) + ".json";
    }
}
