package dev.ledge.editor.shell.dock;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;
import javafx.scene.Node;

/** Decides what letting go of a tab at a point of a {@link DockArea} would do. */
final class DropZones {
    private static final int WINDOW_EDGE_PX = 14;
    private static final int CARET_PX = 3;

    /** The part of a place's width or height, at each side, in which a drop splits it. */
    private static final double SPLIT_BAND = 0.27;

    /** A drop and the rectangle that announces it. */
    record Zone(Drop drop, Rectangle2D hint) {}

    private final DockArea area;
    private final String dragged;
    private final Arrangement arrangement;

    DropZones(DockArea area, String dragged) {
        this.area = area;
        this.dragged = dragged;
        arrangement = area.arrangement();
    }

    /** The middle of the centre floats a panel, because a maximised window has no outside to drag to. */
    boolean floats(Point2D point) {
        return arrangement.centre().contains(point)
                && nearSide(arrangement.centre(), point).isEmpty();
    }

    /** Empty where a drop would dock nothing. */
    Optional<Zone> at(Point2D point) {
        for (int i = 0; i < area.groups().size(); i++) {
            TabGroup group = area.groups().get(i);
            Rectangle2D bounds = arrangement.slots().get(i).bounds();
            if (bounds.contains(point)) {
                boolean onStrip = group.isFolded() || point.getY() < bounds.getMinY() + Arrangement.STRIP;
                Optional<Zone> inside = group.panels().stream()
                        .filter(id -> !id.equals(dragged))
                        .findFirst()
                        .flatMap(anchor ->
                                onStrip ? onStrip(group, anchor, bounds, point) : onBody(group, anchor, bounds, point));
                return onStrip ? inside : atWindowEdge(point).or(() -> inside);
            }
        }
        return atWindowEdge(point).or(() -> besideCentre(point));
    }

    private Optional<Zone> onStrip(TabGroup group, String anchor, Rectangle2D bounds, Point2D point) {
        if (group.isFolded()) {
            return join(group, anchor, bounds);
        }
        double caret = bounds.getMinX();
        String before = null;
        for (String id : group.panels()) {
            Node tab = group.tab(id);
            Bounds box = area.sceneToLocal(tab.localToScene(tab.getLayoutBounds()));
            if (tab.isVisible() && point.getX() < box.getCenterX()) {
                before = id;
                break;
            }
            caret = tab.isVisible() ? box.getMaxX() : caret;
        }
        if (dragged.equals(before)) {
            return Optional.empty();
        }
        Rectangle2D hint = before == null && !group.panels().contains(dragged)
                ? bounds
                : new Rectangle2D(
                        Math.min(caret, bounds.getMaxX() - CARET_PX), bounds.getMinY(), CARET_PX, Arrangement.STRIP);
        return Optional.of(new Zone(new Drop.AsTab(anchor, before), hint));
    }

    private Optional<Zone> onBody(TabGroup group, String anchor, Rectangle2D bounds, Point2D point) {
        return nearSide(
                        new Rectangle2D(
                                bounds.getMinX(),
                                bounds.getMinY() + Arrangement.STRIP,
                                bounds.getWidth(),
                                bounds.getHeight() - Arrangement.STRIP),
                        point)
                .map(side -> new Zone(new Drop.BesideGroup(anchor, side), band(bounds, side, Double.MAX_VALUE)))
                .or(() -> join(group, anchor, bounds));
    }

    private Optional<Zone> join(TabGroup group, String anchor, Rectangle2D bounds) {
        return group.panels().contains(dragged)
                ? Optional.empty()
                : Optional.of(new Zone(new Drop.AsTab(anchor, null), bounds));
    }

    private Optional<Zone> besideCentre(Point2D point) {
        Rectangle2D centre = arrangement.centre();
        return centre.contains(point)
                ? nearSide(centre, point)
                        .map(side ->
                                new Zone(new Drop.BesideCentre(side), band(centre, side, Splitting.usualSize(side))))
                : Optional.empty();
    }

    private Optional<Zone> atWindowEdge(Point2D point) {
        if (arrangement.centre().equals(Rectangle2D.EMPTY)) {
            return Optional.empty();
        }
        Rectangle2D whole = new Rectangle2D(0, 0, area.getWidth(), area.getHeight());
        return Stream.of(Side.LEFT, Side.RIGHT, Side.BOTTOM)
                .filter(side -> band(whole, side, WINDOW_EDGE_PX).contains(point))
                .findFirst()
                .map(side -> new Zone(new Drop.AtEdge(side), band(whole, side, Splitting.usualSize(side))));
    }

    private static Optional<Side> nearSide(Rectangle2D bounds, Point2D point) {
        double x = (point.getX() - bounds.getMinX()) / bounds.getWidth();
        double y = (point.getY() - bounds.getMinY()) / bounds.getHeight();
        double across = Math.min(x, 1 - x);
        double down = Math.min(y, 1 - y);
        if (Math.min(across, down) > SPLIT_BAND) {
            return Optional.empty();
        }
        if (across < down) {
            return Optional.of(x < 0.5 ? Side.LEFT : Side.RIGHT);
        }
        return Optional.of(y < 0.5 ? Side.TOP : Side.BOTTOM);
    }

    /** The part of a rectangle along one side, at most half of it. */
    private static Rectangle2D band(Rectangle2D bounds, Side side, double thickness) {
        double width = side.isVertical() ? Math.min(thickness, bounds.getWidth() / 2) : bounds.getWidth();
        double height = side.isVertical() ? bounds.getHeight() : Math.min(thickness, bounds.getHeight() / 2);
        return new Rectangle2D(
                side == Side.RIGHT ? bounds.getMaxX() - width : bounds.getMinX(),
                side == Side.BOTTOM ? bounds.getMaxY() - height : bounds.getMinY(),
                width,
                height);
    }
}
