package dev.ledge.editor.shell;

import dev.ledge.editor.document.ClosedLevels;
import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.kinds.Kinds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Makes the edits that must reach every level of a project, open or not. Reading and editing are done in the background. */
final class ProjectEdits {
    private final Workbench bench;

    ProjectEdits(Workbench bench) {
        this.bench = bench;
    }

    /** Reads the levels that have no tab, and passes on the project with all its levels if this one is still in front. */
    void survey(OpenLevel level, BiConsumer<ClosedLevels, Kinds> then) {
        Optional<Path> file = level.projectFile();
        if (file.isEmpty()) {
            then.accept(ClosedLevels.NONE, Kinds.of(level));
            return;
        }
        Set<Path> open = bench.workspace().levels().stream()
                .flatMap(each -> each.file().stream())
                .collect(Collectors.toSet());
        bench.disk().run("Could not read the project", () -> ClosedLevels.read(file.get(), open), closed -> {
            if (isInFront(level)) {
                then.accept(
                        closed, Kinds.of(level).withProject(closed.around(level).project()));
            }
        });
    }

    /** Makes one undo step, and tells of the other levels that now need saving or could not be reached. */
    void edit(OpenLevel level, ClosedLevels closed, String label, UnaryOperator<Kinds> edit, Runnable then) {
        edit(level, closed, new Gesture(level), label, edit, then);
    }

    /** The same, joining the step that a gesture has made if that is still the last. */
    void edit(
            OpenLevel level,
            ClosedLevels closed,
            Gesture gesture,
            String label,
            UnaryOperator<Kinds> edit,
            Runnable then) {
        Kinds before = Kinds.of(level).withProject(closed.around(level).project());
        bench.disk().run("Could not " + label.toLowerCase(Locale.ROOT), () -> edit.apply(before), after -> {
            if (!isInFront(level)) {
                return;
            }
            if (!closed.around(level).project().equals(before.project())) {
                // Something else was edited meanwhile.
                edit(level, closed, gesture, label, edit, then);
                return;
            }
            List<String> others = new ArrayList<>();
            gesture.run(() -> others.addAll(closed.commit(bench.workspace(), level, label, after.project())));
            then.run();
            if (!others.isEmpty() || !closed.unreadable().isEmpty()) {
                bench.notices()
                        .succeed(
                                "Other levels",
                                others.isEmpty()
                                        ? "Some could not be read, and are unchanged."
                                        : "Also changed: " + String.join(", ", others)
                                                + ". They are open in tabs; Save All saves them.",
                                closed.unreadable().stream()
                                        .map(problem -> "Not changed: " + problem)
                                        .toList());
            }
        });
    }

    void edit(OpenLevel level, String label, UnaryOperator<Kinds> edit, Runnable then) {
        survey(level, (closed, all) -> edit(level, closed, label, edit, then));
    }

    private boolean isInFront(OpenLevel level) {
        return bench.workspace().current().equals(Optional.of(level));
    }
}
