package dev.ledge.editor.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;

/** The controls that parts of the editor ask to have on the toolbar and in the status bar, besides actions' buttons. */
final class Bars {
    private final Map<Group, List<Node>> tools = new LinkedHashMap<>();
    private final List<Node> status = new ArrayList<>();

    /** The left, middle and right of the toolbar. */
    enum Zone {
        TOOLS,
        PLAY,
        VIEW
    }

    /** Controls that stand together. The group with no name carries on from the zone's own buttons. */
    record Group(Zone zone, String name) {}

    /** Adds a control after the buttons of its group. It takes no room while it is invisible. */
    void addToToolbar(Zone zone, String group, Node control) {
        tools.computeIfAbsent(new Group(zone, group), unused -> new ArrayList<>())
                .add(control);
    }

    /** Adds an entry after the hint. It takes no room while it is invisible. */
    void addToStatusBar(Node entry) {
        entry.managedProperty().bind(entry.visibleProperty());
        status.add(entry);
    }

    Map<Group, List<Node>> tools() {
        return tools;
    }

    List<Node> status() {
        return status;
    }
}
