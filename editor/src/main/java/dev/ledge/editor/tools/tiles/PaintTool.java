package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.Flood;
import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.TileEdits;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.editor.tools.ToolRole;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Paints the kit's stamp or terrain, or erases, in one of four shapes. */
public final class PaintTool implements TileTool {
    private static final Ink ERASER = new Ink.Eraser();

    private final TileKit kit;
    private final Shape shape;
    private final boolean erases;

    /** Where the last free stroke ended, in the level, for Shift to draw a line from. */
    private @Nullable Vec lastEnd;

    /** What a drag or a click covers. */
    public enum Shape {
        FREE,
        LINE,
        RECTANGLE,
        FILL
    }

    PaintTool(TileKit kit, Shape shape, boolean erases) {
        this.kit = kit;
        this.shape = shape;
        this.erases = erases;
    }

    public Shape shape() {
        return shape;
    }

    public boolean erases() {
        return erases;
    }

    @Override
    public String hint(OpenLevel level) {
        if (erases) {
            return TileKit.obstacle(level)
                    .orElse(
                            "Drag to erase tiles; with the right button, a rectangle of them. [ and ] change the size.");
        }
        String use =
                switch (shape) {
                    case FREE -> "Drag to paint. Shift+click draws a line.";
                    case LINE -> "Drag out a line. Shift keeps it straight.";
                    case RECTANGLE -> "Drag out a rectangle. Shift keeps it square.";
                    case FILL -> "Click to fill all the like cells around.";
                };
        return TileKit.obstacle(level)
                .orElse(
                        kit.usesTerrain()
                                ? Names.label(kit.terrain().terrain()) + ": " + use
                                        + " The right button erases. Alt+click picks."
                                : use + " Right-drag captures a stamp. X and Y flip, Z turns.");
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        if (pointer.reachesLower() && !erases) {
            return new PickTool(kit).press(level, pointer);
        }
        return begin(level, pointer, shape, ink());
    }

    @Override
    public boolean usesRightButton(OpenLevel level) {
        return true;
    }

    @Override
    public @Nullable Drag pressRight(OpenLevel level, Pointer pointer) {
        if (erases || kit.usesTerrain()) {
            return begin(level, pointer, erases ? Shape.RECTANGLE : shape, ERASER);
        }
        return PickTool.capturing(kit, level, pointer, false);
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (pointer == null || TileKit.obstacle(level).isPresent()) {
            return;
        }
        TileLayer layer = kit.layerIn(level);
        Ink ink = ink();
        Nib nib = shape == Shape.FREE || shape == Shape.LINE ? Nib.of(ink, kit.brushSize()) : new Nib(1, 1, false);
        Spot corner = nib.cornerAt(layer, pointer.at());
        Spot origin =
                lineStart(pointer).map(start -> nib.cornerAt(layer, start)).orElse(corner);
        List<CellArea> areas = nib.along(origin, origin, corner);
        Box outline = layer.boxOf(areas.get(areas.size() - 1));
        if (shape == Shape.FILL) {
            CellArea reach = Ghost.inView(layer, overlay)
                    .intersection(TileEdits.cellsOf(layer, level.level().bounds()));
            areas = Flood.from(layer, level.catalog().definitions(), reach, corner, Ghost.MOST_CELLS)
                    .orElse(areas);
        }
        Ghost.paint(level, layer, ink, origin, areas, overlay);
        overlay.highlight(outline);
    }

    @Override
    public boolean takes(OpenLevel level, ToolCommand command) {
        return TileTool.super.takes(level, command)
                || command == ToolCommand.SELECT_ALL
                || (TileKit.transforms(command) && !erases && !kit.usesTerrain());
    }

    @Override
    public void perform(OpenLevel level, ToolCommand command) {
        if (command == ToolCommand.SELECT_ALL) {
            kit.selectAll(level);
        } else {
            kit.transform(command);
        }
    }

    @Override
    public boolean hasRole(ToolRole role) {
        return erases ? role == ToolRole.ERASE : role == ToolRole.PLACE && shape == Shape.FREE && !kit.usesTerrain();
    }

    private Ink ink() {
        return erases ? ERASER : kit.ink();
    }

    private Optional<Vec> lineStart(Pointer pointer) {
        return Optional.ofNullable(lastEnd).filter(unused -> pointer.adds());
    }

    private @Nullable Drag begin(OpenLevel level, Pointer pointer, Shape how, Ink ink) {
        if (!kit.mayEdit(level)) {
            return null;
        }
        TileLayer layer = kit.layerIn(level);
        if (how == Shape.FILL) {
            kit.commit(
                    level,
                    ink.equals(ERASER) ? "Erase tiles" : "Fill tiles",
                    layer,
                    before -> TileEdits.fill(
                            before, level.catalog().definitions(), layer, ink, Spot.at(layer, pointer.at())));
            return null;
        }
        Drag drag = how == Shape.FREE
                ? new BrushDrag(kit, level, layer, ink, lineStart(pointer).orElse(pointer.at()), end -> lastEnd = end)
                : new ShapeDrag(kit, level, layer, ink, how == Shape.LINE, pointer.at());
        drag.move(pointer);
        return drag;
    }
}
