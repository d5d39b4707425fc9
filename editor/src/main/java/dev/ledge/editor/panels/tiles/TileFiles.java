package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.interop.sprite.ImageImport;
import dev.ledge.runtime.assets.Texture;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What the Tiles panel needs of the window: file dialogs, the disk and notices. */
public interface TileFiles {
    /** Asks for one image, and passes on where it is and what it shows. Nothing is copied yet. */
    void chooseSheet(OpenLevel level, BiConsumer<Path, Texture> then);

    /** Asks for any number of images, and passes on where they are, unless there are none. */
    void choosePictures(OpenLevel level, Consumer<List<Path>> then);

    /** Brings images into the project, and passes on those that could be read, unless there are none. */
    void bringIn(OpenLevel level, List<Path> files, Consumer<List<ImageImport>> then);

    /** Edits a tileset in every level of its project, open or not, in one undoable step; and then runs {@code then}. */
    void editEverywhere(OpenLevel level, String tileset, String label, UnaryOperator<TilesetEdits> edit, Runnable then);
}
