package dev.ledge.editor.interop.tiled;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Transform;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.render.Figure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns objects into Tiled's: a tile object with its picture for each that is seen, and a hidden shape for each that is not. */
final class ObjectWriter {
    private static final Map<String, String> FAMILIES =
            Map.of("sans", "sans-serif", "serif", "serif", "mono", "monospace");

    private final Game start;
    private final Catalog catalog;
    private final Darkroom darkroom;
    private final PropertyWriter properties;
    private final int firstGid;
    private final Map<Figure, Integer> ids = new HashMap<>();
    private final List<Value> tiles = new ArrayList<>();
    private Box largest = new Box(0, 0, 1, 1);

    /** Makes a writer of the objects of a game at its start, whose pictures will be the tiles from {@code firstGid} on. */
    ObjectWriter(Game start, Darkroom darkroom, PropertyWriter properties, int firstGid) {
        this.start = start;
        this.catalog = BuiltIns.catalog(start.level());
        this.darkroom = darkroom;
        this.properties = properties;
        this.firstGid = firstGid;
    }

    static Props group(List<Value> objects) {
        return Props.EMPTY
                .with("type", "objectgroup")
                .with("draworder", "index")
                .with("objects", new Value.Items(objects));
    }

    static Value points(List<Vec> points) {
        return new Value.Items(points.stream()
                .<Value>map(
                        point -> Props.EMPTY.with("x", Boxes.tidy(point.x())).with("y", Boxes.tidy(point.y())))
                .toList());
    }

    /** The collection of all the pictures so far, if there are any. */
    Optional<Props> tileset() {
        return Optional.of(Props.EMPTY
                        .with("firstgid", firstGid)
                        .with("name", "objects")
                        .with("tilewidth", Math.ceil(largest.width()))
                        .with("tileheight", Math.ceil(largest.height()))
                        .with("tilecount", tiles.size())
                        .with("columns", 0)
                        .with("margin", 0)
                        .with("spacing", 0)
                        .with("tiles", new Value.Items(tiles)))
                .filter(unused -> !tiles.isEmpty());
    }

    Props write(LevelObject object) {
        Props resolved = catalog.resolve(object);
        noteLosses(object, resolved);
        Box box = ObjectProperties.box(resolved);
        Look look = catalog.look(
                object.kind(), ObjectProperties.VISIBLE.set(resolved.without(ObjectProperties.ROTATION.name()), true));
        Props entry = Props.EMPTY
                .with("id", properties.numbers().getOrDefault(object.id(), 0))
                .with("name", object.props().text(Retained.NAME, object.id()))
                .with("type", object.kind());
        Figure figure = posed(object, look, box);
        Vec anchor = box.topLeft();
        // A hidden area has a picture only by way of its kind, and its outline is what matters.
        if (look.unseen()
                || (!ObjectProperties.VISIBLE.get(resolved)
                        && (look.sprite() == null || look.sprite().tiles()))) {
            boolean point = Imported.POINT.get(resolved);
            anchor = point ? box.centre() : anchor;
            entry = point
                    ? sized(entry, Vec.ZERO.bounds()).with("point", Value.of(true))
                    : outline(sized(entry, box), resolved, box);
        } else if (look.drawing() != null
                && look.drawing().form() instanceof Drawing.Words words
                && isPlainText(look, words)) {
            entry = sized(entry, box).with("text", text(words, requireNonNullElse(look.fill(), Rgba.BLACK)));
        } else {

            Box area = figure.bounds();
            anchor = anchor.plus(new Vec(area.x(), area.bottom()));
            entry = sized(entry, area).with("gid", (double) Integer.toUnsignedLong(gidOf(object, figure)));
        }
        double degrees = ObjectProperties.ROTATION.get(resolved);
        Vec pivot = look.transform()
                .mirrored(look.flipX() != figure.turned(), look.flipY())
                .pivot(box);
        anchor = pivot.plus(ObjectShape.turned(anchor.minus(pivot), degrees));
        entry = entry.with("x", Boxes.tidy(anchor.x()))
                .with("y", Boxes.tidy(anchor.y()))
                .with("rotation", degrees);
        return properties.described(
                entry.with("visible", Value.of(ObjectProperties.VISIBLE.get(resolved) && !look.unseen())), resolved);
    }

    /** An object at 0, 0, in the pose and with the facing that its behaviours start it with. */
    private Figure posed(LevelObject object, Look look, Box box) {
        Box size = new Box(0, 0, box.width(), box.height());
        return start.entity(object.id())
                .map(entity -> new Figure(look, size, look.opacity(), entity.clip(), 0, entity.isFacingLeft()))
                .orElseGet(() -> Figure.still(look, size));
    }

    /** A plain sprite's mirror image is the same tile with a flip. */
    private int gidOf(LevelObject object, Figure figure) {
        Look look = figure.look();
        boolean plain = look.sprite() != null
                && !look.sprite().tiles()
                && !look.slope()
                && look.parts().isEmpty()
                && look.quarterTurns() == 0
                && !look.transform().movesAnything();
        Figure drawn = plain
                ? new Figure(
                        look.placed(false, false, Transform.NONE),
                        figure.box(),
                        figure.opacity(),
                        figure.clip(),
                        0,
                        false)
                : figure;
        int id = ids.computeIfAbsent(drawn, unused -> {
            String sprite = ObjectProperties.SPRITE.get(catalog.resolve(object));
            Box area = drawn.bounds();
            tiles.add(darkroom.figure(sprite.isEmpty() ? object.kind() : sprite, drawn, area)
                    .over(Props.EMPTY.with("id", tiles.size())));
            largest = largest.union(new Box(0, 0, area.width(), area.height()));
            return tiles.size() - 1;
        });
        return (firstGid + id)
                | (plain && look.flipX() != figure.turned() ? Gids.FLIP_X : 0)
                | (plain && look.flipY() ? Gids.FLIP_Y : 0);
    }

    private void noteLosses(LevelObject object, Props resolved) {
        Losses losses = properties.losses();
        if (resolved.get("body") instanceof Props
                || !resolved.child(ObjectProperties.BEHAVIOURS).isEmpty()
                || resolved.has("rules")) {
            losses.add(
                    "Bodies, behaviours and rules were left out, so only the class tells a game what to do with these kinds",
                    object.kind());
        }
        Sprite sprite = catalog.sprite(ObjectProperties.SPRITE.get(resolved));
        if (sprite != null && !sprite.clips().isEmpty()) {
            losses.add("These sprites show one frame of their clips", ObjectProperties.SPRITE.get(resolved));
        }
        if (!catalog.parts(object.kind()).isEmpty()) {
            losses.add("The parts of these kinds became one picture", object.kind());
        }
        if (Nesting.isGroup(catalog, object)) {
            losses.add("These groups no longer hold their objects", object.id());
        }
        if (resolved.has(Groups.TAGS.name())) {
            losses.add("The tags of these objects were left out", object.id());
        }
    }

    private static Props sized(Props entry, Box box) {
        return entry.with("width", Boxes.tidy(box.width())).with("height", Boxes.tidy(box.height()));
    }

    private static Props outline(Props entry, Props resolved, Box box) {
        Drawing.Form form = Drawing.formOf(resolved);
        if (!(form instanceof Drawing.Polyline line)) {
            return form instanceof Drawing.Ellipse ? entry.with("ellipse", Value.of(true)) : entry;
        }
        boolean flipX = ObjectProperties.FLIP_X.get(resolved);
        boolean flipY = ObjectProperties.FLIP_Y.get(resolved);
        return sized(entry, Vec.ZERO.bounds())
                .with(
                        line.closed() ? "polygon" : "polyline",
                        points(line.filling(new Vec(box.width(), box.height())).course().stream()
                                .map(point -> new Vec(
                                        flipX ? box.width() - point.x() : point.x(),
                                        flipY ? box.height() - point.y() : point.y()))
                                .toList()));
    }

    /** Whether Tiled's text can show it. */
    private static boolean isPlainText(Look look, Drawing.Words words) {
        return FAMILIES.containsKey(words.font())
                && requireNonNull(look.drawing()).stroke() == null
                && look.opacity() == 1
                && look.tint().equals(Rgba.WHITE)
                && !look.flipX()
                && !look.flipY()
                && look.quarterTurns() == 0
                && !look.transform().movesAnything();
    }

    private static Props text(Drawing.Words words, Rgba color) {
        return Props.EMPTY
                .with("fontfamily", FAMILIES.getOrDefault(words.font(), ""))
                .with("pixelsize", Math.rint(words.size()))
                .with("wrap", Value.of(true))
                .with("color", TiledColors.text(color))
                .with("halign", words.align().replace("centre", "center"))
                .with("text", words.text());
    }
}
