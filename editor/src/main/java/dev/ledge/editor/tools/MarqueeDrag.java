package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Selects what a dragged rectangle touches. */
final class MarqueeDrag implements Drag {
    private final OpenLevel level;
    private final Vec start;
    private final Set<String> kept;
    private final Selection onClick;
    private @Nullable Box band;

    MarqueeDrag(OpenLevel level, Pointer pointer) {
        this(level, pointer, pointer.adds() ? level.selection() : Selection.NONE);
    }

    /** Starts a marquee that selects {@code onClick} instead if the mouse does not move. */
    MarqueeDrag(OpenLevel level, Pointer pointer, Selection onClick) {
        this.level = level;
        this.start = pointer.at();
        this.kept = pointer.adds() ? level.selection().objects() : Set.of();
        this.onClick = onClick;
    }

    @Override
    public void move(Pointer pointer) {
        if (band != null || pointer.hasLeft(start)) {
            band = Box.between(start, pointer.at());
        }
    }

    @Override
    public void release(Pointer pointer) {
        move(pointer);
        level.select(
                band == null
                        ? onClick
                        : Selection.of(Stream.concat(
                                        kept.stream(),
                                        Picker.in(level, band).stream().map(placed -> Picker.taken(level, placed.id())))
                                .toList()));
    }

    @Override
    public void paint(Overlay overlay) {
        if (band != null) {
            Picker.in(level, band).forEach(placed -> overlay.highlight(placed.footprint()));
            overlay.band(band);
        }
    }
}
