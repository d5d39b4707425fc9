package dev.ledge.editor.document;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;

/** Shows something that a project holds, such as a kind's parts, as a level, so that every tool can edit it. */
public interface Lens {
    /** What is edited in the place of the project's level with this key. It is asked for often, so it must be cheap. */
    Level view(Project project, String key);

    /** The project after an edit of the {@link #view}. */
    Project put(Project project, String key, Level edited);
}
