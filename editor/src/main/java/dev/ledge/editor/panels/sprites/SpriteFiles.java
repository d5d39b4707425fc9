package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageFile;
import java.util.function.Consumer;

/** What the Sprites panel needs of the window: dialogs, the disk, the viewport and notices. */
public interface SpriteFiles {
    /** Asks for images and makes sprites of them. */
    void addImages(OpenLevel level);

    /** Asks for one image, brings it into the project, and passes on where it is then. */
    void chooseImage(OpenLevel level, String title, Consumer<ImageFile> then);

    /** Asks where to save a picture, and saves it. */
    void savePng(OpenLevel level, String name, Texture picture);

    /** Renames a sprite in every level of its project, open or not, and then runs {@code then}. */
    void rename(OpenLevel level, String from, String to, Runnable then);

    /** Puts an object that shows a sprite in the middle of the viewport. */
    void place(OpenLevel level, String name, Vec size);

    /** Takes up a kind for placing. */
    void takeUp(String kind);

    void warn(String title, String detail);
}
