package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.ClosedLevels;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.document.tiles.Stroke;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.interop.sprite.ImageImport;
import dev.ledge.editor.panels.tiles.TileFiles;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.model.ImageFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Does the Tiles panel's work with files. */
final class TileFileActions implements TileFiles {
    private static final String FAILURE = "Could not add an image";

    private final Workbench bench;
    private @Nullable Path lastFolder;

    TileFileActions(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public void chooseSheet(OpenLevel level, BiConsumer<Path, Texture> then) {
        choose(level, "Choose a tileset's image").stream()
                .findFirst()
                .ifPresent(file -> whileOpen(level, FAILURE, () -> read(file), image -> then.accept(file, image)));
    }

    @Override
    public void choosePictures(OpenLevel level, Consumer<List<Path>> then) {
        List<Path> files = choose(level, "Choose an image for each tile");
        if (!files.isEmpty()) {
            then.accept(files);
        }
    }

    @Override
    public void bringIn(OpenLevel level, List<Path> files, Consumer<List<ImageImport>> then) {
        Path home = SpriteEdits.folderOf(level).orElse(null);
        List<String> failures = new ArrayList<>();
        whileOpen(
                level,
                FAILURE,
                () -> {
                    List<ImageImport> images = new ArrayList<>();
                    for (Path file : files) {
                        try {
                            images.add(ImageImport.of(file, home));
                        } catch (LedgeException e) {
                            failures.add(e.getMessage());
                        }
                    }
                    return images;
                },
                images -> {
                    if (!images.isEmpty()) {
                        then.accept(images);
                    }
                    if (!failures.isEmpty()) {
                        bench.notices().fail(FAILURE, failures);
                    }
                });
    }

    @Override
    public void editEverywhere(
            OpenLevel level, String tileset, String label, UnaryOperator<TilesetEdits> edit, Runnable then) {
        TilesetEdits here = TilesetEdits.of(level);
        Path project = here.isInLevel(tileset) ? null : level.projectFile().orElse(null);
        Set<Path> open = bench.workspace().levels().stream()
                .flatMap(each -> each.file().stream())
                .collect(Collectors.toSet());
        String failure = "Could not change “" + tileset + "”";
        whileOpen(
                level,
                failure,
                () -> project == null ? ClosedLevels.NONE : ClosedLevels.read(project, open),
                closed -> {
                    try {
                        report(
                                closed,
                                closed.edit(
                                        bench.workspace(),
                                        level,
                                        label,
                                        all -> new Palettes(
                                                edit.apply(new TilesetEdits(all.project(), here.key(), here.shared()))
                                                        .project(),
                                                here.key())));
                        then.run();
                    } catch (Stroke.Refusal refusal) {
                        bench.notices().warn(failure, List.of(String.valueOf(refusal.getMessage())));
                    }
                });
    }

    private void report(ClosedLevels closed, List<String> others) {
        if (!others.isEmpty() || !closed.unreadable().isEmpty()) {
            bench.notices()
                    .succeed(
                            "Changed the tileset",
                            others.isEmpty()
                                    ? "Some levels could not be read, and are as they were."
                                    : "These levels changed too, and are open to be saved: " + String.join(", ", others)
                                            + ".",
                            closed.unreadable().stream().map(Problem::toString).toList());
        }
    }

    private static Texture read(Path file) throws LedgeException {
        try {
            return Images.decode(Images.bytes(new ImageFile(
                    requireNonNull(file.toAbsolutePath().getParent()), String.valueOf(file.getFileName()))));
        } catch (IOException e) {
            throw new LedgeException(file, e.getMessage() + ".");
        }
    }

    /** Runs a job, and passes on its result unless the level has been closed meanwhile. */
    private <T> void whileOpen(OpenLevel level, String failure, DiskWork.Job<T> job, Consumer<T> then) {
        bench.disk().run(failure, job, result -> {
            if (bench.workspace().levels().contains(level)) {
                bench.workspace().show(level);
                then.accept(result);
            }
        });
    }

    private List<Path> choose(OpenLevel level, String title) {
        Path start = requireNonNullElse(
                lastFolder, SpriteEdits.folderOf(level).orElse(Path.of(System.getProperty("user.home"))));
        List<Path> files = bench.fileDialogs().chooseToOpen(title, start, ImageImport.ENDINGS);
        files.stream().findFirst().ifPresent(file -> lastFolder = file.getParent());
        return files;
    }
}
