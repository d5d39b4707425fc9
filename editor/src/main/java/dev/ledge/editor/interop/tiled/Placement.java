package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;

/** What a layer has from itself and from the groups around it, since Ledge has no groups of layers. */
record Placement(String name, Vec offset, Vec parallax, double opacity, Rgba tint, boolean visible, boolean locked) {
    static final Placement TOP = new Placement("", Vec.ZERO, new Vec(1, 1), 1, Rgba.WHITE, true, false);

    Placement movedBy(Vec shift) {
        return new Placement(name, offset.plus(shift), parallax, opacity, tint, visible, locked);
    }

    /** That of a layer or a group within this. */
    Placement inner(Node layer) throws LedgeException {
        String own = layer.get("name").text("");
        Vec moved = offset.plus(
                new Vec(layer.get("offsetx").number(0), layer.get("offsety").number(0)));
        Rgba ownTint = TiledColors.read(layer.get("tintcolor")).orElse(Rgba.WHITE);
        return new Placement(
                name.isEmpty() ? own : name + "/" + own,
                new Vec(Boxes.tidy(moved.x()), Boxes.tidy(moved.y())),
                new Vec(
                        Boxes.tidy(parallax.x() * layer.get("parallaxx").number(1)),
                        Boxes.tidy(parallax.y() * layer.get("parallaxy").number(1))),
                opacity
                        * ownTint.alpha()
                        / 255
                        * Math.max(0, Math.min(1, layer.get("opacity").number(1))),
                tint.multiply(ownTint.withAlpha(255)),
                layer.get("visible").flag(true) && visible,
                layer.get("locked").flag(false) || locked);
    }

    /** What every sort of layer states. */
    Props props() {
        Props props = TiledTileset.unlessUsual(Layer.VISIBLE, Layer.NAME.set(Props.EMPTY, name), visible);
        props = TiledTileset.unlessUsual(
                Layer.OPACITY, TiledTileset.unlessUsual(Layer.LOCKED, props, locked), Boxes.tidy(opacity));
        return TiledTileset.unlessUsual(TileLayer.PARALLAX, props, parallax);
    }

    /** The tint as a property has it: empty for none. */
    String tintText() {
        return tint.equals(Rgba.WHITE) ? "" : tint.toString();
    }
}
