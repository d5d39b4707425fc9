package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** What the panels that bring files into a project have in common: choosing and reading them. */
final class AssetWork {
    private final Workbench bench;
    private final List<String> endings;
    private final String failure;
    private @Nullable Path lastFolder;

    /** Makes something of a file, which it may copy into the folder {@code home} if there is one. */
    interface Reader<T> {
        T read(Path file, @Nullable Path home) throws LedgeException;
    }

    /** Works with files of these endings; {@code failure} is the title of the notice for one that cannot be read. */
    AssetWork(Workbench bench, List<String> endings, String failure) {
        this.bench = bench;
        this.endings = endings;
        this.failure = failure;
    }

    /** Asks for files, starting where the last were. */
    List<Path> choose(OpenLevel level, String title) {
        List<Path> files = bench.fileDialogs().chooseToOpen(title, usualFolder(level), endings);
        files.stream().findFirst().ifPresent(file -> lastFolder = file.getParent());
        return files;
    }

    Path usualFolder(OpenLevel level) {
        return requireNonNullElse(
                lastFolder, SpriteEdits.folderOf(level).orElse(Path.of(System.getProperty("user.home"))));
    }

    /** Passes on the level that files were dropped for, and the place in it if they were let go over it. */
    void drop(Point2D inScene, BiConsumer<OpenLevel, @Nullable Vec> then) {
        Viewport viewport = bench.viewport();
        Point2D at = viewport.sceneToLocal(inScene);
        boolean overLevel = viewport.getLayoutBounds().contains(at)
                && !bench.preview().gameHasKeysProperty().get();
        bench.workspace()
                .current()
                .ifPresentOrElse(
                        level -> then.accept(
                                level, overLevel ? viewport.view().toLevel(new Vec(at.getX(), at.getY())) : null),
                        () -> bench.notices().fail(failure, List.of("Open or make a level first.")));
    }

    /** Reads files, and passes on what came of them, if anything. One that cannot be read does not hold back the others. */
    <T> void bringIn(OpenLevel level, Supplier<List<Path>> files, Reader<T> reader, Consumer<List<T>> then) {
        Path home = SpriteEdits.folderOf(level).orElse(null);
        List<String> failures = new ArrayList<>();
        whileOpen(
                level,
                failure,
                () -> {
                    List<T> read = new ArrayList<>();
                    for (Path file : files.get()) {
                        try {
                            read.add(reader.read(file, home));
                        } catch (LedgeException e) {
                            failures.add(e.getMessage());
                        }
                    }
                    return read;
                },
                read -> {
                    if (!read.isEmpty()) {
                        then.accept(read);
                    }
                    if (!failures.isEmpty()) {
                        bench.notices().fail(failure, failures);
                    }
                });
    }

    /** Runs a job, and passes on its result unless the level has been closed meanwhile. */
    <T> void whileOpen(OpenLevel level, String title, DiskWork.Job<T> job, Consumer<T> then) {
        bench.disk().run(title, job, result -> {
            if (bench.workspace().levels().contains(level)) {
                bench.workspace().show(level);
                then.accept(result);
            }
        });
    }
}
