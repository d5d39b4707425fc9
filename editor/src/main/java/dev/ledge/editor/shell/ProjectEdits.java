package dev.ledge.editor.shell;

import dev.ledge.editor.document.ClosedLevels;
import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.kinds.Kinds;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Runs the edits of kinds and rules that must reach every level of a project. They are worked out in the background. */
final class ProjectEdits {
    private final Workbench bench;

    ProjectEdits(Workbench bench) {
        this.bench = bench;
    }

    /** Passes on the levels that have no tab, and the project with all its levels. */
    void survey(OpenLevel level, BiConsumer<ClosedLevels, Kinds> then) {
        bench.allLevels().survey(level, closed -> then.accept(closed, kindsOf(level, closed)));
    }

    void edit(OpenLevel level, ClosedLevels closed, String label, UnaryOperator<Kinds> edit, Runnable then) {
        edit(level, closed, new Gesture(level), label, edit, then);
    }

    /** Joins the step that a gesture has made if that is still the last. */
    void edit(
            OpenLevel level,
            ClosedLevels closed,
            Gesture gesture,
            String label,
            UnaryOperator<Kinds> edit,
            Runnable then) {
        Kinds before = kindsOf(level, closed);
        bench.disk().run("Could not " + label.toLowerCase(Locale.ROOT), () -> edit.apply(before), after -> {
            if (!bench.workspace().levels().contains(level)) {
                return;
            }
            bench.workspace().show(level);
            if (!closed.around(level).project().equals(before.project())) {
                // Something else was edited meanwhile.
                edit(level, closed, gesture, label, edit, then);
                return;
            }
            gesture.run(() -> bench.allLevels().commit(level, closed, label, after.project()));
            then.run();
        });
    }

    void edit(OpenLevel level, String label, UnaryOperator<Kinds> edit, Runnable then) {
        survey(level, (closed, all) -> edit(level, closed, label, edit, then));
    }

    private static Kinds kindsOf(OpenLevel level, ClosedLevels closed) {
        return Kinds.of(level).withProject(closed.around(level).project());
    }
}
