package dev.ledge.editor.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.Templates;
import dev.ledge.editor.document.merge.GitAttributes;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a project's folder around its levels. */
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
        return create(folder, around(title, levelName, level), Map.of());
    }

    /** A project of one level, which takes over that level's definitions and its viewport. */
    public static Project around(String title, String levelName, Level level) {
        Props viewport = Project.VIEWPORT_HEIGHT.set(
                Project.VIEWPORT_WIDTH.set(Props.EMPTY, level.viewport().x()),
                level.viewport().y());
        return new Project(
                Project.TITLE.set(Props.EMPTY, title).withAt(Project.VIEWPORT.path(), viewport),
                level.definitions(),
                Map.of(levelName, level.withDefinitions(Definitions.NONE)));
    }

    /**
     * Writes a project with a file for each of its levels, of which it needs at least one, and copies its images in. No
     * file that exists is overwritten, and no name leads out of the folder.
     *
     * @param made the content of the images that no file holds
     * @return the file of the first level, where play starts
     */
    public static Converted<Path> create(Path folder, Project whole, Map<ImageFile, byte[]> made)
            throws LedgeException {
        Path root = folder.toAbsolutePath().normalize();
        AssetBundle bundle = new AssetBundle(root, made);
        Definitions definitions = bundle.take(whole.definitions(), image -> !image.isBuiltIn());
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        Map<Path, byte[]> files = new LinkedHashMap<>(bundle.files());
        UniqueNames names = new UniqueNames();
        List<String> paths = new ArrayList<>();
        whole.levels().forEach((name, level) -> {
            String path = ProjectFile.LEVELS + "/"
                    + names.claim(name.equalsIgnoreCase("ledge") ? "level" : FileNames.safe(name)) + ".json";
            paths.add(path);
            files.put(root.resolve(path), form.text(level, root).getBytes(UTF_8));
        });
        Path levelFile = root.resolve(paths.get(0));
        Project project = new Project(Project.START.set(whole.props(), paths.get(0)), definitions, Map.of());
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
        AtomicFile.writeAll(files);
        GitAttributes.addTo(root);
        return new Converted<>(levelFile, bundle.notes());
    }

    /** Writes a project with a short level that can be won, titled after its folder. */
    public static Path createStarter(Path folder) throws LedgeException {
        Path name = folder.toAbsolutePath().normalize().getFileName();
        return create(folder, name == null ? "New game" : name.toString(), "level-1", Templates.starter("Level 1"))
                .result();
    }
}
