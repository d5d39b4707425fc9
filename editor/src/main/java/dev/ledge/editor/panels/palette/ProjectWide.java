package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.AllLevels;
import dev.ledge.editor.document.ClosedLevels;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Renaming;
import dev.ledge.editor.document.Workspace;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Runs the edits of palettes that must reach every level of a project. */
record ProjectWide(Workspace workspace, PaletteHost host) {
    private static final int MOST_LINES = 8;

    void survey(OpenLevel level, Consumer<ClosedLevels> then) {
        new AllLevels(workspace, host).survey(level, then);
    }

    void edit(OpenLevel level, ClosedLevels closed, String label, UnaryOperator<Palettes> edit) {
        new AllLevels(workspace, host)
                .commit(level, closed, label, edit.apply(closed.around(level)).project());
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
