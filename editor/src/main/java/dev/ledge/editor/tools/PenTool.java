package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.ShapeEdits;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Draws a polygon, a line, or the path of the selected object, a click for each point. */
public final class PenTool implements Tool {
    private final Toolbox toolbox;
    private final Makes makes;
    private final List<Vec> points = new ArrayList<>();

    /** What the points become. */
    public enum Makes {
        POLYGON,
        LINE,
        PATH
    }

    public PenTool(Toolbox toolbox, Makes makes) {
        this.toolbox = toolbox;
        this.makes = makes;
    }

    public Makes makes() {
        return makes;
    }

    @Override
    public String hint(OpenLevel level) {
        if (makes == Makes.PATH && follower(level).isEmpty()) {
            return "Click the object or the group that is to follow a path.";
        }
        String ending =
                switch (makes) {
                    case POLYGON -> "Click each corner. Click the first again, or press Enter, to finish.";
                    case LINE -> "Drag a straight line, or click each point. Double-click or press Enter to finish.";
                    case PATH ->
                        "Click where it is to go. Double-click or press Enter to finish; click the object to make a loop.";
                };
        return obstacle(level).orElse(ending + " Backspace takes back a point, Shift keeps to 15°, Esc gives up.");
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer first) {
        if (makes == Makes.PATH && follower(level).isEmpty()) {
            level.select(Selection.of(Picker.under(level, first).stream()
                    .limit(1)
                    .map(placed -> Picker.taken(level, placed.id()))
                    .toList()));
            return null;
        }
        if (obstacle(level).isPresent()) {
            return null;
        }
        return new Drag() {
            private final Vec pressed = next(level, first);
            private Pointer last = first;

            @Override
            public void move(Pointer pointer) {
                last = pointer;
            }

            @Override
            public void release(Pointer pointer) {
                last = pointer;
                if (closes(level, pointer)) {
                    finish(level, true);
                    return;
                }
                boolean stroke = isStroke();
                added().stream()
                        .filter(point -> points.isEmpty() || !point.equals(points.get(points.size() - 1)))
                        .forEach(points::add);
                if (stroke && makes == Makes.LINE) {
                    finish(level, false);
                }
            }

            @Override
            public void paint(Overlay overlay) {
                paintThrough(level, added(), overlay);
            }

            /** Whether it is a drag that gives the first two points at once. */
            private boolean isStroke() {
                return stops(level).isEmpty() && last.hasLeft(first.at());
            }

            private List<Vec> added() {
                return isStroke() ? List.of(pressed, from(pressed, last, Vec.ZERO)) : List.of(next(level, last));
            }
        };
    }

    @Override
    public boolean doubleClick(OpenLevel level, Pointer pointer) {
        boolean ends = isEnough() && points.get(points.size() - 1).equals(next(level, pointer));
        if (ends) {
            finish(level, false);
        }
        return ends;
    }

    @Override
    public boolean usesRightButton(OpenLevel level) {
        return isEnough();
    }

    @Override
    public @Nullable Drag pressRight(OpenLevel level, Pointer pointer) {
        finish(level, false);
        return null;
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (makes != Makes.PATH || follower(level).isPresent()) {
            paintThrough(
                    level,
                    pointer == null
                            ? List.of()
                            : List.of(closes(level, pointer) ? stops(level).get(0) : next(level, pointer)),
                    overlay);
        }
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return closes(level, pointer) ? Cursor.HAND : Cursor.CROSSHAIR;
    }

    @Override
    public boolean takes(OpenLevel level, ToolCommand command) {
        return (command == ToolCommand.CONFIRM && isEnough()) || (command == ToolCommand.DELETE && !points.isEmpty());
    }

    @Override
    public void perform(OpenLevel level, ToolCommand command) {
        if (command == ToolCommand.CONFIRM) {
            finish(level, false);
        } else {
            points.remove(points.size() - 1);
        }
    }

    private void paintThrough(OpenLevel level, List<Vec> more, Overlay overlay) {
        List<Vec> all = Stream.concat(stops(level).stream(), more.stream()).toList();
        follower(level)
                .ifPresent(marked -> more.forEach(point -> overlay.highlight(
                        marked.box().moved(point.minus(marked.box().centre())))));
        overlay.line(all);
        all.forEach(point -> overlay.point(point, true));
    }

    private void finish(OpenLevel level, boolean closed) {
        Catalog catalog = level.catalog();
        if (isEnough() && makes == Makes.PATH) {
            follower(level)
                    .ifPresent(marked -> level.edit(
                            "Draw path",
                            before -> ShapeEdits.setPath(
                                    before,
                                    catalog,
                                    marked.object().id(),
                                    points.stream()
                                            .map(point ->
                                                    point.minus(marked.box().centre()))
                                            .toList(),
                                    closed)));
        } else if (isEnough()) {
            String shape = closed || makes == Makes.POLYGON ? ShapeProperties.POLYGON : ShapeProperties.LINE;
            ShapeTool.add(
                    level,
                    shape,
                    ShapeEdits.through(catalog, ShapeEdits.create(catalog, shape, new Box(0, 0, 1, 1)), points, false));
        }
        toolbox.select();
    }

    private boolean isEnough() {
        return points.size()
                >= switch (makes) {
                    case POLYGON -> 3;
                    case LINE -> 2;
                    case PATH -> 1;
                };
    }

    /** Whether a click here comes back to the start. */
    private boolean closes(OpenLevel level, Pointer pointer) {
        List<Vec> stops = stops(level);
        return makes != Makes.LINE
                && stops.size() >= 3
                && (Marked.isAt(pointer, stops.get(0))
                        || next(level, pointer).equals(stops.get(0))
                        || follower(level)
                                .filter(marked -> marked.box().contains(pointer.at()))
                                .isPresent());
    }

    private Vec next(OpenLevel level, Pointer pointer) {
        List<Vec> stops = stops(level);
        // A path snaps by its way from the start, as the object does not lie on the grid by its middle.
        return stops.isEmpty()
                ? pointer.snap().round(pointer.at())
                : from(stops.get(stops.size() - 1), pointer, makes == Makes.PATH ? stops.get(0) : Vec.ZERO);
    }

    private static Vec from(Vec last, Pointer pointer, Vec gridOrigin) {
        Vec way = pointer.at().minus(last);
        return pointer.adds()
                ? last.plus(Snap.OFF.round(Vec.polar(
                        Math.rint(way.angle() / RotateDrag.NOTCH) * RotateDrag.NOTCH,
                        pointer.snap().round(way.length()))))
                : gridOrigin.plus(pointer.snap().round(pointer.at().minus(gridOrigin)));
    }

    /** The points so far, after the start of a path. */
    private List<Vec> stops(OpenLevel level) {
        return Stream.concat(follower(level).map(marked -> marked.box().centre()).stream(), points.stream())
                .toList();
    }

    private Optional<Marked> follower(OpenLevel level) {
        return makes == Makes.PATH && level.selection().objects().size() == 1
                ? Marked.in(level).stream().findFirst()
                : Optional.empty();
    }

    private Optional<String> obstacle(OpenLevel level) {
        return makes == Makes.PATH ? Optional.empty() : Picker.obstacleToAdding(level);
    }
}
