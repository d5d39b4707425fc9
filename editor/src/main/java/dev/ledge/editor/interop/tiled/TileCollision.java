package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Vocabulary;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Fits the shapes of Tiled's collision editor to what a Ledge tile can be: solid up to a height, or a slope. */
final class TileCollision {
    /** How many points along each side of the tile are tried. */
    private static final int SAMPLES = 16;

    /** A fit that is wrong at more than this share of them is worth a note. */
    private static final double TOLERANCE = 0.1;

    /** How far, as a share of the tile, a shape drawn by hand may miss an edge. */
    private static final double SLACK = 0.1;

    /** In a tile whose side is 1. */
    private final List<Shape> shapes = new ArrayList<>();

    private final List<Vec> corners = new ArrayList<>();
    private final List<String> classes = new ArrayList<>();

    /** Reads the shapes of a tile of this size. */
    TileCollision(Node group, Vec size) throws LedgeException {
        for (Node object : group.get("objects").items()) {
            ObjectShape shape = ObjectShape.of(object::get);
            AffineTransform placing = AffineTransform.getScaleInstance(1 / size.x(), 1 / size.y());
            placing.translate(object.get("x").number(0), object.get("y").number(0));
            placing.rotate(Math.toRadians(object.get("rotation").number(0)));
            if (shape.sort() != ObjectShape.Sort.POINT) {
                shapes.add(placing.createTransformedShape(outline(shape)));
                classes.add(
                        TiledTileset.classOf(object) + " " + object.get("name").text(""));
            }
            for (Vec point : shape.points()) {
                Point2D placed = placing.transform(new Point2D.Double(point.x(), point.y()), null);
                corners.add(new Vec(placed.getX(), placed.getY()));
            }
        }
    }

    boolean isEmpty() {
        return shapes.isEmpty();
    }

    /** The box around the shapes, within a tile whose side is 1. */
    Box bounds() {
        return shapes.stream()
                .map(Shape::getBounds2D)
                .map(box -> Box.between(
                        new Vec(within(box.getMinX()), within(box.getMinY())),
                        new Vec(within(box.getMaxX()), within(box.getMaxY()))))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 1, 1));
    }

    /** What the tile is to state; {@code inexact} is run if that is far from the shapes. */
    Props fit(Runnable inexact) {
        double height = Math.max(Tile.HEIGHT.min(), Boxes.tidy(1 - bounds().y()));
        double left = heightAt(0);
        double right = heightAt(1);
        boolean slope = Math.abs(left - right) > SLACK && misfit(left, right) < misfit(height, height);
        String named = classes.stream()
                .flatMap(name -> Vocabulary.collision(name).stream())
                .filter(each -> !each.equals(Mapping.NONE))
                .findFirst()
                .orElse(Tile.Collision.SOLID.key());
        if ((slope ? misfit(left, right) : misfit(height, height)) > TOLERANCE
                && !named.equals(Tile.Collision.ONE_WAY.key())) {
            inexact.run();
        }
        if (slope && named.equals(Tile.Collision.SOLID.key())) {
            return Tile.RIGHT.set(
                    Tile.LEFT.set(Tile.COLLISION.set(Props.EMPTY, Tile.Collision.SLOPE.key()), left), right);
        }
        Props stated = Tile.COLLISION.set(Props.EMPTY, named);
        return height == 1 ? stated : Tile.HEIGHT.set(stated, height);
    }

    private double heightAt(double edge) {
        return corners.stream()
                .filter(corner -> Math.abs(corner.x() - edge) <= SLACK)
                .mapToDouble(corner -> Boxes.tidy(within(1 - corner.y())))
                .max()
                .orElse(0);
    }

    private double misfit(double left, double right) {
        int wrong = 0;
        for (int i = 0; i < SAMPLES * SAMPLES; i++) {
            // Off centre, so that no point lies on a diagonal.
            double x = (i % SAMPLES + 0.4) / SAMPLES;
            double y = (Math.floorDiv(i, SAMPLES) + 0.45) / SAMPLES;
            wrong += shapes.stream().anyMatch(shape -> shape.contains(x, y)) == (1 - y < left + (right - left) * x)
                    ? 0
                    : 1;
        }
        return (double) wrong / (SAMPLES * SAMPLES);
    }

    private static double within(double share) {
        return Math.max(0, Math.min(1, share));
    }

    private static Shape outline(ObjectShape shape) {
        if (shape.points().isEmpty()) {
            return shape.sort() == ObjectShape.Sort.ELLIPSE
                    ? new Ellipse2D.Double(
                            0, 0, shape.box().width(), shape.box().height())
                    : new Rectangle2D.Double(
                            0, 0, shape.box().width(), shape.box().height());
        }
        Path2D path = new Path2D.Double();
        path.moveTo(shape.points().get(0).x(), shape.points().get(0).y());
        shape.points().forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
