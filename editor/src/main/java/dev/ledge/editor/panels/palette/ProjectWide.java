package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.ClosedLevels;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Renaming;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.model.Definitions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Runs the edits that must reach every level of a project, open or not. */
record ProjectWide(Workspace workspace, PaletteHost host) {
    private static final int MOST_LINES = 8;

    /** Reads the levels that have no tab, and goes on if the level is still in front by then. */
    void survey(OpenLevel level, Consumer<ClosedLevels> then) {
        Set<Path> open = workspace.levels().stream()
                .flatMap(each -> each.file().stream())
                .collect(Collectors.toSet());
        level.projectFile()
                .ifPresentOrElse(
                        file -> host.inBackground(
                                "Could not read the project", () -> ClosedLevels.read(file, open), closed -> {
                                    if (workspace.current().equals(Optional.of(level))) {
                                        then.accept(closed);
                                    }
                                }),
                        () -> then.accept(ClosedLevels.NONE));
    }

    /** Makes one undo step, and tells the designer of any other level that now needs saving or could not be reached. */
    void edit(OpenLevel level, ClosedLevels closed, String label, UnaryOperator<Palettes> edit) {
        Definitions sharedBefore = level.project().definitions();
        List<String> others = closed.edit(workspace, level, label, edit);
        List<String> notes = level.project().definitions().equals(sharedBefore)
                ? List.of()
                : closed.unreadable().stream()
                        .map(problem -> "Not checked: " + problem)
                        .toList();
        if (!others.isEmpty() || !notes.isEmpty()) {
            host.succeed(
                    "Other levels",
                    others.isEmpty()
                            ? "Some could not be read, and may still use the old name."
                            : "Also changed: " + String.join(", ", others)
                                    + ". They are open in tabs; Save All saves them.",
                    notes);
        }
    }

    /** Renames, unless the name is taken in some level that is not open. */
    void rename(OpenLevel level, String label, Renaming renaming, Runnable then) {
        survey(
                level,
                closed -> renaming.objection(closed.around(level))
                        .ifPresentOrElse(
                                reason -> host.fail("Could not rename", reason + " It is in another level."), () -> {
                                    edit(level, closed, label, renaming::apply);
                                    then.run();
                                }));
    }

    /** Lines about where something is used, as many as a prompt has room for. */
    static String list(List<String> lines) {
        return lines.stream().limit(MOST_LINES).map(line -> "•  " + line).collect(Collectors.joining("\n"))
                + (lines.size() > MOST_LINES ? "\n… and " + (lines.size() - MOST_LINES) + " more levels." : "");
    }
}
