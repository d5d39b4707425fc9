package dev.ledge.editor.interop.ceramic;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Customs;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.FileSearch;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One item of a fragment, as an object, with the property that stands for each field that a track can animate. */
final class FragmentItem {
    private static final Set<String> TRANSFORMS = Set.of("rotation", "scalex", "scaley");
    private static final Set<String> UNDERSTOOD = Set.of(
            "x",
            "y",
            "width",
            "height",
            "anchorX",
            "anchorY",
            "scaleX",
            "scaleY",
            "rotation",
            "alpha",
            "visible",
            "depth",
            "depthRange",
            "color",
            "transparent",
            "texture",
            "content",
            "pointSize",
            "align",
            "fitWidth",
            "components");
    private static final double USUAL_POINT_SIZE = 20;
    /** The sizes of a letter, in its point size. */
    private static final Vec LETTER = new Vec(0.7, 1.25);

    private final String id;
    private final Node stated;
    private final Draft draft;
    private final Space outer;
    private final Space inner;
    private final boolean isText;
    private final boolean isContainer;
    private final @Nullable ImageFile image;
    private final Vec size;
    private final Vec anchor;
    /** Whether its turning and scaling are animated, and so cannot be worked into its box. */
    private final boolean transforms;

    /** How a field is animated: the property's path, and the property's value for each of the field's. */
    record Binding(String property, Conversion conversion) {}

    /** Turns the value of a keyframe into that of a key. */
    interface Conversion {
        Value of(Node value) throws LedgeException;
    }

    FragmentItem(String id, Node item, Space outer, Set<String> animated, Draft draft) throws LedgeException {
        this.id = id;
        this.outer = outer;
        this.draft = draft;
        stated = item.get("props");
        String type = item.get("entity").word();
        isText = type.endsWith("text") || stated.has("content");
        isContainer = stated.get("transparent").flag(false)
                || !(isText || type.endsWith("quad") || stated.has("color") || stated.has("texture"));
        transforms = !Collections.disjoint(animated, TRANSFORMS);
        image = stated.get("texture").text("").isEmpty() ? null : texture(stated.get("texture"), draft.intake());
        size = measure();
        anchor = new Vec(stated.get("anchorX").number(0), stated.get("anchorY").number(0));
        inner = outer.within(stated, new Vec(anchor.x() * size.x(), anchor.y() * size.y()));
    }

    String id() {
        return id;
    }

    /** The space that its children are placed in. */
    Space inner() {
        return inner;
    }

    /** Its name goes with its data, as it does in Ceramic. */
    Props props(Node name, Node data) throws LedgeException {
        Props props = Stating.flipped(
                Boxes.stated(Props.EMPTY, box()),
                inner.scale().x() < 0,
                inner.scale().y() < 0);
        props = Stating.unlessUsual(ObjectProperties.ROTATION, props, inner.degrees());
        if (transforms) {
            props = Stating.unlessUsual(
                    ObjectProperties.STRETCH,
                    props,
                    new Vec(Math.abs(inner.scale().x()), Math.abs(inner.scale().y())));
        }
        props = Stating.unlessUsual(ObjectProperties.OPACITY, props, Boxes.tidy(inner.alpha()));
        props = Stating.unlessUsual(ObjectProperties.VISIBLE, props, inner.visible());
        Customs customs = new Customs(Props.EMPTY, draft.intake());
        for (Node field : stated.fields()) {
            if (field.isPresent() && UNDERSTOOD.stream().noneMatch(field.name()::equalsIgnoreCase)) {
                draft.intake()
                        .losses()
                        .add("These fields have no effect here, and are kept as custom properties", field.name());
                customs.addPlain(field.name(), field);
            }
        }
        customs.addPlain("name", name);
        for (Node field : data.fields()) {
            customs.addPlain(field.name(), field);
        }
        return customs.into(isContainer ? props : isText ? written(props) : painted(props));
    }

    /** What stands for a field, which is named in lower case; empty if nothing does. */
    Optional<Binding> binding(String field) {
        return Optional.ofNullable(
                switch (field) {
                    case "x" ->
                        new Binding(
                                "x",
                                value -> number(box().x()
                                        + (value.number(0) - stated.get("x").number(0))
                                                * outer.scale().x()));
                    case "y" ->
                        new Binding(
                                "y",
                                value -> number(box().y()
                                        + (value.number(0) - stated.get("y").number(0))
                                                * outer.scale().y()));
                    case "width" ->
                        new Binding(
                                "width",
                                value -> side(value, anchor.x(), boxScale().x()));
                    case "height" ->
                        new Binding(
                                "height",
                                value -> side(value, anchor.y(), boxScale().y()));
                    case "rotation" -> new Binding("rotation", value -> number(outer.angle(value.number(0))));
                    case "scalex" ->
                        new Binding(
                                "stretch.x",
                                value -> stretch(
                                        value.number(1) * outer.scale().x(),
                                        inner.scale().x()));
                    case "scaley" ->
                        new Binding(
                                "stretch.y",
                                value -> stretch(
                                        value.number(1) * outer.scale().y(),
                                        inner.scale().y()));
                    case "alpha" ->
                        new Binding(
                                "opacity", value -> number(outer.alpha() * Math.max(0, Math.min(1, value.number(1)))));
                    case "visible" -> new Binding("visible", value -> Value.of(outer.visible() && value.flag(true)));
                    case "color" ->
                        isContainer
                                ? null
                                : new Binding(hasSprite() ? "tint" : "fill", value -> Value.of(color(value)));
                    default -> null;
                });
    }

    /** A colour as Ceramic states it, a number of 24 bits, or as text; white if it is absent. */
    static String color(Node value) throws LedgeException {
        if (value.text("").strip().startsWith("#")) {
            return Stating.color(value);
        }
        return new Rgba(value.isPresent() ? value.bits() : -1).withAlpha(255).toString();
    }

    private Vec boxScale() {
        return transforms
                ? new Vec(1, 1)
                : new Vec(Math.abs(inner.scale().x()), Math.abs(inner.scale().y()));
    }

    /** The point of the box that it turns around. Only a sprite has one other than its centre. */
    private Vec pivot() {
        return transforms && hasSprite()
                ? new Vec(
                        inner.scale().x() < 0 ? 1 - anchor.x() : anchor.x(),
                        inner.scale().y() < 0 ? 1 - anchor.y() : anchor.y())
                : Sprite.ORIGIN.fallback();
    }

    private Box box() {
        Vec share = transforms && hasSprite() ? anchor : Sprite.ORIGIN.fallback();
        Vec fixed = inner.place(new Vec(share.x() * size.x(), share.y() * size.y()));
        double width = size.x() * boxScale().x();
        double height = size.y() * boxScale().y();
        return new Box(fixed.x() - pivot().x() * width, fixed.y() - pivot().y() * height, width, height);
    }

    private boolean hasSprite() {
        return !isContainer && !isText && (image != null || (transforms && !anchor.equals(Sprite.ORIGIN.fallback())));
    }

    private Props painted(Props props) throws LedgeException {
        String color = color(stated.get("color"));
        if (!hasSprite()) {
            return ObjectProperties.FILL.set(props, color);
        }
        Props sprite = Stating.unlessUsual(Sprite.ORIGIN, Props.EMPTY, transforms ? anchor : Sprite.ORIGIN.fallback());
        String name = image == null
                ? draft.addSprite(
                        "quad",
                        Sprite.PIXELS.set(Sprite.COLORS.set(sprite, List.of(Rgba.WHITE.toString())), List.of("0")))
                : draft.addSprite(
                        FileNames.stem(image.path()).replace(ImageFile.DENSE, ""),
                        image,
                        Sprite.FILTER.set(sprite, "smooth"));
        return ObjectProperties.TINT.set(ObjectProperties.SPRITE.set(props, name), color);
    }

    private Props written(Props props) throws LedgeException {
        draft.intake().losses().add("Text is in the system's sans font, so these may differ in size", id);
        if (transforms && !anchor.equals(Sprite.ORIGIN.fallback())) {
            draft.intake().losses().add("Text turns and scales around its centre, not its anchor", id);
        }
        String align = stated.get("align").word().replace("center", "centre");
        Props text = ShapeProperties.TEXT.set(
                ObjectProperties.SHAPE.set(props, ShapeProperties.WORDS),
                stated.get("content").text(""));
        text = ShapeProperties.FONT_SIZE.set(
                ShapeProperties.FONT.set(text, "sans"),
                Boxes.tidy(pointSize() * boxScale().y()));
        // The box is only an estimate, so a line that fills it in Ceramic is kept at its anchor.
        String side = !align.isEmpty()
                        && !align.equals("left")
                        && ShapeProperties.ALIGN.choices().contains(align)
                ? align
                : anchor.x() == 0.5 ? "centre" : anchor.x() == 1 ? "right" : "left";
        return ObjectProperties.FILL.set(
                Stating.unlessUsual(ShapeProperties.ALIGN, text, side), color(stated.get("color")));
    }

    private double pointSize() throws LedgeException {
        return stated.get("pointSize").number(USUAL_POINT_SIZE, 0, Node.LARGEST);
    }

    private Vec measure() throws LedgeException {
        if (isText) {
            List<String> lines = stated.get("content")
                    .text("")
                    .lines()
                    .map(line -> line.replaceAll("\\p{M}", ""))
                    .toList();
            double wrap = stated.get("fitWidth").number(-1);
            double longest = lines.stream().mapToInt(String::length).max().orElse(1) * LETTER.x() * pointSize();
            return new Vec(
                    wrap > 0 ? wrap : longest,
                    stated.get("height").number(Math.max(1, lines.size()) * LETTER.y() * pointSize()));
        }
        Vec natural = image == null
                ? Vec.ZERO
                : draft.intake()
                        .size(image)
                        .orElse(new Vec(32, 32))
                        .times(image.name().contains(ImageFile.DENSE) ? 0.5 : 1);
        return new Vec(
                stated.get("width").number(natural.x()), stated.get("height").number(natural.y()));
    }

    private Value side(Node value, double share, double factor) throws LedgeException {
        if (share != 0) {
            draft.intake().losses().add("A box grows from its top left, not its anchor, in the animation of these", id);
        }
        return number(Math.max(ObjectProperties.WIDTH.min(), value.number(0) * factor));
    }

    private Value stretch(double scale, double atFirst) {
        if (scale != 0 && (scale < 0) != (atFirst < 0)) {
            draft.intake()
                    .losses()
                    .add("An animated scale cannot change its sign, so these are not mirrored by it", id);
        }
        return number(Math.abs(scale));
    }

    private static Value number(double number) {
        return Value.of(Boxes.tidy(number));
    }

    /** A texture is named as an asset, with no ending, and lies beside the fragment or in the assets near it. */
    private static ImageFile texture(Node texture, Intake intake) throws LedgeException {
        String name = texture.text("").replaceFirst("^image:", "");
        String found = Stream.of("", "assets/", "../assets/", "../")
                .flatMap(folder -> Stream.of(".png", ".jpg", ".jpeg", "", ImageFile.DENSE + ".png")
                        .map(ending -> folder + name + ending))
                .filter(path -> !FilePaths.isRemote(name)
                        && FileSearch.find(intake.file(), path).isPresent())
                .findFirst()
                .orElse(name + ".png");
        return intake.image(texture.holding(texture.name(), found));
    }
}
