package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * What a layer has from itself and from the groups around it, since Ledge has no groups of layers.
 *
 * @param tints kept apart, so that their product is rounded only once
 */
record Placement(
        String name, Vec offset, Vec parallax, double opacity, List<Rgba> tints, boolean visible, boolean locked) {
    static final Placement TOP = new Placement("", Vec.ZERO, new Vec(1, 1), 1, List.of(), true, false);

    Placement movedBy(Vec shift) {
        return new Placement(name, offset.plus(shift), parallax, opacity, tints, visible, locked);
    }

    /** That of a layer or a group within this. */
    Placement inner(Node layer) throws LedgeException {
        String own = layer.get("name").text("");
        Vec moved = offset.plus(
                new Vec(layer.get("offsetx").number(0), layer.get("offsety").number(0)));
        return new Placement(
                name.isEmpty() ? own : name + "/" + own,
                new Vec(Boxes.tidy(moved.x()), Boxes.tidy(moved.y())),
                new Vec(
                        Boxes.tidy(parallax.x() * layer.get("parallaxx").number(1)),
                        Boxes.tidy(parallax.y() * layer.get("parallaxy").number(1))),
                opacity * Math.max(0, Math.min(1, layer.get("opacity").number(1))),
                Stream.concat(tints.stream(), TiledColors.read(layer.get("tintcolor")).stream())
                        .toList(),
                layer.get("visible").flag(true) && visible,
                layer.get("locked").flag(false) || locked);
    }

    /** The same with its tints' alpha moved into its opacity, since a tint in Ledge only colours. */
    Placement faded() {
        return new Placement(
                name,
                offset,
                parallax,
                opacity * product(Rgba::alpha) / 255,
                tints.stream().map(tint -> tint.withAlpha(255)).toList(),
                visible,
                locked);
    }

    /** What every sort of layer states. */
    Props props() {
        Props props = Stating.unlessUsual(Layer.VISIBLE, Layer.NAME.set(Props.EMPTY, name), visible);
        props = Stating.unlessUsual(
                Layer.OPACITY, Stating.unlessUsual(Layer.LOCKED, props, locked), Boxes.tidy(opacity));
        return Stating.unlessUsual(TileLayer.PARALLAX, props, parallax);
    }

    Rgba tint() {
        return Rgba.of(product(Rgba::red), product(Rgba::green), product(Rgba::blue), product(Rgba::alpha));
    }

    /** The tint as a property has it: empty for none. */
    String tintText() {
        return tint().equals(Rgba.WHITE) ? "" : tint().toString();
    }

    private double product(ToIntFunction<Rgba> channel) {
        return tints.stream().mapToDouble(channel::applyAsInt).reduce(255, (sum, each) -> sum * each / 255);
    }
}
