package dev.ledge.editor.shell.dock;

import dev.ledge.editor.shell.dock.Place.Centre;
import dev.ledge.editor.shell.dock.Place.Split;
import dev.ledge.editor.shell.dock.Place.Tabs;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.geometry.Side;

/** Makes room in a tree for a new group, and changes the shares of a split. */
final class Splitting {
    /** The weight of each half of a new split; large, so that whole numbers can tell fine shares apart. */
    static final int EVEN_SHARE = 300;

    private static final int COMFORTABLE_PX = 200;

    private Splitting() {}

    /** The pixels that a panel gets when it is put on this side of the centre or of the window. */
    static int usualSize(Side side) {
        return side.isVertical() ? 260 : 180;
    }

    /** Puts a group along one whole side of a tree. */
    static Place atEdge(Place root, Side side, Tabs added) {
        if (root instanceof Split split && split.axis() == axis(side)) {
            List<Place> children = new ArrayList<>(split.children());
            children.add(leads(side) ? 0 : children.size(), added);
            return split.withChildren(children);
        }
        return pair(root, side, added, root.size());
    }

    static Place besideCentre(Place root, Side side, Tabs added) {
        return beside(root, new Centre(), side, added);
    }

    static Place besideGroup(Place root, String anchor, Side side, String id) {
        Tabs target =
                root.groups().filter(tabs -> tabs.holds(anchor)).findFirst().orElseThrow();
        return beside(root, target, side, Tabs.of(id, EVEN_SHARE));
    }

    /** Gives new sizes to the children of the split that the child indices in {@code path} lead to. */
    static Place resize(Place place, List<Integer> path, List<Integer> sizes) {
        if (!(place instanceof Split split)) {
            return place;
        }
        List<Place> children = new ArrayList<>(split.children());
        // A shortcut can change the tree while a divider is held, so the path may lead nowhere.
        if (path.isEmpty() && sizes.size() == children.size()) {
            for (int i = 0; i < sizes.size(); i++) {
                children.set(i, children.get(i).withSize(Math.min(sizes.get(i), Place.MAX_PX)));
            }
        } else if (!path.isEmpty() && path.get(0) < children.size()) {
            int index = path.get(0);
            children.set(index, resize(children.get(index), path.subList(1, path.size()), sizes));
        }
        return split.withChildren(children);
    }

    private static Place beside(Place place, Place target, Side side, Tabs added) {
        if (place.equals(target)) {
            return pair(target.withSize(EVEN_SHARE), side, added, target.size());
        }
        if (!(place instanceof Split split)) {
            return place;
        }
        List<Place> children = new ArrayList<>(split.children());
        int index = children.indexOf(target);
        if (index < 0 || split.axis() != axis(side)) {
            children.replaceAll(child -> beside(child, target, side, added));
            return split.withChildren(children);
        }
        int size = target instanceof Centre ? added.size() : half(target.size(), split.holdsCentre());
        children.set(index, target.withSize(size));
        children.add(leads(side) ? index : index + 1, added.withSize(size));
        return split.withChildren(children);
    }

    /** Next to the centre, two halves too small to use borrow from it instead. */
    private static int half(int size, boolean besideCentre) {
        return Math.max(size / 2, besideCentre ? Math.min(size, COMFORTABLE_PX) : 1);
    }

    private static Split pair(Place existing, Side side, Tabs added, int size) {
        return new Split(axis(side), leads(side) ? List.of(added, existing) : List.of(existing, added), size);
    }

    private static Orientation axis(Side side) {
        return side.isVertical() ? Orientation.HORIZONTAL : Orientation.VERTICAL;
    }

    private static boolean leads(Side side) {
        return side == Side.LEFT || side == Side.TOP;
    }
}
