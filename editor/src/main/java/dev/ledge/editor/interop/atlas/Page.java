package dev.ledge.editor.interop.atlas;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.FileSearch;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.ImageFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One image of an atlas, and the JSON that describes it.
 *
 * @param top of the file that it is described in
 * @param stated the object that lists its frames
 */
record Page(Path image, Node top, Node stated) {
    /** The pages of the file that is imported, and of those that it names as the rest of a multi-pack. */
    static List<Page> all(Intake intake) throws LedgeException {
        List<Page> pages = new ArrayList<>();
        Set<Path> seen = new HashSet<>(List.of(intake.file()));
        Deque<Path> unread = new ArrayDeque<>(seen);
        while (!unread.isEmpty()) {
            Node top = intake.json(unread.remove());
            if (!top.has("frames") && !top.has("textures")) {
                throw top.error("the file is not a sprite sheet's JSON, which has \"frames\" or \"textures\".");
            }
            for (Node stated : top.has("textures") ? top.get("textures").items() : List.of(top)) {
                intake.allowance().spendLayer(stated);
                Node reference = stated.get("image")
                        .or(top.get("meta").get("image"))
                        .or(top.holding("image", FileNames.stem(top.file()) + ".png"));
                if (reference.bulk().startsWith("data:")) {
                    throw reference.error("the image is embedded in the JSON. Export it as a PNG file of its own.");
                }
                pages.add(new Page(intake.needed(reference), top, stated));
            }
            for (String other : top.get("meta").get("related_multi_packs").texts()) {
                Optional<Path> file = FileSearch.find(top.file(), other);
                file.filter(seen::add).ifPresent(unread::add);
                if (file.isEmpty()) {
                    intake.losses().add("These pages of the atlas are missing", other);
                }
            }
        }
        return pages;
    }

    /** Reads the image, and cuts the frames out of it. */
    List<PackedFrame> frames(Intake intake) throws LedgeException {
        Texture texture;
        try {
            texture = Images.read(new ImageFile(intake.folder(), image.toString()));
        } catch (IOException e) {
            throw stated.error(
                    "the image " + Subject.quote(String.valueOf(image.getFileName())) + " " + e.getMessage() + ".");
        }
        Node normals = stated.get("normalMap").or(top.get("meta").get("normalMap"));
        if (normals.isPresent()) {
            intake.losses().add("These normal maps were left out", normals.text(""));
        }
        double scale = stated.get("scale").or(top.get("meta").get("scale")).number(1, 0.01, 100);
        List<PackedFrame> frames = new ArrayList<>();
        Node listed = stated.get("frames").required();
        try (Cutter cutter = new Cutter(texture, intake.allowance(), stated)) {
            for (Node frame : listed.isObject() ? listed.fields() : listed.items()) {
                intake.allowance().spendObjects(1, frame);
                String name =
                        listed.isObject() ? frame.name() : frame.get("filename").text("");
                frames.add(PackedFrame.read(name, frame, cutter, scale));
                if (frame.has("vertices")) {
                    intake.losses()
                            .add("These frames are packed as polygons, and may show parts of their neighbours", name);
                }
            }
        }
        return frames;
    }
}
