package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.render.Placed;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Selects by click or marquee, moves by dragging, and resizes by handles. */
public final class SelectTool implements Tool {
    @Override
    public String hint(OpenLevel level) {
        return level.selection().objects().isEmpty()
                ? "Click or drag to select. Space or the middle button pans. Pick a kind in the Library to place it."
                : "Drag to move, or drag a handle to resize. Arrows nudge. Shift adds, Alt reaches lower, Ctrl frees from the grid.";
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        Optional<Handle> handle = handleUnder(level, pointer);
        if (handle.isPresent()) {
            return new ResizeDrag(level, handle.get(), pointer);
        }
        List<Placed> stack = Picker.under(level, pointer);
        if (stack.isEmpty()) {
            return new MarqueeDrag(level, pointer);
        }
        Set<String> selected = level.selection().objects();
        int firstSelected = IntStream.range(0, stack.size())
                .filter(i -> selected.contains(stack.get(i).id()))
                .findFirst()
                .orElse(-1);
        Placed clicked = stack.get(pointer.reachesLower() ? (Math.max(0, firstSelected) + 1) % stack.size() : 0);
        if (pointer.adds()) {
            Set<String> toggled = new LinkedHashSet<>(selected);
            if (!toggled.remove(clicked.id())) {
                toggled.add(clicked.id());
            }
            return new MarqueeDrag(level, pointer, Selection.of(toggled));
        }
        Selection onClick = Selection.of(List.of(clicked.id()));
        // Pressing on the selection keeps it, so that it can be dragged even from behind something else.
        if (firstSelected >= 0 && !pointer.reachesLower()) {
            return new MoveDrag(level, stack.get(firstSelected), pointer, onClick);
        }
        level.select(onClick);
        return new MoveDrag(level, clicked, pointer, onClick);
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (pointer != null && handleUnder(level, pointer).isEmpty()) {
            Picker.under(level, pointer).stream().findFirst().ifPresent(placed -> overlay.highlight(placed.box()));
        }
        frame(level).ifPresent(box -> Handle.of(box, overlay.zoom()).forEach(handle -> overlay.handle(handle.on(box))));
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return handleUnder(level, pointer).map(Handle::cursor).orElse(Cursor.DEFAULT);
    }

    private static Optional<Handle> handleUnder(OpenLevel level, Pointer pointer) {
        return pointer.reachesLower() ? Optional.empty() : frame(level).flatMap(box -> Handle.under(box, pointer));
    }

    private static Optional<Box> frame(OpenLevel level) {
        return Picker.editable(level).stream().map(level::shownBox).reduce(Box::union);
    }

    @Override
    public boolean hasRole(ToolRole role) {
        return role == ToolRole.SELECT;
    }
}
