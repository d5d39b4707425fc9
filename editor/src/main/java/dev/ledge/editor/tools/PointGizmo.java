package dev.ledge.editor.tools;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.kinds.CustomEdits;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows the custom points of the one selected object, and lets them be dragged. */
public final class PointGizmo implements Gizmo {

    /** One point of a property; a list has several. */
    private record Spot(LevelObject object, CustomProperty property, int index, Vec corner) {
        Vec at() {
            return corner.plus(Property.vector(CustomProperty.VALUE, 0, 0)
                    .get(Props.EMPTY.with(CustomProperty.VALUE, property.items().get(index))));
        }

        Level movedTo(Level level, Catalog catalog, Vec point) {
            Vec offset = point.minus(corner);
            List<Value> items = new ArrayList<>(property.items());
            items.set(index, Props.EMPTY.with("x", Math.rint(offset.x())).with("y", Math.rint(offset.y())));
            Value value = property.type() == CustomType.LIST ? new Value.Items(items) : items.get(0);
            return ObjectEdits.update(
                    level,
                    List.of(object.id()),
                    owner -> owner.withProps(
                            CustomEdits.set(owner.props(), catalog.kind(owner.kind()), property.name(), value)));
        }
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer first) {
        Spot spot = spots(level).stream()
                .filter(each -> Marked.isAt(first, each.at()))
                .reduce((back, front) -> front)
                .orElse(null);
        return spot == null
                ? null
                : new EditDrag(
                        level,
                        "Move " + spot.property().name(),
                        first,
                        false,
                        at -> before ->
                                spot.movedTo(before, level.catalog(), at.snap().round(at.at())));
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        List<Spot> spots = spots(level);
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            overlay.line(List.of(
                    spot.index() == 0
                            ? level.catalog().box(spot.object()).centre()
                            : spots.get(i - 1).at(),
                    spot.at()));
        }
        for (Spot spot : spots) {
            overlay.point(spot.at(), true);
            if (spot.index() == 0) {
                overlay.caption(spot.at().bounds(), spot.property().name());
            }
        }
    }

    private static List<Spot> spots(OpenLevel level) {
        List<Spot> spots = new ArrayList<>();
        for (LevelObject object : level.selection().objects().size() == 1
                        && !Picker.editable(level).isEmpty()
                ? level.selectedObjects()
                : List.<LevelObject>of()) {
            for (CustomProperty property : CustomProperty.allIn(level.catalog().resolve(object))) {
                int count = property.itemType() == CustomType.POINT
                        ? property.items().size()
                        : 0;
                IntStream.range(0, count)
                        .forEach(index -> spots.add(new Spot(
                                object,
                                property,
                                index,
                                level.catalog().box(object).topLeft())));
            }
        }
        return spots;
    }
}
