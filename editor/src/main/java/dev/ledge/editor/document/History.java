package dev.ledge.editor.document;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A project and the edits that led to it. Undo puts back earlier values, so it covers every edit there can be.
 *
 * <p>Each level sees only the steps that changed it or the project's own file, so undoing in one tab leaves the others
 * alone. Steps that share a file are always undone in order.
 */
final class History {
    private static final int MOST_STEPS = 2000;

    private final List<Step> done = new ArrayList<>();
    /** The next step to redo is last. */
    private final List<Step> undone = new ArrayList<>();

    private Project project;

    /** The gesture whose edits are being made just now. */
    private @Nullable Gesture gesture;

    History(Project project) {
        this.project = project;
    }

    Project project() {
        return project;
    }

    /** Brings in a level that was opened, which is no edit. */
    void attach(String key, Level level) {
        project = project.withLevel(key, level);
    }

    /** Lets go of a level that was closed, and of the steps that concern it alone. */
    void detach(String key) {
        project = project.withoutLevel(key);
        done.removeIf(step -> step.files().equals(Set.of(key)));
        undone.removeIf(step -> step.files().equals(Set.of(key)));
    }

    /**
     * Moves on to the step's result. A step that changes nothing is not kept.
     *
     * @param continues whether to join it to the step before, if that has the same label, files and selection
     */
    void add(Step step, boolean continues) {
        if (step.files().isEmpty()) {
            return;
        }
        Step last = done.isEmpty() ? null : done.get(done.size() - 1);
        Step kept = step;
        if (last != null && last.after().equals(project) && (isOfGesture(last) || (continues && repeats(step, last)))) {
            done.remove(done.size() - 1);
            kept = Step.between(last.label(), last.before(), step.after(), last.selectedBefore(), step.selectedAfter());
        }
        if (gesture != null) {
            gesture.step = kept;
        }
        project = step.after();
        if (!kept.files().isEmpty()) {
            done.add(kept);
        }
        if (done.size() > MOST_STEPS) {
            done.remove(0);
        }
        dropRedoAfterChanging(step.files());
    }

    /** Makes a change hold now and in every step, as if it had always been so. */
    void amend(UnaryOperator<Project> change) {
        UnaryOperator<Step> amended = step -> new Step(
                step.label(),
                change.apply(step.before()),
                change.apply(step.after()),
                step.files(),
                step.selectedBefore(),
                step.selectedAfter());
        done.replaceAll(amended);
        undone.replaceAll(amended);
        project = change.apply(project);
    }

    /** Runs edits whose steps join the one that the gesture has made so far. */
    void within(Gesture current, Runnable edits) {
        gesture = current;
        try {
            edits.run();
        } finally {
            gesture = null;
        }
    }

    /** Takes back the newest step that this level sees, and returns it. */
    Optional<Step> undo(String key) {
        return move(key, done, undone, Step::before);
    }

    Optional<Step> redo(String key) {
        return move(key, undone, done, Step::after);
    }

    /** The labels of the steps that this level can undo, oldest first. */
    List<String> undoLabels(String key) {
        return labels(done, key);
    }

    /** The labels of the steps that this level can redo, next first. */
    List<String> redoLabels(String key) {
        List<String> labels = new ArrayList<>(labels(undone, key));
        Collections.reverse(labels);
        return labels;
    }

    private boolean isOfGesture(Step step) {
        return gesture != null && step.equals(gesture.step);
    }

    private static boolean repeats(Step step, Step last) {
        return last.label().equals(step.label())
                && last.files().equals(step.files())
                && last.selectedAfter().equals(step.selectedBefore());
    }

    private Optional<Step> move(String key, List<Step> from, List<Step> to, Function<Step, Project> source) {
        Set<String> seen = Set.of(key, Step.PROJECT_FILE);
        int chosen = -1;
        for (int i = 0; i < from.size(); i++) {
            if (from.get(i).touchesAny(seen)
                    || (chosen >= 0 && from.get(i).touchesAny(from.get(chosen).files()))) {
                chosen = i;
            }
        }
        if (chosen < 0) {
            return Optional.empty();
        }
        Step step = from.remove(chosen);
        to.add(step);
        project = step.restore(project, source.apply(step));
        return Optional.of(step);
    }

    private void dropRedoAfterChanging(Set<String> files) {
        Set<String> stale = new HashSet<>(files);
        for (int i = undone.size() - 1; i >= 0; i--) {
            if (undone.get(i).touchesAny(stale)) {
                stale.addAll(undone.remove(i).files());
            }
        }
    }

    private static List<String> labels(List<Step> steps, String key) {
        Set<String> seen = Set.of(key, Step.PROJECT_FILE);
        return steps.stream()
                .filter(step -> step.touchesAny(seen))
                .map(Step::label)
                .toList();
    }
}
