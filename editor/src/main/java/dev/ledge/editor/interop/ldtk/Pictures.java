package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.aseprite.AsepriteFile;
import dev.ledge.editor.interop.foreign.FileSearch;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The images that a project names, Aseprite's among them, and pieces cut from them. */
final class Pictures {
    private final Intake intake;
    private final Map<String, ImageFile> byPath = new HashMap<>();

    Pictures(Intake intake) {
        this.intake = intake;
    }

    /** The image at a path, which even in a level's own file leads from the project's folder. */
    ImageFile image(Node path) throws LedgeException {
        String name = path.text("");
        ImageFile image = byPath.get(name);
        if (image == null) {
            Optional<Path> art = FileSearch.find(intake.file(), name).filter(AsepriteFile::isNamedLikeOne);
            image = art.isPresent()
                    ? intake.make(FileNames.stem(art.get()), new AsepriteFile(art.get(), intake).picture())
                    : intake.image(Node.at(intake.file(), 1, 1).holding(path.name(), name));
            art.ifPresent(file -> intake.losses().add("These Aseprite files were flattened to PNG images", name));
            byPath.put(name, image);
        }
        return image;
    }

    /**
     * Makes an image of this size, which shows a window on a picture.
     *
     * @param kept the part of the picture that may show; the rest of the window is clear
     */
    ImageFile cut(String name, Texture picture, Box kept, Box window, Vec size, Node at) throws LedgeException {
        long width = Math.max(1, Math.round(size.x()));
        long height = Math.max(1, Math.round(size.y()));
        intake.allowance().spendPicture(width, height, at);
        Box whole = new Box(0, 0, picture.width(), picture.height());
        return intake.make(name, Texture.of((int) width, (int) height, (x, y) -> {
            double across = Math.floor(window.x() + (x + 0.5) * window.width() / width);
            double down = Math.floor(window.y() + (y + 0.5) * window.height() / height);
            return holds(kept, across, down) && holds(whole, across, down) ? picture.argb((int) across, (int) down) : 0;
        }));
    }

    private static boolean holds(Box box, double x, double y) {
        return x >= box.x() && x < box.right() && y >= box.y() && y < box.bottom();
    }
}
