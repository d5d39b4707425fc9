package dev.ledge.editor.document;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * One edit, as the project before and after it.
 *
 * @param files the keys of the levels that it changed, and {@link #PROJECT_FILE} if it changed the project's own file
 */
record Step(
        String label,
        Project before,
        Project after,
        Set<String> files,
        Selection selectedBefore,
        Selection selectedAfter) {
    /** No level has this key. */
    static final String PROJECT_FILE = "";

    static Step between(
            String label, Project before, Project after, Selection selectedBefore, Selection selectedAfter) {
        Set<String> files = new HashSet<>();
        after.levels().forEach((key, level) -> {
            if (!level.equals(before.levels().get(key))) {
                files.add(key);
            }
        });
        if (!sameFile(before, after)) {
            files.add(PROJECT_FILE);
        }
        return new Step(label, before, after, Set.copyOf(files), selectedBefore, selectedAfter);
    }

    /** Whether the two would be saved as the same {@code ledge.json}. */
    static boolean sameFile(Project a, Project b) {
        return a.props().equals(b.props()) && a.definitions().equals(b.definitions());
    }

    boolean touchesAny(Set<String> others) {
        return !Collections.disjoint(files, others);
    }

    /** The current project with this step's files as they are in {@code source}. */
    Project restore(Project current, Project source) {
        Project restored = files.contains(PROJECT_FILE)
                ? new Project(source.props(), source.definitions(), current.levels())
                : current;
        for (String key : files) {
            Level level = source.levels().get(key);
            if (level != null && current.levels().containsKey(key)) {
                restored = restored.withLevel(key, level);
            }
        }
        return restored;
    }
}
