package dev.ledge.editor.shell.dock;

import dev.ledge.editor.shell.dock.Arrangement.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Shows one window's part of the layout. Groups, dividers and the centre are all direct children, so a change to the
 * tree only moves them: the level view never leaves the scene, and keeps its focus.
 */
final class DockArea extends Region {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final DockHost host;
    private final int window;
    private final @Nullable Region centre;
    private final Region hint = new Region();
    private final List<Divider> dividers = new ArrayList<>();
    private final ObservableValue<Node> focusOwner = sceneProperty().flatMap(Scene::focusOwnerProperty);
    private List<TabGroup> groups = List.of();
    private DockLayout layout;

    DockArea(DockHost host, int window, @Nullable Node centreContent, DockLayout first) {
        this.host = host;
        this.window = window;
        layout = first;
        getStyleClass().add("dock-area");
        hint.getStyleClass().add("dock-hint");
        hint.setMouseTransparent(true);
        hint.setManaged(false);
        hint.setVisible(false);
        getChildren().add(hint);
        centre = centreContent == null ? null : new ClippedPane(centreContent);
        if (centre != null) {
            getChildren().add(centre);
        }
        setMinSize(0, 0);
        setPrefSize(960, 600);
        focusOwner.addListener((property, old, owner) -> markCurrent(owner));
    }

    void show(DockLayout next) {
        layout = next;
        Arrangement arrangement = arrangement();
        List<TabGroup> wanted = arrangement.slots().stream().map(this::groupFor).toList();
        boolean regrouped =
                !wanted.equals(groups) || dividers.size() != arrangement.seams().size();
        if (regrouped) {
            getChildren()
                    .removeAll(groups.stream()
                            .filter(group -> !wanted.contains(group))
                            .toList());
            getChildren()
                    .addAll(wanted.stream()
                            .filter(group -> !groups.contains(group))
                            .toList());
            groups = wanted;
            getChildren().removeAll(dividers);
            dividers.clear();
            arrangement.seams().forEach(seam -> dividers.add(new Divider(host, window, seam)));
            // The order of children is the order of the Tab key.
            groups.forEach(Node::toFront);
            getChildren().addAll(dividers);
            hint.toFront();
        }
        markCurrent(focusOwner.getValue());
        requestLayout();
    }

    Arrangement arrangement() {
        return new Arrangement(layout, window, getWidth(), getHeight());
    }

    List<TabGroup> groups() {
        return groups;
    }

    /** Marks where a dragged tab would land, or nothing. */
    void showHint(@Nullable Rectangle2D bounds) {
        hint.setVisible(bounds != null);
        if (bounds != null) {
            place(hint, bounds);
        }
    }

    @Override
    protected void layoutChildren() {
        Arrangement arrangement = arrangement();
        if (centre != null) {
            place(centre, arrangement.centre());
        }
        for (int i = 0; i < groups.size(); i++) {
            place(groups.get(i), arrangement.slots().get(i).bounds());
        }
        for (int i = 0; i < dividers.size(); i++) {
            Divider divider = dividers.get(i);
            divider.follow(arrangement.seams().get(i));
            place(divider, divider.grabArea());
        }
    }

    /** CSS's focus-within will not do: a list keeps one cell focused even when the keys go elsewhere. */
    private void markCurrent(@Nullable Node owner) {
        List<Node> ancestors =
                Stream.iterate(owner, Objects::nonNull, Node::getParent).toList();
        groups.forEach(group -> group.pseudoClassStateChanged(CURRENT, ancestors.contains(group)));
    }

    private TabGroup groupFor(Slot slot) {
        TabGroup group = groups.stream()
                .filter(each -> each.fits(slot))
                .findFirst()
                .orElseGet(() -> new TabGroup(host, slot, window != DockLayout.MAIN));
        group.select(slot.tabs().selected());
        return group;
    }

    /** Snaps edges rather than sizes, so that neighbours still meet at fractional screen scales. */
    private void place(Node node, Rectangle2D bounds) {
        double x = snapPositionX(bounds.getMinX());
        double y = snapPositionY(bounds.getMinY());
        node.resizeRelocate(x, y, snapPositionX(bounds.getMaxX()) - x, snapPositionY(bounds.getMaxY()) - y);
    }
}
