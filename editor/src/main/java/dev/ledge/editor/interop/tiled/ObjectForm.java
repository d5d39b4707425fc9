package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.QuarterTurns;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.List;
import java.util.function.Consumer;

/** Works out an object's box and look. Tiled turns an object around its position, and Ledge around its centre. */
final class ObjectForm {
    /** The side of the box that stands for a point, in pixels. */
    private static final double POINT_SIDE = 8;

    /** The least width or height of a box, so that a level line can still be picked. */
    private static final double THINNEST = 1;

    private static final int RIGHT_ANGLE = 90;

    private static final List<String> ALIGNMENTS =
            List.of("unspecified topleft top topright left center right bottomleft bottom bottomright".split(" "));

    private final ObjectShape.Fields object;
    private final Vec position;
    private final double degrees;

    ObjectForm(ObjectShape.Fields object, Vec layerOffset) throws LedgeException {
        this.object = object;
        position = layerOffset.plus(
                new Vec(object.get("x").number(0), object.get("y").number(0)));
        degrees = object.get("rotation").number(0) % 360;
    }

    /** An object that shows a tile, in the sprite that {@code look} names. */
    Props ofTile(GidTable.Found tile, int gid, Props look) throws LedgeException {
        Vec natural = tile.tileset().sizeOf(tile.id());
        double width = object.get("width").number(0) > 0 ? object.get("width").number(0) : natural.x();
        double height =
                object.get("height").number(0) > 0 ? object.get("height").number(0) : natural.y();
        String alignment =
                tile.tileset().source().get("objectalignment").oneOf(ALIGNMENTS).replace("unspecified", "bottomleft");
        double across = alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? 1 : 0.5;
        double down = alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? 1 : 0.5;
        Vec offset = tile.tileset().offset();
        Box box = new Box(
                width * (offset.x() / natural.x() - across), height * (offset.y() / natural.y() - down), width, height);
        // Swapping x and y is a quarter turn and then a mirror; and a flip before a quarter turn is the other flip
        // after it.
        boolean diagonal = (gid & Gids.FLIP_DIAGONAL) != 0;
        boolean flipX = ((gid & Gids.FLIP_X) != 0) != diagonal;
        boolean flipY = (gid & Gids.FLIP_Y) != 0;
        boolean swapped = quarterTurns() % 2 == 1;
        Props props =
                Stating.unlessUsual(QuarterTurns.TURNS, placed(look, box), (quarterTurns() + (diagonal ? 1 : 0)) % 4);
        return Stating.flipped(props, swapped ? flipY : flipX, swapped ? flipX : flipY);
    }

    /** An object with no tile. Only text has a colour: Tiled's other shapes are marks for the designer, not for the player. */
    Props ofShape(Consumer<String> lose) throws LedgeException {
        ObjectShape shape = ObjectShape.of(object);
        Box box = shape.box();
        return switch (shape.sort()) {
            case RECTANGLE -> placed(Props.EMPTY, box);
            case ELLIPSE -> placed(ObjectProperties.SHAPE.set(Props.EMPTY, ShapeProperties.ELLIPSE), box);
            case CAPSULE ->
                placed(ShapeProperties.CORNER_RADIUS.set(Props.EMPTY, Math.min(box.width(), box.height()) / 2), box);
            case POINT ->
                Boxes.stated(
                        Imported.POINT.set(Props.EMPTY, true), position.bounds().grown(POINT_SIDE / 2));
            case POLYGON, POLYLINE ->
                outline(ObjectShape.through(
                        shape.sort(),
                        shape.points().stream()
                                .map(point -> ObjectShape.turned(point, degrees))
                                .toList()));
            case TEXT ->
                Stating.unlessUsual(
                        ObjectProperties.ROTATION,
                        around(words(object.get("text"), lose), box, box.width(), box.height()),
                        degrees);
        };
    }

    private Props outline(ObjectShape turned) {
        Box box = turned.box();
        Props props = ObjectProperties.SHAPE.set(
                Props.EMPTY,
                turned.sort() == ObjectShape.Sort.POLYGON ? ShapeProperties.POLYGON : ShapeProperties.LINE);
        props = ShapeProperties.POINTS.set(
                props,
                turned.points().stream()
                        .map(point -> new Vec(Boxes.tidy(point.x() - box.x()), Boxes.tidy(point.y() - box.y())))
                        .toList());
        return centred(props, position.plus(box.centre()), box.width(), box.height());
    }

    private static Props words(Node text, Consumer<String> lose) throws LedgeException {
        String family = text.get("fontfamily").word();
        String font = family.matches(".*(mono|courier|consol).*")
                ? "mono"
                : family.matches("(?!.*sans).*(serif|times|georgia).*") ? "serif" : "sans";
        String align = text.get("halign")
                .oneOf(List.of("left", "center", "right", "justify"))
                .replace("center", "centre");
        boolean styled = !text.get("valign").word().matches("|top")
                || !ShapeProperties.ALIGN.choices().contains(align);
        for (String style : List.of("bold", "italic", "underline", "strikeout")) {
            styled |= text.get(style).flag(false);
        }
        if (styled) {
            lose.accept("Text is plain and starts at the top of its box, so these lost their style");
        }
        if (!family.matches("|sans.?serif|serif|monospace")) {
            lose.accept("Text is in the system's sans, serif or mono font, so these lost theirs");
        }
        Props props = ShapeProperties.TEXT.set(
                ObjectProperties.SHAPE.set(Props.EMPTY, ShapeProperties.WORDS),
                text.get("text").text(""));
        props = ShapeProperties.FONT_SIZE.set(
                ShapeProperties.FONT.set(props, font), text.get("pixelsize").number(16));
        props = Stating.unlessUsual(
                ShapeProperties.ALIGN, props, ShapeProperties.ALIGN.choices().contains(align) ? align : "left");
        return ObjectProperties.FILL.set(
                props, TiledColors.read(text.get("color")).orElse(Rgba.BLACK).toString());
    }

    /** A right angle turns the box itself, so that a body turns with its picture. */
    private Props placed(Props props, Box box) {
        if (degrees % RIGHT_ANGLE != 0) {
            return ObjectProperties.ROTATION.set(around(props, box, box.width(), box.height()), degrees);
        }
        return quarterTurns() % 2 == 0
                ? around(props, box, box.width(), box.height())
                : around(props, box, box.height(), box.width());
    }

    private int quarterTurns() {
        return degrees % RIGHT_ANGLE == 0 ? Math.floorMod((int) degrees / RIGHT_ANGLE, 4) : 0;
    }

    private Props around(Props props, Box unturned, double width, double height) {
        return centred(props, position.plus(ObjectShape.turned(unturned.centre(), degrees)), width, height);
    }

    private static Props centred(Props props, Vec centre, double width, double height) {
        Vec half = new Vec(width == 0 ? THINNEST : width, height == 0 ? THINNEST : height).times(0.5);
        return Boxes.stated(props, Box.between(centre.minus(half), centre.plus(half)));
    }
}
