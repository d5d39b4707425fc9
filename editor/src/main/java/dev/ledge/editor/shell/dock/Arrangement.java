package dev.ledge.editor.shell.dock;

import dev.ledge.editor.shell.dock.Place.Centre;
import dev.ledge.editor.shell.dock.Place.Split;
import dev.ledge.editor.shell.dock.Place.Tabs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;

/**
 * The rectangles that one window's tree comes to at a given size. They always cover the window: hidden places take no
 * room, and a place in which everything is collapsed folds into a strip of tabs.
 */
final class Arrangement {
    /** The thickness of a strip of tabs, in pixels, as in dock.css. */
    static final int STRIP = 28;

    /** The thickness of the line between neighbours, in pixels. */
    static final int GAP = 1;

    private static final int LEAST_CENTRE = 240;
    private static final int LEAST_WIDTH = 110;
    private static final int LEAST_HEIGHT = 64;

    /** A group with only its visible panels; {@code side} is where its tabs go. */
    record Slot(Tabs tabs, Side side, Rectangle2D bounds) {}

    /** A line that can be dragged to trade room between the nearest expanded places on its two sides. */
    record Seam(Split split, List<Integer> path, Rectangle2D bounds, List<Share> shares, Share before, Share after) {
        /** The sizes of the split's children once the line has moved by this many pixels. */
        List<Integer> sizesAfter(double distance) {
            int step = (int) Math.round(Math.max(-before.slack(), Math.min(after.slack(), distance)));
            // Weights become pixels here, so those of hidden and collapsed children must be scaled to match.
            double scale = split.holdsCentre()
                    ? 1
                    : shares.stream().mapToDouble(Share::extent).sum()
                            / shares.stream()
                                    .mapToInt(share -> weight(split.children().get(share.index())))
                                    .sum();
            List<Integer> sizes = new ArrayList<>();
            split.children().forEach(child -> sizes.add((int) Math.round(child.size() * scale)));
            shares.forEach(share -> sizes.set(share.index(), share.extent()));
            sizes.set(before.index(), before.extent() + step);
            sizes.set(after.index(), after.extent() - step);
            return sizes;
        }
    }

    /** The pixels that an expanded child of a split has, and how many of them it could give up. */
    record Share(int index, int extent, int slack) {}

    private final Set<String> shown;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Seam> seams = new ArrayList<>();
    private Rectangle2D centre = Rectangle2D.EMPTY;

    Arrangement(DockLayout layout, int window, double width, double height) {
        shown = Set.copyOf(layout.shownIn(window));
        Place root = layout.root(window);
        if (isVisible(root)) {
            arrange(root, List.of(), new Rectangle2D(0, 0, width, height));
        }
    }

    List<Slot> slots() {
        return slots;
    }

    List<Seam> seams() {
        return seams;
    }

    /** Empty in a floating window. */
    Rectangle2D centre() {
        return centre;
    }

    private void arrange(Place place, List<Integer> path, Rectangle2D bounds) {
        if (place instanceof Split split) {
            divide(split, path, bounds);
        } else if (place instanceof Centre) {
            centre = bounds;
        } else {
            visibleGroups(place).forEach(tabs -> slots.add(new Slot(tabs, Side.TOP, bounds)));
        }
    }

    private void divide(Split split, List<Integer> path, Rectangle2D bounds) {
        Orientation axis = split.axis();
        List<Integer> visible = IntStream.range(0, split.children().size())
                .filter(i -> isVisible(split.children().get(i)))
                .boxed()
                .toList();
        List<Integer> expanded =
                visible.stream().filter(i -> !isFolded(split.children().get(i))).toList();
        double room = extent(bounds, axis) - GAP * (visible.size() - 1) - STRIP * (visible.size() - expanded.size());
        List<Share> shares = share(split, expanded, Math.max(0, room));
        double offset = 0;
        int passed = 0;
        for (int index : visible) {
            Place child = split.children().get(index);
            if (passed > 0 && passed < shares.size()) {
                seams.add(new Seam(
                        split,
                        path,
                        slice(bounds, axis, offset - GAP, GAP),
                        shares,
                        shares.get(passed - 1),
                        shares.get(passed)));
            }
            int extent = STRIP;
            if (expanded.contains(index)) {
                extent = shares.get(passed++).extent();
                arrange(
                        child,
                        Stream.concat(path.stream(), Stream.of(index)).toList(),
                        slice(bounds, axis, offset, extent));
            } else {
                Side rail = passed == 0 ? Side.LEFT : Side.RIGHT;
                fold(child, axis == Orientation.VERTICAL ? Side.TOP : rail, slice(bounds, axis, offset, extent));
            }
            offset += extent + GAP;
        }
    }

    /** Lines up collapsed groups along one strip, however they are split when expanded. */
    private void fold(Place place, Side side, Rectangle2D strip) {
        Orientation along = side.isVertical() ? Orientation.VERTICAL : Orientation.HORIZONTAL;
        List<Tabs> groups = visibleGroups(place).toList();
        double pitch = (extent(strip, along) + GAP) / groups.size();
        for (int i = 0; i < groups.size(); i++) {
            double start = Math.rint(i * pitch);
            double end = Math.rint((i + 1) * pitch) - GAP;
            slots.add(new Slot(groups.get(i), side, slice(strip, along, start, end - start)));
        }
    }

    /**
     * Gives each child what it asks for, then takes any excess back from those with room to spare. The layout is not
     * told, so panels squeezed by a small window regain their size in a large one.
     */
    private List<Share> share(Split split, List<Integer> expanded, double room) {
        List<Place> children = expanded.stream().map(split.children()::get).toList();
        double asked = children.stream()
                .filter(child -> !child.holdsCentre())
                .mapToInt(Arrangement::weight)
                .sum();
        double scale = split.holdsCentre() ? 1 : room / asked;
        int[] least =
                children.stream().mapToInt(child -> least(child, split.axis())).toArray();
        double[] spare = new double[children.size()];
        for (int i = 0; i < spare.length; i++) {
            Place child = children.get(i);
            spare[i] = Math.max(0, (child.holdsCentre() ? room - asked : weight(child) * scale) - least[i]);
        }
        double needed = Arrays.stream(least).sum();
        double squeeze = Math.min(1, room / needed);
        double granted =
                Math.max(0, room - needed) / Math.max(1e-9, Arrays.stream(spare).sum());
        List<Share> shares = new ArrayList<>();
        double edge = 0;
        for (int i = 0; i < spare.length; i++) {
            double next = edge + least[i] * squeeze + spare[i] * granted;
            int extent = (int) (Math.round(next) - Math.round(edge));
            shares.add(new Share(expanded.get(i), extent, Math.max(0, extent - least[i])));
            edge = next;
        }
        return shares;
    }

    private int least(Place place, Orientation axis) {
        if (isFolded(place)) {
            return STRIP;
        }
        if (place instanceof Split split) {
            IntStream each = split.children().stream().filter(this::isVisible).mapToInt(child -> least(child, axis));
            return split.axis() == axis
                    ? each.map(pixels -> pixels + GAP).sum() - GAP
                    : each.max().orElse(0);
        }
        if (place instanceof Centre) {
            return LEAST_CENTRE;
        }
        return axis == Orientation.HORIZONTAL ? LEAST_WIDTH : LEAST_HEIGHT;
    }

    private Stream<Tabs> visibleGroups(Place place) {
        return place.keeping(shown::contains).stream().flatMap(Place::groups);
    }

    private boolean isVisible(Place place) {
        return place.keeping(shown::contains).isPresent();
    }

    private boolean isFolded(Place place) {
        return !place.holdsCentre() && visibleGroups(place).allMatch(Tabs::collapsed);
    }

    private static int weight(Place place) {
        return Math.max(1, place.size());
    }

    private static double extent(Rectangle2D bounds, Orientation axis) {
        return axis == Orientation.HORIZONTAL ? bounds.getWidth() : bounds.getHeight();
    }

    private static Rectangle2D slice(Rectangle2D bounds, Orientation axis, double offset, double extent) {
        return axis == Orientation.HORIZONTAL
                ? new Rectangle2D(bounds.getMinX() + offset, bounds.getMinY(), Math.max(0, extent), bounds.getHeight())
                : new Rectangle2D(bounds.getMinX(), bounds.getMinY() + offset, bounds.getWidth(), Math.max(0, extent));
    }
}
