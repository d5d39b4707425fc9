package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Vec;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Edits the points of the selected polygon, line or path, with the mouse or the keys. */
final class PointTool implements Tool {
    private final Toolbox toolbox;
    /** The point that the keys act on. It may be past the end, after an undo. */
    private int chosen;

    PointTool(Toolbox toolbox) {
        this.toolbox = toolbox;
    }

    @Override
    public String hint(OpenLevel level) {
        return "Drag a point, or a hollow one to add. Enter takes the next point; arrows move it, Delete removes it, Ctrl+D adds one after it. Esc ends.";
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        Drag drag = marks(level)
                .map(marks -> marks.press(pointer, index -> chosen = index))
                .orElse(null);
        if (drag == null) {
            toolbox.select();
            return toolbox.press(level, pointer);
        }
        return new Drag() {
            @Override
            public void move(Pointer at) {
                drag.move(at);
            }

            @Override
            public void release(Pointer at) {
                drag.release(at);
            }

            @Override
            public void paint(Overlay overlay) {
                PointTool.this.paint(level, null, overlay);
            }
        };
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        marks(level).ifPresent(marks -> {
            marks.paint(overlay);
            marks.course().points().stream().skip(chosenOf(marks)).findFirst().ifPresent(overlay::handle);
        });
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return marks(level)
                        .filter(marks -> marks.press(pointer, index -> {}) != null)
                        .isPresent()
                ? Cursor.HAND
                : Cursor.DEFAULT;
    }

    @Override
    public boolean takes(OpenLevel level, ToolCommand command) {
        return (command == ToolCommand.CONFIRM || command == ToolCommand.DELETE || command == ToolCommand.DUPLICATE)
                && marks(level).isPresent();
    }

    @Override
    public void perform(OpenLevel level, ToolCommand command) {
        PointMarks marks = marks(level).orElseThrow();
        int index = chosenOf(marks);
        int count = marks.course().points().size();
        if (command == ToolCommand.CONFIRM) {
            chosen = (index + 1) % Math.max(1, count);
        } else if (command == ToolCommand.DELETE) {
            level.edit("Remove " + marks.course().noun(), marks.without(index));
        } else {
            int next = Math.min(count, index + 1);
            Vec beside = Stream.concat(
                            marks.course().points().stream().skip(index), marks.course().fixedStart().stream())
                    .findFirst()
                    .orElse(Vec.ZERO)
                    .plus(new Vec(toolbox.gridSizeProperty().get(), 0));
            chosen = next;
            level.edit(
                    "Add " + marks.course().noun(),
                    marks.adding(next, marks.gaps(1).getOrDefault(next, beside)));
        }
    }

    @Override
    public boolean nudge(OpenLevel level, Vec direction, boolean far) {
        Optional<PointMarks> found =
                marks(level).filter(marks -> !marks.course().points().isEmpty());
        found.ifPresent(marks -> level.editAgain(
                "Nudge " + marks.course().noun(),
                marks.moving(
                        chosenOf(marks),
                        marks.course()
                                .points()
                                .get(chosenOf(marks))
                                .plus(direction.times(
                                        far ? toolbox.gridSizeProperty().get() : 1)))));
        return found.isPresent();
    }

    private int chosenOf(PointMarks marks) {
        return Math.max(0, Math.min(chosen, marks.course().points().size() - 1));
    }

    private static Optional<PointMarks> marks(OpenLevel level) {
        return Marked.in(level).stream().findFirst().flatMap(Course::of).map(course -> new PointMarks(level, course));
    }
}
