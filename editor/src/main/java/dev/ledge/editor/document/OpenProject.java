package dev.ledge.editor.document;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the open levels of one project share. A level that belongs to no project has one of these to itself. */
final class OpenProject {
    final History history;
    /** Its {@code ledge.json}; null for the stand-in project of a level that has none. */
    final @Nullable Path file;

    final Assets assets;
    Project saved;

    OpenProject(Project project, @Nullable Path file, Assets assets) {
        this.history = new History(project);
        this.file = file;
        this.assets = assets;
        this.saved = project;
    }

    boolean isModified() {
        return !Step.sameFile(saved, history.project());
    }
}
