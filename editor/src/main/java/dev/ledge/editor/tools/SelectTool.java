package dev.ledge.editor.tools;

import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.render.Placed;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Selects by click or marquee, moves by dragging, resizes and turns by handles, and opens groups, outlines and texts. */
public final class SelectTool implements Tool {
    private final Toolbox toolbox;
    private @Nullable Framed framed;

    /** The frame of a selection, kept since working it out reads every selected object. */
    private record Framed(Level shown, Selection selection, Optional<Footprint> frame) {}

    SelectTool(Toolbox toolbox) {
        this.toolbox = toolbox;
    }

    @Override
    public String hint(OpenLevel level) {
        if (BackdropDrag.selected(level).isPresent()) {
            return "Drag or use the arrows to move the backdrop. Set its picture, repeat and parallax in the Inspector.";
        }
        if (level.selection().objects().isEmpty()) {
            return "Click or drag to select. Space or the middle button pans. Pick a kind in the Library to place it.";
        }
        String opening = only(level).map(object -> opening(level, object)).orElse("");
        return (opening.isEmpty() ? "" : opening + ". ")
                + (Picker.entered(level).isEmpty() ? "" : "Esc leaves the group. ")
                + "Drag to move; handles resize, and the knob rotates. Arrows nudge. Shift adds, Alt reaches lower, Ctrl stops snapping.";
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        Footprint frame = pointer.reachesLower() ? null : frame(level).orElse(null);
        if (frame != null) {
            Optional<Handle> handle = Handle.under(frame, pointer);
            if (handle.isPresent()) {
                return new ResizeDrag(level, frame, handle.get(), pointer);
            }
            if (Handle.isOnKnob(frame, pointer)) {
                return new RotateDrag(level, frame, pointer);
            }
        }
        List<String> stack = stackUnder(level, pointer);
        Optional<ImageLayer> backdrop = BackdropDrag.selected(level);
        if (stack.isEmpty()) {
            return backdrop.isPresent() && !pointer.adds()
                    ? new BackdropDrag(level, backdrop.get(), pointer)
                    : new MarqueeDrag(level, pointer);
        }
        Set<String> selected = level.selection().objects();
        int firstSelected = IntStream.range(0, stack.size())
                .filter(i -> selected.contains(stack.get(i)))
                .findFirst()
                .orElse(-1);
        String clicked = stack.get(pointer.reachesLower() ? (Math.max(0, firstSelected) + 1) % stack.size() : 0);
        if (pointer.adds()) {
            Set<String> toggled = new LinkedHashSet<>(selected);
            if (!toggled.remove(clicked)) {
                toggled.add(clicked);
            }
            return new MarqueeDrag(level, pointer, Selection.of(toggled));
        }
        Selection onClick = Selection.of(List.of(clicked));
        // Pressing on the selection keeps it, so that it can be dragged even from behind something else.
        if (firstSelected >= 0 && !pointer.reachesLower()) {
            return new MoveDrag(level, stack.get(firstSelected), pointer, onClick);
        }
        level.select(onClick);
        return new MoveDrag(level, clicked, pointer, onClick);
    }

    @Override
    public boolean doubleClick(OpenLevel level, Pointer pointer) {
        LevelObject object = only(level).orElse(null);
        if (object == null || pointer.adds() || pointer.reachesLower()) {
            return false;
        }
        for (Placed placed : Picker.under(level, pointer)) {
            String inner = placed.id();
            if (inner.equals(object.id())) {
                // A path's points are there to drag already, so a quick second press on its follower is just a move.
                Props resolved = level.catalog().resolve(object);
                return (ShapeProperties.hasPoints(resolved) || ShapeProperties.hasText(resolved))
                        && open(level, object);
            }
            for (LevelObject group : GroupEdits.ancestors(level.level(), level.catalog(), inner)) {
                if (group.id().equals(object.id())) {
                    level.select(Selection.of(List.of(inner)));
                    // The press goes on, so that the child can be dragged at once.
                    return false;
                }
                inner = group.id();
            }
        }
        return false;
    }

    @Override
    public boolean takes(OpenLevel level, ToolCommand command) {
        return switch (command) {
            case CONFIRM ->
                only(level).filter(object -> !opening(level, object).isEmpty()).isPresent();
            case ESCAPE -> !Picker.entered(level).isEmpty();
            default -> false;
        };
    }

    @Override
    public void perform(OpenLevel level, ToolCommand command) {
        if (command == ToolCommand.ESCAPE) {
            level.select(Selection.ofObjects(Picker.entered(level).subList(0, 1)));
        } else {
            only(level).ifPresent(object -> open(level, object));
        }
    }

    @Override
    public boolean nudge(OpenLevel level, Vec direction, boolean far) {
        Optional<ImageLayer> backdrop = BackdropDrag.selected(level);
        Vec by = direction.times(far ? toolbox.gridSizeProperty().get() : 1);
        backdrop.ifPresent(layer -> level.editAgain(
                "Nudge backdrop",
                BackdropDrag.placing(layer, ImageLayer.OFFSET.get(layer.props()).plus(by))));
        return backdrop.isPresent();
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        Catalog catalog = level.catalog();
        Picker.entered(level)
                .forEach(group -> overlay.dashed(Footprint.of(catalog.box(group).grown(3 / overlay.zoom()))));
        BackdropDrag.selected(level)
                .flatMap(layer -> BackdropDrag.picture(level, layer))
                .ifPresent(box -> overlay.dashed(Footprint.of(box)));
        if (pointer != null && cursor(level, pointer).equals(Cursor.DEFAULT)) {
            stackUnder(level, pointer).stream()
                    .findFirst()
                    .map(level.index().level()::object)
                    .ifPresent(object -> overlay.highlight(Reshaping.footprint(catalog, object)));
        }
        frame(level).ifPresent(frame -> {
            if (level.selection().objects().size() > 1) {
                overlay.dashed(frame);
            }
            // A body stays upright, and of its own size, whatever is done to its picture.
            only(level)
                    .filter(object -> BodyProperties.SECTION.isIn(catalog.resolve(object)))
                    .map(level::shownBox)
                    .map(Footprint::of)
                    .filter(body -> !body.equals(frame))
                    .ifPresent(overlay::dashed);
            Handle.paint(frame, overlay);
        });
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return frame(level)
                .filter(unused -> !pointer.reachesLower())
                .flatMap(frame -> Handle.under(frame, pointer)
                        .map(handle -> handle.cursor(frame.degrees()))
                        .or(() -> Optional.of(Cursor.HAND).filter(hand -> Handle.isOnKnob(frame, pointer))))
                .orElse(Cursor.DEFAULT);
    }

    @Override
    public boolean hasRole(ToolRole role) {
        return role == ToolRole.SELECT;
    }

    /** What the status bar says about opening an object; empty if it cannot be opened. */
    private String opening(OpenLevel level, LevelObject object) {
        Props resolved = level.catalog().resolve(object);
        if (Nesting.isGroup(level.catalog(), object)) {
            return "Double-click or Enter goes into the group";
        }

        if (ShapeProperties.hasText(resolved)) {
            return "Double-click or Enter edits the text";
        }
        if (ShapeProperties.hasPoints(resolved)) {
            return "Double-click or Enter edits the points";
        }
        return PathProperties.SECTION.isIn(resolved)
                ? "Drag the points of the path, or press Enter to use the keys"
                : "";
    }

    private boolean open(OpenLevel level, LevelObject object) {
        if (Nesting.isGroup(level.catalog(), object)) {
            level.select(Selection.ofObjects(GroupEdits.children(level.level(), level.catalog(), object)));
        } else if (opening(level, object).isEmpty()) {
            return false;
        } else if (ShapeProperties.hasText(level.catalog().resolve(object))) {
            toolbox.typingProperty().set(Optional.of(new Toolbox.Typing(level, object)));
        } else {
            toolbox.use(new PointTool(toolbox));
        }
        return true;
    }

    private static Optional<LevelObject> only(OpenLevel level) {
        return level.selection().objects().size() == 1
                ? Picker.editable(level).stream().findFirst()
                : Optional.empty();
    }

    private static List<String> stackUnder(OpenLevel level, Pointer pointer) {
        return Picker.under(level, pointer).stream()
                .map(placed -> Picker.taken(level, placed.id()))
                .distinct()
                .toList();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing levels would read them.
    private Optional<Footprint> frame(OpenLevel level) {
        Framed known = framed;
        if (known == null || known.shown() != level.index().level() || known.selection() != level.selection()) {
            known = new Framed(
                    level.index().level(),
                    level.selection(),
                    level.selection().objects().size() > Reshaping.MOST_FRAMED
                            ? Optional.empty()
                            : Reshaping.of(level).frame(Picker.editableIds(level)));
            framed = known;
        }
        return known.frame();
    }
}
