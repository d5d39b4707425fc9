package dev.ledge.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ObjectListTest {
    @Property(seed = "1", tries = 30)
    void behavesAsAnOrderedMapAndLeavesEarlierVersionsAlone(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, LevelObject> expected = new LinkedHashMap<>();
        ObjectList list = ObjectList.EMPTY;
        for (int step = 0; step < 30; step++) {
            ObjectList earlier = list;
            List<LevelObject> earlierObjects = List.copyOf(earlier);
            List<LevelObject> batch = Stream.generate(() -> coin(random.nextInt(700), random.nextInt(3)))
                    .limit(random.nextInt(120))
                    .toList();
            if (random.nextInt(3) == 0) {
                list = list.without(batch.stream().map(LevelObject::id).toList());
                batch.forEach(object -> expected.remove(object.id()));
            } else {
                list = list.with(batch);
                batch.forEach(object -> expected.put(object.id(), object));
            }

            assertThat(List.copyOf(list)).isEqualTo(List.copyOf(expected.values()));
            assertThat(List.copyOf(earlier)).isEqualTo(earlierObjects);
            assertThat(list.equals(ObjectList.of(expected.values()))).isTrue();
            assertThat(list.equals(earlier)).isEqualTo(List.copyOf(list).equals(earlierObjects));
            for (LevelObject object : batch) {
                assertThat(list.find(object.id())).isEqualTo(expected.get(object.id()));
            }
        }
    }

    @Test
    void differenceNamesOnlyWhatChanged() {
        ObjectList before =
                ObjectList.of(IntStream.range(0, 1000).mapToObj(i -> coin(i, 0)).toList());
        ObjectList after = before.with(List.of(coin(500, 1), coin(1000, 0))).without(List.of("c3"));
        List<List<LevelObject>> changes = new ArrayList<>();

        after.compareWith(before, (slot, was, is) -> changes.add(Arrays.asList(was, is)));

        assertThat(changes)
                .containsExactly(
                        Arrays.asList(coin(3, 0), null),
                        List.of(coin(500, 0), coin(500, 1)),
                        Arrays.asList(null, coin(1000, 0)));
    }

    @Test
    void editThatChangesNothingGivesTheSameList() {
        ObjectList list = ObjectList.of(List.of(coin(1, 0)));

        assertThat(list.with(List.of(coin(1, 0)))).isSameAs(list);
        assertThat(list.without(List.of("other"))).isSameAs(list);
    }

    private static LevelObject coin(int number, double x) {
        return new LevelObject("c" + number, "coin", Props.EMPTY.with("x", x));
    }
}
