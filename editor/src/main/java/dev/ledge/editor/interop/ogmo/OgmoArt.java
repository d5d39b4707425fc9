package dev.ledge.editor.interop.ogmo;

import dev.ledge.editor.interop.foreign.FileSearch;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.ImageFile;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** The images of a project, which names their files and keeps a copy of some within itself. */
final class OgmoArt {
    private final Intake intake;
    private final Map<String, ImageFile> byPath = new HashMap<>();

    OgmoArt(Intake intake) {
        this.intake = intake;
    }

    /** The image at a path from the project's folder; if it is not there, the copy in a {@code data:} address. */
    ImageFile image(String path, Node copy) throws LedgeException {
        ImageFile image = path.isEmpty() ? null : byPath.get(path);
        if (image == null) {
            String address = copy.bulk();
            image = address.startsWith("data:")
                            && FileSearch.find(intake.file(), path).isEmpty()
                    ? intake.make(FileSearch.stem(path), decoded(copy, address))
                    : intake.image(Node.at(intake.file(), 1, 1).holding("path", path));
            byPath.put(path, image);
        }
        return image;
    }

    private Texture decoded(Node copy, String address) throws LedgeException {
        Texture picture;
        try {
            picture = Images.decode(Base64.getMimeDecoder().decode(address.substring(address.indexOf(',') + 1)));
        } catch (IOException | IllegalArgumentException e) {
            throw copy.error("the image's file is missing, and the copy of it here is damaged.");
        }
        intake.allowance().spendPicture(picture.width(), picture.height(), copy);
        return picture;
    }
}
