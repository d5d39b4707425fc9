package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.Stamp;
import dev.ledge.editor.document.tiles.TileClipping;
import dev.ledge.editor.document.tiles.TileEdits;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.Map;
import javafx.scene.Cursor;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;

/** Selects a rectangle of the active layer's tiles, to move, flip, copy or delete. */
public final class TileSelectTool implements TileTool {
    private final TileKit kit;
    private @Nullable Held held;

    /**
     * Selected tiles. They float over the layer as it was when they were lifted, so that moving them on again gives
     * back whatever they covered.
     *
     * @param under the layer when they were lifted
     * @param vacated the cells that they have left; none if they are a copy
     * @param result the layer's cells with them where they are now
     */
    private record Held(OpenLevel level, TileLayer under, CellArea vacated, Stamp stamp, Spot corner, TileGrid result) {
        static Held lift(OpenLevel level, TileLayer layer, CellArea area) {
            return new Held(level, layer, area, Stamp.capture(layer, area), Spot.cornerOf(area), layer.grid());
        }

        CellArea area() {
            return corner.area(stamp.columns(), stamp.rows());
        }

        Held placed(Stamp tiles, Spot at) {
            return new Held(level, under, vacated, tiles, at, result);
        }

        Held copied(TileLayer layer) {
            return new Held(level, layer, CellArea.NONE, stamp, corner, result);
        }

        Level in(Level before) {
            return TileEdits.replace(before, level.catalog().definitions(), under, vacated, stamp, corner);
        }
    }

    public TileSelectTool(TileKit kit) {
        this.kit = kit;
    }

    @Override
    public String hint(OpenLevel level) {
        return TileKit.obstacle(level)
                .orElse(
                        level.activeTileLayer().isEmpty()
                                ? "There are no tiles to select yet. Pick a terrain in the Tiles panel, and paint."
                                : "Drag to select tiles, then drag them; Alt copies. Arrows nudge, X and Y flip, Z turns. Cut, Copy and Delete work on them.");
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        TileLayer layer = level.activeTileLayer().orElse(null);
        if (layer == null || !kit.mayEdit(level)) {
            return null;
        }
        Spot start = Spot.at(layer, pointer.at());
        Held current = current(level);
        return current != null && current.area().contains(start.column(), start.row())
                ? moving(pointer.reachesLower() ? current.copied(layer) : current, start)
                : selecting(level, layer, start);
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        Held current = current(level);
        if (current != null) {
            overlay.band(current.under().boxOf(current.area()));
        }
        if (pointer != null && !isOverSelection(level, pointer)) {
            level.activeTileLayer()
                    .ifPresent(layer -> overlay.highlight(
                            layer.boxOf(Spot.at(layer, pointer.at()).area(1, 1))));
        }
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return isOverSelection(level, pointer) ? Cursor.MOVE : Cursor.CROSSHAIR;
    }

    @Override
    public boolean takes(OpenLevel level, ToolCommand command) {
        return switch (command) {
            case DELETE -> true;
            case PASTE, CONFIRM -> false;
            case SELECT_ALL ->
                level.activeTileLayer().filter(LayerEdits::isOpen).isPresent();
            default -> current(level) != null;
        };
    }

    @Override
    public void perform(OpenLevel level, ToolCommand command) {
        TileLayer layer = level.activeTileLayer().orElse(null);
        Held current = current(level);
        if (layer != null && command == ToolCommand.SELECT_ALL) {
            held = Held.lift(
                    level, layer, TileEdits.cellsOf(layer, level.level().bounds()));
        } else if (layer != null && current != null) {
            switch (command) {
                case COPY -> copy(current);
                case CUT -> {
                    copy(current);
                    delete(current, "Cut tiles");
                }
                case DELETE -> delete(current, "Delete tiles");
                case DUPLICATE ->
                    put(
                            current.copied(layer)
                                    .placed(
                                            current.stamp(),
                                            current.corner()
                                                    .plus(current.stamp().columns(), 0)),
                            "Duplicate tiles",
                            false);
                case SELECT_NONE, ESCAPE -> held = null;
                default ->
                    put(
                            current.placed(TileKit.transformed(current.stamp(), command), current.corner()),
                            command == ToolCommand.FLIP_ACROSS || command == ToolCommand.FLIP_OVER
                                    ? "Flip tiles"
                                    : "Rotate tiles",
                            false);
            }
        }
    }

    @Override
    public boolean nudge(OpenLevel level, Vec direction, boolean far) {
        Held current = current(level);
        if (current != null) {
            Stamp stamp = current.stamp();
            Spot to = current.corner().plus((int) (direction.x() * (far ? stamp.columns() : 1)), (int)
                    (direction.y() * (far ? stamp.rows() : 1)));
            put(current.placed(stamp, to), "Nudge tiles", true);
        }
        return current != null;
    }

    /** What is selected in a level. After any other change to the layer, such as an undo, the tiles are lifted afresh. */
    private @Nullable Held current(OpenLevel level) {
        TileLayer layer = level.activeTileLayer().filter(LayerEdits::isOpen).orElse(null);
        Held was = held;
        if (was == null
                || was.level() != level
                || layer == null
                || !layer.id().equals(was.under().id())) {
            return null;
        }
        if (!layer.grid().equals(was.result())
                || !layer.props().equals(was.under().props())
                || !layer.tilesets().equals(was.under().tilesets())) {
            boolean undone =
                    layer.grid().equals(was.under().grid()) && !was.vacated().isEmpty();
            held = Held.lift(level, layer, undone ? was.vacated() : was.area());
        }
        return held;
    }

    private boolean isOverSelection(OpenLevel level, Pointer pointer) {
        Held current = current(level);
        return current != null && current.under().boxOf(current.area()).contains(pointer.at());
    }

    private Drag selecting(OpenLevel level, TileLayer layer, Spot start) {
        boolean hadSelection = current(level) != null;
        held = null;
        // A click beside a selection only lets go of it.
        return new SpanDrag(
                layer,
                start,
                span -> held = hadSelection && span.equals(start.area(1, 1)) ? null : Held.lift(level, layer, span));
    }

    private Drag moving(Held grabbed, Spot start) {
        OpenLevel level = grabbed.level();
        return new Drag() {
            private Held shown = grabbed;

            @Override
            public void move(Pointer pointer) {
                Spot at = Spot.at(grabbed.under(), pointer.at());
                Spot corner = grabbed.corner().plus(at.column() - start.column(), at.row() - start.row());
                if (!corner.equals(shown.corner())) {
                    shown = grabbed.placed(grabbed.stamp(), corner);
                    if (!Ghost.isTooLarge(shown.area())) {
                        kit.attempt(level, () -> level.preview(shown::in));
                    }
                }
            }

            @Override
            public void release(Pointer pointer) {
                move(pointer);
                if (shown.corner().equals(grabbed.corner())) {
                    level.endPreview();
                } else {
                    put(shown, shown.vacated().isEmpty() ? "Copy tiles" : "Move tiles", false);
                }
            }

            @Override
            public void paint(Overlay overlay) {
                overlay.band(shown.under().boxOf(shown.area()));
            }
        };
    }

    private void put(Held next, String label, boolean continues) {
        OpenLevel level = next.level();
        kit.attempt(level, () -> {
            Level after = next.in(level.level());
            if (after.layer(next.under().id()) instanceof TileLayer layer) {
                held = new Held(level, next.under(), next.vacated(), next.stamp(), next.corner(), layer.grid());
            }
            if (continues) {
                level.editAgain(label, before -> after);
            } else {
                level.edit(label, before -> after);
            }
        });
    }

    private void delete(Held current, String label) {
        held = null;
        kit.commit(
                current.level(),
                label,
                current.under(),
                before -> TileEdits.paint(
                        before,
                        current.level().catalog().definitions(),
                        current.under(),
                        new Ink.Eraser(),
                        Spot.ORIGIN,
                        List.of(current.vacated())));
    }

    private static void copy(Held current) {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        TileClipping.of(
                                        current.stamp(),
                                        current.level().catalog().definitions())
                                .text()));
    }
}
