package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a level as a Tiled map, with its pictures in a folder beside it. */
public final class TiledExport {
    static final List<String> ENDINGS = List.of("tmx", "tmj", "json");

    private static final Set<String> SPREAD = Set.of("layers", "tilesets", "objects", "tiles");

    /** Says, in words that follow "cannot be written:", what is beyond the size of a map. */
    static final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLargeException(String reason) {
            super(reason);
        }
    }

    private TiledExport() {}

    /** Whether a file has the ending of a Tiled map, which says whether it is to be XML or JSON. */
    public static boolean isMapName(Path file) {
        return ENDINGS.contains(FileNames.ending(file));
    }

    /** Repeats an export with no file dialog to warn in, so it keeps off a map that Tiled has saved since. */
    public static Converted<Path> writeAgain(Level scene, Path file) throws LedgeException {
        if (Files.isRegularFile(file) && Shelf.parse(file, new Intake(file)).has("tiledversion")) {
            throw new LedgeException(
                    file, "has been saved in Tiled since it was exported. To replace it, use Export Tiled Map.");
        }
        return write(scene, file);
    }

    /**
     * Writes the map, as XML if the file ends in {@code .tmx} and otherwise as JSON. It replaces only a map or an empty file.
     *
     * @param scene a level with all its definitions
     */
    public static Converted<Path> write(Level scene, Path file) throws LedgeException {
        Candidate existing = Candidate.of(file);
        if (Files.isRegularFile(file)
                && !AtomicFile.holds(file, new byte[0])
                && !existing.has("<map>")
                && !existing.has("layers", "tilewidth")) {
            throw new LedgeException(file, "is not a Tiled map and would be overwritten. Export under another name.");
        }
        Losses losses = new Losses();
        String folder = FileNames.safe(FileNames.stem(file)) + "-images";
        Darkroom darkroom = new Darkroom(scene, folder);
        Props map;
        try {
            map = new MapWriter(scene, darkroom, losses).write();
        } catch (TooLargeException e) {
            throw new LedgeException(file, "cannot be written: " + e.getMessage() + ".");
        }
        String text = FileNames.ending(file).equals("tmx")
                ? TmxWriter.text(map, losses)
                : JsonText.document(map, path -> path.isEmpty() || SPREAD.contains(path.get(path.size() - 1)));
        Set<String> obsolete = new HashSet<>(ExportedPictures.onlyOf(file, folder));
        // Some file systems ignore case, and there an old name may be a new picture's too.
        obsolete.removeIf(old -> darkroom.files().keySet().stream().anyMatch(old::equalsIgnoreCase));
        for (Map.Entry<String, byte[]> picture : darkroom.files().entrySet()) {
            Path place = file.resolveSibling(picture.getKey());
            if (!AtomicFile.holds(place, picture.getValue())) {
                AtomicFile.write(place, picture.getValue());
            }
        }
        AtomicFile.write(file, text);
        ExportedPictures.delete(file, obsolete);
        return new Converted<>(file, losses.notes());
    }
}
