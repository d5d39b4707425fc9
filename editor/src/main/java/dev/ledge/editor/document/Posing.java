package dev.ledge.editor.document;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.util.Optional;

/** Shows a level at some frame of its timelines, and lets edits made there become keys. The document is not changed by it. */
public interface Posing {
    /** The level as it is to be drawn and picked. */
    Level pose(Level scene);

    /** The project with keys in the place of an edit of the level; empty if the edit is to stand as it is. */
    Optional<Project> asKeys(Level before, Level after);
}
