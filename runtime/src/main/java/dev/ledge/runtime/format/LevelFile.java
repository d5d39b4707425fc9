package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A level as read from its file, and the project that it belongs to.
 *
 * @param projectFile null for a level that belongs to no project
 * @param findings what reading the level and checking its references turned up
 */
@Internal
public record LevelFile(
        JsonFile json, Level level, @Nullable ProjectFile projectFile, List<Finding> findings) {
    public LevelFile {
        findings = List.copyOf(findings);
    }

    public Project project() {
        return projectFile == null ? Project.NONE : projectFile.project();
    }

    /** The level with all that it takes from its project. */
    public Level scene() {
        return project().scene(level);
    }

    /** The problems in the project's file, then those in the level's. An error means that it should not be played. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        if (projectFile != null) {
            problems.addAll(projectFile.json().warnings());
            problems.addAll(projectFile.json().locate(projectFile.warnings()));
            problems.addAll(projectFile.json().locate(References.check(project(), BuiltIns.catalog(scene()))));
        }
        problems.addAll(json.warnings());
        problems.addAll(json.locate(findings));
        return problems;
    }
}
