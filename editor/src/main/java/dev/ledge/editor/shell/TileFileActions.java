package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.Stroke;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.interop.sprite.ImageImport;
import dev.ledge.editor.panels.tiles.TileFiles;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.ImageFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Does the Tiles panel's work with files. */
final class TileFileActions implements TileFiles {
    private static final String FAILURE = "Could not add an image";

    private final Workbench bench;
    private final AssetWork work;

    TileFileActions(Workbench bench) {
        this.bench = bench;
        work = new AssetWork(bench, ImageImport.ENDINGS, FAILURE);
    }

    @Override
    public void chooseSheet(OpenLevel level, BiConsumer<Path, Texture> then) {
        work.choose(level, "Choose a tileset's image").stream()
                .findFirst()
                .ifPresent(file -> work.whileOpen(level, FAILURE, () -> read(file), image -> then.accept(file, image)));
    }

    @Override
    public void choosePictures(OpenLevel level, Consumer<List<Path>> then) {
        List<Path> files = work.choose(level, "Choose an image for each tile");
        if (!files.isEmpty()) {
            then.accept(files);
        }
    }

    @Override
    public void bringIn(OpenLevel level, List<Path> files, Consumer<List<ImageImport>> then) {
        work.bringIn(level, () -> files, ImageImport::of, then);
    }

    @Override
    public void editEverywhere(
            OpenLevel level, String tileset, String label, UnaryOperator<TilesetEdits> edit, Runnable then) {
        TilesetEdits here = TilesetEdits.of(level);
        String failure = "Could not change “" + tileset + "”";
        bench.allLevels().surveyUnless(here.isInLevel(tileset), level, closed -> {
            try {
                TilesetEdits after = edit.apply(here.on(closed.around(level).project()));
                bench.allLevels().commit(level, closed, label, after.project());
                then.run();
            } catch (Stroke.Refusal refusal) {
                bench.notices().warn(failure, List.of(String.valueOf(refusal.getMessage())));
            }
        });
    }

    private static Texture read(Path file) throws LedgeException {
        try {
            return Images.decode(Images.bytes(new ImageFile(
                    requireNonNull(file.toAbsolutePath().getParent()), String.valueOf(file.getFileName()))));
        } catch (IOException e) {
            throw new LedgeException(file, e.getMessage() + ".");
        }
    }
}
