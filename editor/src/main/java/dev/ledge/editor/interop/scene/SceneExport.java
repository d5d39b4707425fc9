package dev.ledge.editor.interop.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ledge.editor.interop.AssetBundle;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Limit;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a game as a folder that stands alone: {@code scene.json}, the levels that it leads to, and the files that they use. */
public final class SceneExport {
    private SceneExport() {}

    /**
     * Exports a level that holds its project's definitions, without the levels and files that it names by their paths.
     *
     * @return the scene's file
     */
    public static Converted<Path> write(Level scene, Path folder) throws LedgeException {
        return write(new GameSource(scene, null, file -> GameSource.playable(JsonFile.read(file), null)), folder);
    }

    /**
     * Exports a game. The built-in definitions that it uses are written out too, so that it plays the same under any
     * later runtime. Only an earlier export is ever overwritten, and what is left of that is removed.
     *
     * @return the first level's file
     */
    public static Converted<Path> write(GameSource game, Path folder) throws LedgeException {
        Path root = folder.toAbsolutePath().normalize();
        ExportFolder target = new ExportFolder(root);
        Contents contents = Contents.of(game);
        Converted<Map<Path, byte[]>> made = files(contents, root);
        Map<Path, byte[]> files = made.result();
        target.write(files);
        // Among the game's own files, a copy cannot be told from its original.
        Path home = game.home();
        if (home == null || !ExportFolder.liesIn(home, root)) {
            target.removeAllBut(file -> files.containsKey(file) || contents.assets.contains(file));
        }
        return new Converted<>(root.resolve(Loader.SCENE_FILE), made.notes());
    }

    /** The files that an export into a folder would consist of. Nothing is written. */
    public static Converted<Map<Path, byte[]>> files(GameSource game, Path root) throws LedgeException {
        return files(Contents.of(game), root);
    }

    private static Converted<Map<Path, byte[]>> files(Contents contents, Path root) throws LedgeException {
        AssetBundle bundle = new AssetBundle(root);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Map.Entry<String, Path> named : contents.files.entrySet()) {
            files.put(root.resolve(named.getKey()), bytes(named.getValue()));
        }
        Stream.concat(contents.files.keySet().stream(), contents.levels.keySet().stream())
                .forEach(bundle::reserve);
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        Deque<Map.Entry<Path, byte[]>> levels = new ArrayDeque<>();
        contents.levels.forEach((path, level) -> {
            Path file = root.resolve(path);
            Level exported = level.withDefinitions(bundle.take(level.definitions(), image -> true));
            levels.push(Map.entry(
                    file, form.text(exported, requireNonNull(file.getParent())).getBytes(UTF_8)));
        });
        // The first level comes last, so that it never names a file that is not there yet.
        files.putAll(bundle.files());
        levels.forEach(level -> files.put(level.getKey(), level.getValue()));
        return new Converted<>(
                files,
                Stream.concat(contents.notes.stream(), bundle.notes().stream()).toList());
    }

    private static byte[] bytes(Path file) throws LedgeException {
        long size;
        try {
            size = Files.size(file);
            if (!Limit.ASSET_BYTES.isPassedBy(size)) {
                return Files.readAllBytes(file);
            }
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
        throw new LedgeException(file, "is larger than " + Limit.ASSET_BYTES.wording(size) + ".");
    }
}
