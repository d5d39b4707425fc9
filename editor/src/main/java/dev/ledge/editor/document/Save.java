package dev.ledge.editor.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.Comments;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
     * What each file is to hold. The project's is first, so that a level never lacks a new definition. A level saved
     * outside its project takes along the definitions that it uses.
     */
    public Map<Path, byte[]> contents() throws LedgeException {
        if (target.getFileName().toString().equalsIgnoreCase(ProjectFile.NAME)) {
            throw new LedgeException(target, "is the name of a project's own file. Give the level another name.");
        }
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        Level written = level;
        if (leavesProject()) {
            Level scene = project.scene(level);
            written = scene.withDefinitions(level.definitions().over(UsedDefinitions.of(scene, project.definitions())));
        }
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        if (projectFile != null && projectModified) {
            contents.put(
                    projectFile,
                    form.text(project, requireNonNull(projectFile.getParent())).getBytes(UTF_8));
        }
        contents.put(
                target, form.text(written, requireNonNull(target.getParent())).getBytes(UTF_8));
        return contents;
    }

    /** The first comment in each file that would be written over. It reads the disk. */
    public List<Problem> commentsLost() {
        return Stream.of(target, projectModified ? projectFile : null)
                .filter(Objects::nonNull)
                .flatMap(file -> Comments.firstIn(file).stream())
                .toList();
    }

    /** Whether the file will belong to another project, or to none. It looks at the disk. */
    public boolean leavesProject() {
        Path home = Level.STANDALONE.get(level.props())
                ? null
                : Loader.projectOf(target).orElse(null);
        return !Objects.equals(home, projectFile);
    }
}
