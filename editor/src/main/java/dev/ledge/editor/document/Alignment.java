package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A line that objects are lined up on: an edge or the middle of the box around them. */
public enum Alignment {
    LEFT(true, 0),
    CENTRE(true, 0.5),
    RIGHT(true, 1),
    TOP(false, 0),
    MIDDLE(false, 0.5),
    BOTTOM(false, 1);

    private final boolean across;
    private final double share;

    Alignment(boolean across, double share) {
        this.across = across;
        this.share = share;
    }

    /** Lines objects up with each other, as they are shown. A single one lines up with its group, or else the level or the screen. */
    public Level apply(Level level, Reshaping seen, Collection<String> ids) {
        Map<String, Box> boxes = boxes(seen, ids);
        if (boxes.isEmpty()) {
            return level;
        }
        Box around = boxes.size() > 1
                ? boxes.values().stream().reduce(Box::union).orElseThrow()
                : GroupEdits.ancestors(
                                seen.shown(),
                                seen.catalog(),
                                boxes.keySet().iterator().next())
                        .stream()
                        .findFirst()
                        .map(seen.catalog()::box)
                        .orElse(Screens.roomOf(
                                seen.shown(), boxes.keySet().iterator().next()));
        Map<String, Double> shifts = new HashMap<>();
        boxes.forEach((id, box) -> shifts.put(id, in(around) - in(box)));
        return shift(level, seen.catalog(), shifts, across);
    }

    /** Makes the gaps between objects equal, across or else down. The first and the last stay where they are. */
    public static Level distribute(Level level, Reshaping seen, Collection<String> ids, boolean across) {
        Alignment start = across ? LEFT : TOP;
        Alignment end = across ? RIGHT : BOTTOM;
        List<Map.Entry<String, Box>> row = new ArrayList<>(boxes(seen, ids).entrySet());
        if (row.size() < 3) {
            return level;
        }
        row.sort(Comparator.comparingDouble(entry -> start.in(entry.getValue()) + end.in(entry.getValue())));
        double place = start.in(row.get(0).getValue());
        double filled = row.stream()
                .map(Map.Entry::getValue)
                .mapToDouble(box -> end.in(box) - start.in(box))
                .sum();
        double gap = (end.in(row.get(row.size() - 1).getValue()) - place - filled) / (row.size() - 1);
        Map<String, Double> shifts = new HashMap<>();
        for (Map.Entry<String, Box> entry : row) {
            shifts.put(entry.getKey(), place - start.in(entry.getValue()));
            place += end.in(entry.getValue()) - start.in(entry.getValue()) + gap;
        }
        return shift(level, seen.catalog(), shifts, across);
    }

    private double in(Box box) {
        return across ? box.x() + share * box.width() : box.y() + share * box.height();
    }

    private static Map<String, Box> boxes(Reshaping seen, Collection<String> ids) {
        Map<String, Box> boxes = new LinkedHashMap<>();
        for (String id : GroupEdits.outermost(seen.shown(), seen.catalog(), ids)) {
            seen.frame(List.of(id)).ifPresent(frame -> boxes.put(id, frame.bounds()));
        }
        return boxes;
    }

    private static Level shift(Level level, Catalog catalog, Map<String, Double> shifts, boolean across) {
        Map<String, Double> all = new HashMap<>();
        shifts.forEach((id, by) ->
                GroupEdits.withDescendants(level, catalog, List.of(id)).forEach(each -> all.put(each, by)));
        return ObjectEdits.update(level, all.keySet(), object -> {
            double by = all.getOrDefault(object.id(), 0.0);
            return ObjectEdits.withBox(
                    catalog, object, catalog.box(object).moved(across ? new Vec(by, 0) : new Vec(0, by)));
        });
    }
}
