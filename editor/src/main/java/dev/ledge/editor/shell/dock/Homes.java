package dev.ledge.editor.shell.dock;

import dev.ledge.editor.shell.dock.Place.Centre;
import dev.ledge.editor.shell.dock.Place.Tabs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Side;

/** Puts panels at their homes, both for the default layout and when a saved one does not know them. */
final class Homes {
    private static final int LEFT_PX = 230;
    private static final int RIGHT_PX = 290;
    private static final int BOTTOM_PX = 190;

    private final Map<String, Home> homes = new LinkedHashMap<>();

    Homes(List<DockPanel> panels) {
        for (DockPanel panel : panels) {
            if (homes.put(panel.id(), panel.home()) != null) {
                throw new IllegalArgumentException("Two panels have the id \"" + panel.id() + "\".");
            }
        }
    }

    DockLayout defaultLayout() {
        return complete(new DockLayout(new Centre(), List.of(), Set.of()));
    }

    /** The same layout with exactly the panels that exist now. */
    DockLayout complete(DockLayout saved) {
        DockLayout known = saved.keeping(homes::containsKey);
        Place main = known.main();
        for (Map.Entry<String, Home> panel : homes.entrySet()) {
            if (!main.holds(panel.getKey())) {
                main = add(main, panel.getKey(), panel.getValue());
            }
        }
        return new DockLayout(main, known.floating(), known.closed());
    }

    private Place add(Place main, String id, Home home) {
        Optional<String> mate = resident(main, home);
        if (mate.isPresent()) {
            return main.withGroup(mate.get(), tabs -> tabs.adding(id, null));
        }
        return switch (home) {
            case LEFT_TOP -> addOnLeft(main, id, Side.TOP, Home.LEFT_BOTTOM);
            case LEFT_BOTTOM -> addOnLeft(main, id, Side.BOTTOM, Home.LEFT_TOP);
            case RIGHT -> Splitting.atEdge(main, Side.RIGHT, Tabs.of(id, RIGHT_PX));
            case BOTTOM -> Splitting.besideCentre(main, Side.BOTTOM, Tabs.of(id, BOTTOM_PX));
        };
    }

    private Place addOnLeft(Place main, String id, Side side, Home neighbour) {
        return resident(main, neighbour)
                .map(anchor -> Splitting.besideGroup(main, anchor, side, id))
                .orElseGet(() -> Splitting.atEdge(main, Side.LEFT, Tabs.of(id, LEFT_PX)));
    }

    private Optional<String> resident(Place main, Home home) {
        return homes.keySet().stream()
                .filter(id -> homes.get(id) == home && main.holds(id))
                .findFirst();
    }
}
