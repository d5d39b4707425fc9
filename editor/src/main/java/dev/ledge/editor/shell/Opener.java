package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Templates;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.safety.KnownFiles;
import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.editor.interop.phaser.PhaserImport;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Brings levels into tabs. A level that cannot be read changes nothing that is open. */
final class Opener {
    private final Workspace workspace;
    private final DiskWork disk;
    private final Notices notices;
    private final KnownFiles known;
    private final Consumer<Path> opened;

    private Consumer<Path> importing = path -> {};

    private record Read(Opening opening, Assets images, Path source, List<String> notes) {}

    /** Makes an opener that tells {@code opened} of each file that it has opened. */
    Opener(Workspace workspace, DiskWork disk, Notices notices, KnownFiles known, Consumer<Path> opened) {
        this.workspace = workspace;
        this.disk = disk;
        this.notices = notices;
        this.known = known;
        this.opened = opened;
    }

    /** Starts an untitled level, in the project of the one in front if that has one. */
    void newLevel() {
        Level level = Templates.empty("");
        workspace.open(workspace
                .current()
                .filter(sibling -> sibling.projectFile().isPresent())
                .map(sibling -> Opening.beside(sibling, level))
                .orElseGet(() -> Opening.untitled(level)));
    }

    void open(Path path) {
        open(() -> path, () -> {});
    }

    /** Opens the level, project, scene or foreign level that a job finds or makes. */
    void open(DiskWork.Job<Path> finding, Runnable then) {
        openIfFound(() -> Optional.of(finding.run()), then);
    }

    /** Does nothing if the job finds nothing. */
    void openIfFound(DiskWork.Job<Optional<Path>> finding, Runnable then) {
        disk.<Runnable>run(
                "Could not open",
                () -> {
                    Path path = finding.run().orElse(null);
                    if (path == null) {
                        return () -> {};
                    }
                    if (Importers.needsProject(path)) {
                        return () -> importing.accept(path);
                    }
                    Read read = read(path);
                    return () -> show(read, then);
                },
                Runnable::run);
    }

    /** Sets who is handed a foreign file that must be made a project. */
    void onForeign(Consumer<Path> importer) {
        importing = importer;
    }

    private void show(Read read, Runnable then) {
        boolean wasOpen = Optional.ofNullable(read.opening().file())
                .flatMap(workspace::find)
                .isPresent();
        OpenLevel level = workspace.open(read.opening(), read.images());
        opened.accept(read.source());
        then.run();
        if (read.opening().file() == null) {
            notices.succeed(
                    "Imported " + read.source().getFileName(),
                    "The original stays as it is. Save makes a Ledge level; Export Phaser Level writes this format again.",
                    read.notes());
        } else if (!wasOpen && !read.notes().isEmpty()) {
            notices.warn("Opened “" + level.title() + "” with problems", read.notes());
        }
    }

    private Read read(Path path) throws LedgeException {
        String activity = "Opening " + path.getFileName();
        disk.report(activity, 0.1);
        JsonFile json = JsonFile.read(Loader.fileOf(path));
        disk.report(activity, 0.35);
        if (PhaserImport.recognises(json)) {
            Converted<Level> imported = PhaserImport.read(json);
            return new Read(Opening.untitled(imported.result()), workspace.newAssets(), json.path(), imported.notes());
        }
        LevelFile file = new Loader(Behaviours.SCHEMA).load(json);
        known.noteRead(file);
        disk.report(activity, 0.65);
        // The images that are checked here are the ones that will be drawn, so the level comes with its art.
        Assets images = workspace.newAssets();
        List<String> notes = Stream.concat(file.problems().stream(), images.problems(file).stream())
                .map(Problem::toString)
                .toList();
        disk.report(activity, 0.8);
        return new Read(Opening.of(file), images, file.json().path(), notes);
    }
}
