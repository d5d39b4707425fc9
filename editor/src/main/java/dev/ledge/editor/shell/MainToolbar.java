package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ObservableList;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Tools on the left, play controls in the middle for as long as the tools leave it free, and the view on the right. */
final class MainToolbar extends Region {
    /** The group of the controls for the grid. */
    static final String GRID = "grid";

    /** The least room between zones, in pixels. */
    private static final double GAP = 12;

    /** A toolbar of JavaFX's own, which offers in a menu what a narrow window has no room for. */
    private final ToolBar tools = new ToolBar();

    private final HBox play = new HBox();
    private final HBox view = new HBox();
    private final Map<Bars.Group, List<Node>> groups = new LinkedHashMap<>();
    private final Map<Bars.Group, Separator> lines = new HashMap<>();
    private boolean stale;

    MainToolbar(Actions actions) {
        getStyleClass().add("main-toolbar");
        Stream.of(tools, play, view).forEach(zone -> zone.getStyleClass().add("tool-row"));
        getChildren().addAll(tools, play, view);

        Button start = new Button("Play");
        start.setId("play");
        start.getStyleClass().addAll("play-button", Styles.SUCCESS);
        actions.bind(start);
        group(Bars.Zone.PLAY, "").add(start);
        addButtons(actions, group(Bars.Zone.PLAY, ""), "pause", "restart", "debug-overlay");
        addButtons(actions, group(Bars.Zone.TOOLS, "file"), "save", "undo", "redo");
        addButtons(actions, group(Bars.Zone.TOOLS, ""), "tool-select", "tool-place", "tool-erase", "fence");
        addButtons(actions, group(Bars.Zone.VIEW, GRID), "show-grid", "snap");
        for (Action action : actions.all()) {
            if (action.toolbar != null) {
                group(action.toolbar.zone(), action.toolbar.name()).add(actions.buttonFor(action));
            }
        }
        actions.bars()
                .tools()
                .forEach((place, controls) -> group(place.zone(), place.name()).addAll(controls));
        addButtons(actions, group(Bars.Zone.VIEW, "zoom"), "zoom-out", "zoom-in", "zoom-fit", "command-palette");

        groups.values().stream()
                .flatMap(List::stream)
                .forEach(control -> control.visibleProperty().addListener((property, was, is) -> fillSoon()));
        fill();
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        double start = snappedLeftInset();
        double viewWidth = view.prefWidth(-1);
        double viewStart = getWidth() - snappedRightInset() - viewWidth;
        double playWidth = play.prefWidth(-1);
        double playStart = Math.min(
                viewStart - GAP - playWidth, Math.max((getWidth() - playWidth) / 2, start + tools.prefWidth(-1) + GAP));
        place(tools, start, playStart - GAP / 2 - start);
        place(play, playStart, playWidth);
        place(view, viewStart, viewWidth);
    }

    private void place(Node zone, double x, double width) {
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        layoutInArea(zone, x, snappedTopInset(), Math.max(0, width), height, 0, HPos.LEFT, VPos.CENTER);
    }

    /** A change of tool shows and hides several buttons, one after another. */
    private void fillSoon() {
        if (!stale) {
            stale = true;
            Platform.runLater(this::fill);
        }
    }

    private List<Node> group(Bars.Zone zone, String name) {
        return groups.computeIfAbsent(new Bars.Group(zone, name), unused -> new ArrayList<>());
    }

    /** An action that names a place of its own goes there instead. */
    private static void addButtons(Actions actions, List<Node> group, String... ids) {
        Stream.of(ids)
                .map(actions::get)
                .filter(action -> action.toolbar == null)
                .map(actions::buttonFor)
                .forEach(group::add);
    }

    private void fill() {
        stale = false;
        fill(tools.getItems(), Bars.Zone.TOOLS);
        fill(play.getChildren(), Bars.Zone.PLAY);
        fill(view.getChildren(), Bars.Zone.VIEW);
    }

    private void fill(ObservableList<Node> row, Bars.Zone zone) {
        List<Node> wanted = shownIn(zone);
        if (!row.equals(wanted)) {
            row.setAll(wanted);
        }
    }

    private List<Node> shownIn(Bars.Zone zone) {
        List<Node> row = new ArrayList<>();
        groups.forEach((group, controls) -> {
            List<Node> shown = controls.stream().filter(Node::isVisible).toList();
            if (group.zone() == zone && !shown.isEmpty()) {
                if (!row.isEmpty()) {
                    row.add(lines.computeIfAbsent(group, unused -> new Separator(Orientation.VERTICAL)));
                }
                row.addAll(shown);
            }
        });
        return row;
    }
}
