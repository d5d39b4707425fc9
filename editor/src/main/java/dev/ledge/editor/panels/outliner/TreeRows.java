package dev.ledge.editor.panels.outliner;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A level's layers, and the objects of the layers and groups that are unfolded. It is kept as runs of neighbours, so its
 * cost depends on how many rows are unfolded and not on how many are listed.
 */
final class TreeRows implements Rows {
    private final Set<Row> unfolded = new HashSet<>();
    private final Map<String, LayerTree> trees = new HashMap<>();
    private final List<Run> runs = new ArrayList<>();
    private List<String> layers = List.of();
    private int size;
    private boolean stale;

    /**
     * Rows in a line: a layer's own, or some of one parent's children.
     *
     * @param parent null for the layer's own row
     * @param skipped how many of the parent's children come before the run
     */
    private record Run(
            int start, int length, String layer, @Nullable String parent, int skipped) {}

    boolean isUnfolded(Row row) {
        return unfolded.contains(row);
    }

    /** Says whether that changes anything. The rows change with the next {@link #follow}. */
    boolean setUnfolded(Row row, boolean open) {
        boolean changed = open ? unfolded.add(row) : unfolded.remove(row);
        stale |= changed;
        return changed;
    }

    void foldAll() {
        unfolded.clear();
        stale = true;
    }

    /** How many objects are directly in a group of a layer that is unfolded. */
    int countIn(Row group) {
        return treeOf(group.layer())
                .childrenOf(requireNonNullElse(group.object(), LayerTree.TOP))
                .size();
    }

    /** Moves on to another version of the level, and says whether the rows have changed. */
    boolean follow(Level level, Catalog catalog) {
        List<String> ids = level.layers().stream().map(Layer::id).toList();
        boolean changed = stale || !ids.equals(layers);
        layers = ids;
        trees.keySet().removeIf(id -> !(level.layer(id) instanceof ObjectLayer));
        for (ObjectLayer layer : level.objectLayers()) {
            if (isUnfolded(new Row(layer.id(), null))) {
                changed |= treeOf(layer.id()).follow(layer.objects(), catalog);
            }
        }
        if (changed) {
            arrange();
        }
        stale = false;
        return changed;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Row get(int index) {
        Run run = runs.stream()
                .filter(each -> index < each.start() + each.length())
                .findFirst()
                .orElseThrow();
        if (run.parent() == null) {
            return new Row(run.layer(), null);
        }
        List<LayerTree.Entry> siblings = treeOf(run.layer()).childrenOf(run.parent());
        return new Row(
                run.layer(),
                siblings.get(siblings.size() - 1 - run.skipped() - (index - run.start()))
                        .id());
    }

    @Override
    public int indexOf(Row row) {
        LayerTree tree = treeOf(row.layer());
        LayerTree.Entry entry = row.object() == null ? null : tree.entry(row.object());
        if (entry == null && row.object() != null) {
            return -1;
        }
        int place = entry == null ? 0 : tree.placeOf(entry);
        return runs.stream()
                .filter(run -> run.layer().equals(row.layer())
                        && Objects.equals(run.parent(), entry == null ? null : entry.parent())
                        && place < run.skipped() + run.length())
                .mapToInt(run -> run.start() + place - run.skipped())
                .findFirst()
                .orElse(-1);
    }

    private LayerTree treeOf(String layer) {
        return trees.computeIfAbsent(layer, unused -> new LayerTree());
    }

    private void arrange() {
        runs.clear();
        size = 0;
        for (int i = layers.size() - 1; i >= 0; i--) {
            String layer = layers.get(i);
            addRun(1, layer, null, 0);
            if (isUnfolded(new Row(layer, null))) {
                addChildren(
                        layer,
                        LayerTree.TOP,
                        unfolded.stream()
                                .filter(row -> row.layer().equals(layer))
                                .map(Row::object)
                                .filter(Objects::nonNull)
                                .map(treeOf(layer)::entry)
                                .filter(Objects::nonNull)
                                .sorted(Comparator.reverseOrder())
                                .collect(Collectors.groupingBy(LayerTree.Entry::parent)));
            }
        }
    }

    /** Adds a parent's children, with a break after each that is an unfolded group. */
    private void addChildren(String layer, String parent, Map<String, List<LayerTree.Entry>> openGroups) {
        LayerTree tree = treeOf(layer);
        int done = 0;
        for (LayerTree.Entry group : openGroups.getOrDefault(parent, List.of())) {
            int end = tree.placeOf(group) + 1;
            addRun(end - done, layer, parent, done);
            addChildren(layer, group.id(), openGroups);
            done = end;
        }
        addRun(tree.childrenOf(parent).size() - done, layer, parent, done);
    }

    private void addRun(int length, String layer, @Nullable String parent, int skipped) {
        runs.add(new Run(size, length, layer, parent, skipped));
        size += length;
    }
}
