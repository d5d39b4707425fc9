package dev.ledge.editor.panels.outliner;

import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What it means to drag one row onto another. Pressing on a row selects it, so what is dragged is the selection. */
final class RowDrop {
    private RowDrop() {}

    /** The edit, if there is one: a layer takes the other's place, and objects go into the layer or group, or beside the object. */
    static Optional<Runnable> of(OpenLevel level, Row source, Row target) {
        String dragged = level.selection().layer();
        if (dragged != null) {
            return dragged.equals(target.layer())
                    ? Optional.empty()
                    : Optional.of(() -> level.edit(
                            "Reorder layers",
                            before -> LayerEdits.move(before, dragged, LayerEdits.indexOf(before, target.layer()))));
        }
        if (!(level.level().layer(target.layer()) instanceof ObjectLayer)) {
            return Optional.empty();
        }
        Set<String> ids = level.selection().objects();
        List<String> groups = groupsAt(level, target, true);
        String group = groups.stream().findFirst().orElse("");
        boolean there = source.layer().equals(target.layer())
                && group.equals(
                        groupsAt(level, source, false).stream().findFirst().orElse(""));
        if (there || groups.stream().anyMatch(ids::contains)) {
            return Optional.empty();
        }
        return Optional.of(() -> level.edit(
                !group.isEmpty()
                        ? "Move into group"
                        : source.layer().equals(target.layer()) ? "Move out of group" : "Move to layer",
                before -> {
                    Level regrouped = GroupEdits.reparent(before, level.catalog(), ids, group);
                    return group.isEmpty() && !source.layer().equals(target.layer())
                            ? ObjectEdits.moveToLayer(regrouped, ids, target.layer())
                            : regrouped;
                }));
    }

    /** The groups around a row, the innermost first; with {@code own}, starting with the row itself if it is one. */
    private static List<String> groupsAt(OpenLevel level, Row row, boolean own) {
        LevelObject object = row.object() == null ? null : level.level().object(row.object());
        if (object == null) {
            return List.of();
        }
        Catalog catalog = level.catalog();
        return Stream.concat(
                        Stream.of(object).filter(itself -> own && Nesting.isGroup(catalog, itself)),
                        Nesting.ancestors(catalog, Nesting.layerOf(level.level(), object.id()), object).stream())
                .map(LevelObject::id)
                .toList();
    }
}
