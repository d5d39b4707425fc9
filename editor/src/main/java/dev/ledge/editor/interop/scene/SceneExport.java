package dev.ledge.editor.interop.scene;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.UsedDefinitions;
import dev.ledge.editor.interop.AssetBundle;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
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
        checkSafeToWrite(root, file, bundle);
        for (Map.Entry<Path, byte[]> asset : bundle.files().entrySet()) {
            AtomicFile.write(asset.getKey(), asset.getValue());
        }
        Level exported =
                scene.withProps(Level.STANDALONE.set(scene.props(), true)).withDefinitions(used);
        AtomicFile.write(file, new SavedForm(Behaviours.SCHEMA).text(exported, root));
        return new Converted<>(file, bundle.notes());
    }

    private static void checkSafeToWrite(Path root, Path file, AssetBundle bundle) throws LedgeException {
        if (Files.exists(root.resolve(ProjectFile.NAME))) {
            throw new LedgeException(root, "is a project's folder. Export into a folder of its own.");
        }
        if (Files.exists(file) && isExport(file)) {
            return;
        }
        Optional<Path> inTheWay = Stream.concat(Stream.of(file), bundle.files().keySet().stream())
                .filter(path -> Files.exists(path)
                        && !AtomicFile.holds(path, bundle.files().getOrDefault(path, new byte[0])))
                .findFirst();
        if (inTheWay.isPresent()) {
            throw new LedgeException(
                    inTheWay.get(),
                    "is not from an earlier export and would be overwritten. Export into a folder of its own.");
        }
    }

    private static boolean isExport(Path file) {
        try {
            return JsonFile.read(file).root() instanceof Props top && Level.STANDALONE.get(top);
        } catch (LedgeException notJson) {
            return false;
        }
    }
}
