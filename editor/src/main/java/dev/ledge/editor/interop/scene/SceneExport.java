package dev.ledge.editor.interop.scene;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.UsedDefinitions;
import dev.ledge.editor.interop.AssetBundle;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes {@code scene.json} and its images. */
public final class SceneExport {
    private SceneExport() {}

    /**
     * Exports a level that holds its project's definitions. The built-in ones that it uses are written out too, so
     * that the scene plays the same under any later runtime. Only an earlier export is ever overwritten.
     *
     * @return the scene's file
     */
    public static Converted<Path> write(Level scene, Path folder) throws LedgeException {
        Path root = folder.toAbsolutePath().normalize();
        Path file = root.resolve(Loader.SCENE_FILE);
        AssetBundle bundle = new AssetBundle(root);
        Definitions used =
                bundle.take(UsedDefinitions.of(scene, BuiltIns.catalog(scene).definitions()), image -> true);
        Set<Path> earlier = filesOfExport(file);
        checkSafeToWrite(root, file, bundle, earlier);
        removeStaleTwins(used, bundle, earlier);
        for (Map.Entry<Path, byte[]> asset : bundle.files().entrySet()) {
            AtomicFile.write(asset.getKey(), asset.getValue());
        }
        Level exported =
                scene.withProps(Level.STANDALONE.set(scene.props(), true)).withDefinitions(used);
        AtomicFile.write(file, new SavedForm(Behaviours.SCHEMA).text(exported, root));
        return new Converted<>(file, bundle.notes());
    }

    private static void checkSafeToWrite(Path root, Path file, AssetBundle bundle, Set<Path> earlier)
            throws LedgeException {
        if (Files.exists(root.resolve(ProjectFile.NAME))) {
            throw new LedgeException(root, "is a project's folder. Export into a folder of its own.");
        }
        Optional<Path> inTheWay = Stream.concat(Stream.of(file), bundle.files().keySet().stream())
                .filter(path -> Files.exists(path)
                        && !earlier.contains(path)
                        && !AtomicFile.holds(path, bundle.files().getOrDefault(path, new byte[0])))
                .findFirst();
        if (inTheWay.isPresent()) {
            throw new LedgeException(
                    inTheWay.get(),
                    "is not from an earlier export and would be overwritten. Export into a folder of its own.");
        }
    }

    /** An earlier export's {@code @2x} twin would go on standing in for an image that no longer has one. */
    private static void removeStaleTwins(Definitions used, AssetBundle bundle, Set<Path> earlier)
            throws LedgeException {
        for (Sprite sprite : used.pictures().toList()) {
            Path twin = sprite.pixels() == null ? sprite.image().dense().path() : null;
            if (twin != null && earlier.contains(twin) && !bundle.files().containsKey(twin)) {
                try {
                    Files.deleteIfExists(twin);
                } catch (IOException e) {
                    throw LedgeException.failed(twin, "removed", e);
                }
            }
        }
    }

    /** The scene's file and the images that it names; none unless it is an export. */
    private static Set<Path> filesOfExport(Path file) {
        Set<Path> files = new HashSet<>();
        try {
            JsonFile json = JsonFile.read(file);
            if (json.root() instanceof Props top && Level.STANDALONE.get(top)) {
                files.add(file);
                Props sprites = top.child(Keys.SPRITES);
                Props tilesets = top.child(Keys.TILESETS);
                Stream.concat(
                                sprites.keys().stream().map(name -> new Sprite(sprites.child(name), json.folder())),
                                tilesets.keys().stream()
                                        .flatMap(name ->
                                                new Tileset(tilesets.child(name), json.folder()).pictures().stream()))
                        .flatMap(picture -> picture.files().stream())
                        .flatMap(image -> Stream.of(image.path(), image.dense().path()))
                        .forEach(files::add);
                Props sounds = top.child("sounds");
                sounds.keys()
                        .forEach(name -> new Sound(sounds.child(name), json.folder())
                                .file()
                                .ifPresent(files::add));
            }
            return files;
        } catch (LedgeException | InvalidPathException notAnExport) {
            return Set.of();
        }
    }
}
