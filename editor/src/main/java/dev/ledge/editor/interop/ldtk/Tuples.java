package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** Reads the short lists of numbers in which LDtk states places and sizes. */
final class Tuples {
    private Tuples() {}

    /** A list of two numbers; 0, 0 if it is absent. */
    static Vec pair(Node list) throws LedgeException {
        List<Node> items = sized(list, 2);
        return items.isEmpty()
                ? Vec.ZERO
                : new Vec(items.get(0).number(0), items.get(1).number(0));
    }

    /** A list of x, y, width and height. */
    static Box box(Node list) throws LedgeException {
        List<Node> items = sized(list.required(), 4);
        return new Box(
                items.get(0).number(0),
                items.get(1).number(0),
                items.get(2).number(0, 0, Node.LARGEST),
                items.get(3).number(0, 0, Node.LARGEST));
    }

    /** The items of a list that has so many, or is absent. */
    static List<Node> sized(Node list, int count) throws LedgeException {
        if (list.isPresent() && list.items().size() != count) {
            throw list.mustBe("a list of " + count + " numbers");
        }
        return list.items();
    }
}
