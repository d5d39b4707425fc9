package dev.ledge.runtime.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpatialGridTest {
    @Property(seed = "1", tries = 40)
    void findsWhatASearchOfEverythingFinds(@ForAll long seed) {
        Random random = new Random(seed);
        SpatialGrid<Integer> grid = new SpatialGrid<>(random.nextInt(9000), random.nextInt(9000));
        Map<Integer, Box> boxes = new HashMap<>();
        Map<Integer, SpatialGrid.Entry<Integer>> entries = new HashMap<>();
        for (int step = 0; step < 300; step++) {
            int item = random.nextInt(60);
            Box box = box(random);
            if (boxes.put(item, box) == null) {
                entries.put(item, grid.add(item, box.x(), box.y(), box.width(), box.height()));
            } else if (random.nextBoolean()) {
                grid.move(entries.get(item), box.x(), box.y(), box.width(), box.height());
            } else {
                boxes.remove(item);
                grid.remove(entries.remove(item));
            }
            Box area = box(random);
            List<Integer> found = new ArrayList<>();
            grid.query(area.x(), area.y(), area.right(), area.bottom(), found);

            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(boxes.keySet().stream()
                            .filter(key -> boxes.get(key).overlaps(area))
                            .toList());
        }
    }

    /** Mostly small, but some larger than the grid's table, and many outside the area that it was made for. */
    private static Box box(Random random) {
        double size = random.nextInt(10) == 0 ? 20_000 : 400;
        return new Box(
                random.nextDouble(-4000, 4000),
                random.nextDouble(-4000, 4000),
                random.nextDouble(size),
                random.nextDouble(size));
    }
}
