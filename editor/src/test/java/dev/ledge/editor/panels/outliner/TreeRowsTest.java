package dev.ledge.editor.panels.outliner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.Templates;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TreeRowsTest {
    private static final int IDS = 12;

    @net.jqwik.api.Property(seed = "1", tries = 40)
    void followsRandomEditsToTheRowsThatListingAfreshGives(@ForAll long seed) {
        Random random = new Random(seed);
        Level level = Templates.empty("");
        Catalog catalog = BuiltIns.catalog(level);
        TreeRows rows = new TreeRows();
        ObjectLayer layer = level.objectLayers().get(0);
        for (int step = 0; step < 80; step++) {
            String id = "o" + random.nextInt(IDS);
            // Parents that are missing, that are no groups and that close a ring all come up.
            Props props = Nesting.CONTAINER.set(Props.EMPTY, random.nextBoolean());
            props = random.nextInt(4) == 0 ? props : Nesting.PARENT.set(props, "o" + random.nextInt(IDS));
            layer = layer.withObjects(
                    random.nextInt(4) == 0
                            ? layer.objects().without(List.of(id))
                            : layer.objects().with(List.of(new LevelObject(id, "coin", props))));
            rows.setUnfolded(
                    new Row(layer.id(), random.nextInt(4) == 0 ? null : "o" + random.nextInt(IDS)),
                    random.nextInt(5) > 0);
            rows.follow(level.withLayers(List.of(layer)), catalog);

            List<Row> expected = listed(layer, null, rows, catalog);
            assertThat(IntStream.range(0, rows.size()).mapToObj(rows::get)).containsExactlyElementsOf(expected);
            for (int i = 0; i < IDS; i++) {
                Row row = new Row(layer.id(), "o" + i);
                assertThat(rows.indexOf(row)).isEqualTo(expected.indexOf(row));
            }
        }
    }

    @Test
    void movingAnObjectChangesNoRowsAndDeletingThousandsDoes() {
        Level empty = Templates.empty("");
        Catalog catalog = BuiltIns.catalog(empty);
        List<LevelObject> coins = IntStream.range(0, 5000)
                .mapToObj(i -> new LevelObject("c" + i, "coin", Props.EMPTY))
                .toList();
        ObjectLayer layer = empty.objectLayers().get(0).withObjects(ObjectList.of(coins));
        TreeRows rows = new TreeRows();
        rows.setUnfolded(new Row(layer.id(), null), true);
        rows.follow(empty.withLayers(List.of(layer)), catalog);

        ObjectList moved = layer.objects().with(List.of(coins.get(7).withProps(Props.EMPTY.with("x", 64))));
        assertThat(rows.follow(empty.withLayers(List.of(layer.withObjects(moved))), catalog))
                .isFalse();
        assertThat(rows.indexOf(new Row(layer.id(), "c7"))).isEqualTo(4993);

        assertThat(rows.follow(empty.withLayers(List.of(layer.withObjects(ObjectList.EMPTY))), catalog))
                .isTrue();
        assertThat(rows.size()).isOne();
    }

    private static List<Row> listed(ObjectLayer layer, @Nullable LevelObject parent, TreeRows folds, Catalog catalog) {
        List<Row> rows = new ArrayList<>(List.of(new Row(layer.id(), parent == null ? null : parent.id())));
        if (folds.isUnfolded(rows.get(0))) {
            layer.objects().stream()
                    .filter(object -> Objects.equals(Nesting.parent(catalog, layer.objects(), object), parent))
                    .forEach(child -> rows.addAll(1, listed(layer, child, folds, catalog)));
        }
        return rows;
    }
}
