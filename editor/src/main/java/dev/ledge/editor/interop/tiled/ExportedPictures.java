package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the pictures that an earlier export put beside a map, so that those which are no longer needed do not pile up. */
final class ExportedPictures {
    private ExportedPictures() {}

    /**
     * The pictures in a folder beside it, by their paths from the map, that only this map names. There are none if Tiled
     * has saved the map since, because some may then be the designer's own.
     */
    static Set<String> onlyOf(Path map, String folder) {
        Set<String> own = new HashSet<>();
        try {
            Node top = Files.isRegularFile(map) ? read(map) : null;
            if (top == null || top.has("tiledversion")) {
                return Set.of();
            }
            gather(top, own);
            for (String ending : TiledExport.ENDINGS) {
                Path twin = map.resolveSibling(FileNames.stem(map) + "." + ending);
                if (!ending.equals(FileNames.ending(map)) && Files.isRegularFile(twin)) {
                    Set<String> shared = new HashSet<>();
                    gather(read(twin), shared);
                    own.removeAll(shared);
                }
            }
        } catch (LedgeException unreadable) {
            return Set.of();
        }
        own.removeIf(path -> !path.matches(Pattern.quote(folder) + "/[^/\\\\:\\p{Cntrl}]+\\.png"));
        return own;
    }

    /** Deletes those that can be. One that stays does no harm to the new map. */
    static void delete(Path map, Set<String> pictures) {
        for (String picture : pictures) {
            try {
                Files.deleteIfExists(map.resolveSibling(picture));
            } catch (IOException | InvalidPathException e) {
                System.getLogger("ledge").log(System.Logger.Level.DEBUG, "An old picture stays at " + picture, e);
            }
        }
    }

    private static Node read(Path map) throws LedgeException {
        return Shelf.parse(map, new Intake(map));
    }

    private static void gather(Node owner, Set<String> pictures) throws LedgeException {
        pictures.add(owner.get("image").text(""));
        for (String key : List.of("tilesets", "tiles", "layers")) {
            for (Node inner : owner.get(key).items()) {
                gather(inner, pictures);
            }
        }
    }
}
