package dev.ledge.editor.document;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Lets an edit reach every level of a project, open or not. Use it on the JavaFX thread. */
public record AllLevels(Workspace workspace, Host host) {
    /** What it needs from the window. */
    public interface Host {
        /** Work that may fail over a file. */
        interface Job<T> {
            T run() throws LedgeException;
        }

        /** Runs a job off the JavaFX thread and passes its result back to it, or else reports it under {@code failure}. */
        <T> void inBackground(String failure, Job<T> job, Consumer<T> then);

        /** Reports a success; or, if there are notes on it, a warning. */
        void succeed(String title, String detail, List<String> notes);
    }

    /** Reads the levels that have no tab, and goes on with this one in front, unless it has been closed meanwhile. */
    public void survey(OpenLevel level, Consumer<ClosedLevels> then) {
        Path project = level.projectFile().orElse(null);
        if (project == null) {
            then.accept(ClosedLevels.NONE);
            return;
        }
        Set<Path> open = workspace.levels().stream()
                .flatMap(each -> each.file().stream())
                .collect(Collectors.toSet());
        host.inBackground("Could not read the project", () -> ClosedLevels.read(project, open), closed -> {
            if (workspace.levels().contains(level)) {
                workspace.show(level);
                then.accept(closed);
            }
        });
    }

    /** The same, but it reads nothing for a definition that is the level's own, since no other can use that. */
    public void surveyUnless(boolean levelsOwn, OpenLevel level, Consumer<ClosedLevels> then) {
        if (levelsOwn) {
            then.accept(ClosedLevels.NONE);
        } else {
            survey(level, then);
        }
    }

    /** Makes one undo step, and tells of the other levels that now need saving or could not be reached. */
    public void commit(OpenLevel level, ClosedLevels closed, String label, Project after) {
        boolean changesShared = !AcrossFiles.ownFile(after).equals(AcrossFiles.ownFile(level.project()));
        List<String> others = closed.commit(workspace, level, label, after);
        if (!others.isEmpty() || (changesShared && !closed.unreadable().isEmpty())) {
            host.succeed(
                    "Other levels",
                    others.isEmpty()
                            ? "Some could not be read, and are as they were."
                            : "Also changed: " + String.join(", ", others)
                                    + ". They are open in tabs; Save All saves them.",
                    closed.unreadable().stream()
                            .map(problem -> "Not changed: " + problem)
                            .toList());
        }
    }
}
