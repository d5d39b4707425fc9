package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values to be written by one save. Immutable, so it can be written on any thread while editing goes on.
 *
 * @param projectFile the {@code ledge.json} of the level's project, if it has one
 * @param projectModified whether that file must be written too
 */
public record Save(
        Path target, Level level, Project project, @Nullable Path projectFile, boolean projectModified) {
    /**
     * Writes the files. A level saved outside its project takes along the definitions that it uses.
     *
     * @return whether the file now belongs to another project, or to none, unlike the level that was edited
     */
    public boolean write() throws LedgeException {
        if (target.getFileName().toString().equalsIgnoreCase(ProjectFile.NAME)) {
            throw new LedgeException(target, "is the name of a project's own file. Give the level another name.");
        }
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        Path home = Level.STANDALONE.get(level.props())
                ? null
                : Loader.projectOf(target).orElse(null);
        boolean atHome = Objects.equals(home, projectFile);
        Level written = level;
        if (!atHome) {
            Level scene = project.scene(level);
            written = scene.withDefinitions(level.definitions().over(UsedDefinitions.of(scene, project.definitions())));
        }
        AtomicFile.write(target, form.text(written, requireNonNull(target.getParent())));
        if (projectFile != null && projectModified) {
            AtomicFile.write(projectFile, form.text(project, requireNonNull(projectFile.getParent())));
        }
        return !atHome;
    }
}
