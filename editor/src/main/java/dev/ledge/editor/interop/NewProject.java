package dev.ledge.editor.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.Templates;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes a project's folder around one level. */
public final class NewProject {
    private NewProject() {}

    /**
     * Writes the project. The level's definitions become the project's, and their images are copied in. No file that
     * exists is overwritten.
     *
     * @param levelName the name of the level's file, without its ending
     * @return the level's file
     */
    public static Converted<Path> create(Path folder, String title, String levelName, Level level)
            throws LedgeException {
        Path root = folder.toAbsolutePath().normalize();
        String start = ProjectFile.LEVELS + "/" + (levelName.equalsIgnoreCase("ledge") ? "level" : levelName) + ".json";
        Path levelFile = root.resolve(start);
        AssetBundle bundle = new AssetBundle(root);
        Props props = Project.START
                .set(Project.TITLE.set(Props.EMPTY, title), start)
                .withAt(
                        Project.VIEWPORT.path(),
                        Project.VIEWPORT_HEIGHT.set(
                                Project.VIEWPORT_WIDTH.set(
                                        Props.EMPTY, level.viewport().x()),
                                level.viewport().y()));
        Project project = new Project(props, bundle.take(level.definitions(), image -> !image.isBuiltIn()), Map.of());

        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        Map<Path, byte[]> files = new LinkedHashMap<>(bundle.files());
        files.put(
                levelFile,
                form.text(level.withDefinitions(Definitions.NONE), root).getBytes(UTF_8));
        // Last, so that a folder is a project only once it is whole.
        files.put(root.resolve(ProjectFile.NAME), form.text(project, root).getBytes(UTF_8));
        if (Files.exists(root.resolve(ProjectFile.NAME))) {
            throw new LedgeException(root, "holds a project already. Choose a new or empty folder.");
        }
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new LedgeException(
                        file, "exists already and would be overwritten. Choose a new or empty folder.");
            }
        }
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            AtomicFile.write(file.getKey(), file.getValue());
        }
        return new Converted<>(levelFile, bundle.notes());
    }

    /** Writes a project with a short level that can be won, titled after its folder. */
    public static Path createStarter(Path folder) throws LedgeException {
        Path name = folder.toAbsolutePath().normalize().getFileName();
        return create(folder, name == null ? "New game" : name.toString(), "level-1", Templates.starter("Level 1"))
                .result();
    }
}
