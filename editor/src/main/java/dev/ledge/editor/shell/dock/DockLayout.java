package dev.ledge.editor.shell.dock;

import dev.ledge.editor.shell.dock.Place.Tabs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;

/**
 * Where every panel is.
 *
 * <p>Each panel always has exactly one tab in {@code main}, which is hidden while the panel floats or is closed, and a
 * closed panel keeps its tab in a floating window too. That is how it finds its way back.
 */
record DockLayout(Place main, List<Floating> floating, Set<String> closed) {
    /** The key of the main window. */
    static final int MAIN = 0;

    /** A floating window; {@code key} tells it from the others while the editor runs. */
    record Floating(int key, Place root, Rectangle2D bounds) {
        Floating withRoot(Place newRoot) {
            return new Floating(key, newRoot, bounds);
        }
    }

    DockLayout {
        floating = List.copyOf(floating);
        closed = Set.copyOf(closed);
    }

    boolean isOpen(String id) {
        return !closed.contains(id);
    }

    /** The key of the window that shows a panel, or would if it were open. */
    int windowOf(String id) {
        return floating.stream()
                .filter(window -> window.root().holds(id))
                .mapToInt(Floating::key)
                .findFirst()
                .orElse(MAIN);
    }

    Place root(int window) {
        return floating.stream()
                .filter(each -> each.key() == window)
                .map(Floating::root)
                .findFirst()
                .orElse(main);
    }

    /** The panels that have a visible tab in a window. */
    List<String> shownIn(int window) {
        return root(window)
                .panelIds()
                .filter(id -> isOpen(id) && windowOf(id) == window)
                .toList();
    }

    DockLayout show(String id) {
        Set<String> rest = new HashSet<>(closed);
        rest.remove(id);
        return new DockLayout(main, floating, rest).withGroup(id, tabs -> tabs.showing(id));
    }

    DockLayout close(Collection<String> ids) {
        Set<String> all = new HashSet<>(closed);
        all.addAll(ids);
        return new DockLayout(main, floating, all);
    }

    /** Floating panels stay as they are: nothing in their window could take over the room. */
    DockLayout collapse(String id) {
        return windowOf(id) == MAIN ? withGroup(id, Tabs::collapse) : this;
    }

    /** Returns a floating panel to where it was last docked. */
    DockLayout dock(String id) {
        return leaveFloating(id).show(id);
    }

    DockLayout move(String id, Drop drop) {
        DockLayout left = leaveFloating(id);
        if (drop instanceof Drop.InNewWindow target) {
            int key = floating.stream().mapToInt(Floating::key).max().orElse(MAIN) + 1;
            List<Floating> windows = new ArrayList<>(left.floating);
            windows.add(new Floating(key, Tabs.of(id, Splitting.EVEN_SHARE), target.bounds()));
            return new DockLayout(main, windows, closed).show(id);
        }
        return left.withRoot(
                        left.destination(drop),
                        root -> insert(root.keeping(other -> !other.equals(id)).orElseThrow(), id, drop))
                .show(id);
    }

    DockLayout resize(int window, List<Integer> path, List<Integer> sizes) {
        return withRoot(window, root -> Splitting.resize(root, path, sizes));
    }

    DockLayout withBounds(int window, Rectangle2D bounds) {
        return withFloating(window, each -> new Floating(window, each.root(), bounds));
    }

    /** Forgets all other panels. */
    DockLayout keeping(Predicate<String> wanted) {
        return new DockLayout(
                main.keeping(wanted).orElseThrow(),
                floatingWith(wanted),
                closed.stream().filter(wanted).collect(Collectors.toSet()));
    }

    private int destination(Drop drop) {
        if (drop instanceof Drop.AsTab tab) {
            return windowOf(tab.anchor());
        }
        return drop instanceof Drop.BesideGroup beside ? windowOf(beside.anchor()) : MAIN;
    }

    private static Place insert(Place root, String id, Drop drop) {
        if (drop instanceof Drop.AsTab tab) {
            return root.withGroup(tab.anchor(), tabs -> tabs.adding(id, tab.before()));
        }
        if (drop instanceof Drop.BesideGroup beside) {
            return Splitting.besideGroup(root, beside.anchor(), beside.side(), id);
        }
        if (drop instanceof Drop.BesideCentre beside) {
            return Splitting.besideCentre(root, beside.side(), Tabs.of(id, Splitting.usualSize(beside.side())));
        }
        Side side = ((Drop.AtEdge) drop).side();
        return Splitting.atEdge(root, side, Tabs.of(id, Splitting.usualSize(side)));
    }

    private DockLayout leaveFloating(String id) {
        return new DockLayout(main, floatingWith(other -> !other.equals(id)), closed);
    }

    private List<Floating> floatingWith(Predicate<String> wanted) {
        return floating.stream()
                .flatMap(window -> window.root().keeping(wanted).map(window::withRoot).stream())
                .toList();
    }

    private DockLayout withGroup(String id, UnaryOperator<Tabs> edit) {
        return withRoot(windowOf(id), root -> root.withGroup(id, edit));
    }

    private DockLayout withRoot(int window, UnaryOperator<Place> edit) {
        return window == MAIN
                ? new DockLayout(edit.apply(main), floating, closed)
                : withFloating(window, each -> each.withRoot(edit.apply(each.root())));
    }

    private DockLayout withFloating(int window, UnaryOperator<Floating> edit) {
        return new DockLayout(
                main,
                floating.stream()
                        .map(each -> each.key() == window ? edit.apply(each) : each)
                        .toList(),
                closed);
    }
}
