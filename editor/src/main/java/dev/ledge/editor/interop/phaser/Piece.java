package dev.ledge.editor.interop.phaser;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Names;
import java.math.BigDecimal;

/** The things that a tutorial level lists, back to front, with their sizes and the point that a position names. */
enum Piece {
    DECORATION("decoration", "decoration", true, 42, 42, 0, 0),
    PLATFORM("platforms", "platform", true, 168, 42, 0, 0),
    DOOR("door", "exit", false, 42, 66, 0.5, 1),
    COIN("coins", "coin", true, 22, 22, 0.5, 0.5),
    KEY("key", "key", false, 30, 16, 0.5, 0.5),
    SPIDER("spiders", "enemy", true, 42, 32, 0.5, 0.5),
    HERO("hero", "player", false, 36, 42, 0.5, 0.5);

    /** The key under which a level or an object keeps what its tutorial file stated and Ledge has no use for. */
    static final String ORIGINAL = "phaser";

    final String key;
    final String kind;
    /** Whether the file has a list of these, not just one. */
    final boolean many;

    final double width;
    final double height;
    // As shares of the size, from the top left.
    private final double anchorX;
    private final double anchorY;

    Piece(String key, String kind, boolean many, double width, double height, double anchorX, double anchorY) {
        this.key = key;
        this.kind = kind;
        this.many = many;
        this.width = width;
        this.height = height;
        this.anchorX = anchorX;
        this.anchorY = anchorY;
    }

    /** The top left corner of one of these at a position from a tutorial file. */
    Vec corner(Vec position) {
        return new Vec(sum(position.x(), -width * anchorX), sum(position.y(), -height * anchorY));
    }

    /** The position that a tutorial file gives to one of these in this box. */
    Vec position(Box box) {
        return new Vec(sum(box.x(), box.width() * anchorX), sum(box.y(), box.height() * anchorY));
    }

    /** Adds in decimal, so that 0.1 comes back from a round trip as 0.1. */
    private static double sum(double a, double b) {
        return new BigDecimal(Names.number(a))
                .add(new BigDecimal(Names.number(b)))
                .doubleValue();
    }
}
