package dev.ledge.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LevelIndexTest {
    private static final Box EVERYWHERE = new Box(-100, -100, 2000, 2000);

    @Property(seed = "1", tries = 30)
    void followingEditsAndUndosGivesWhatAFreshIndexDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<Level> versions = new ArrayList<>(List.of(Levels.level("")));
        LevelIndex index = new LevelIndex(versions.get(0));
        for (int step = 0; step < 60; step++) {
            Level base = versions.get(Math.max(0, versions.size() - 1 - random.nextInt(3)));
            ObjectLayer layer = base.objectLayers().get(0);
            String id = "c" + random.nextInt(12);
            Level next = base.withLayer(layer.withObjects(
                    random.nextInt(4) == 0
                            ? layer.objects().without(List.of(id))
                            : layer.objects()
                                    .with(List.of(
                                            new LevelObject(id, "coin", Props.EMPTY.with("x", random.nextInt(900)))))));
            versions.add(next);

            index.update(next);

            assertThat(index.objectsIn("main", EVERYWHERE))
                    .isEqualTo(new LevelIndex(next).objectsIn("main", EVERYWHERE));
        }
    }

    @Test
    void changedKindResizesItsObjects() {
        String coin = "{id: 'c', kind: 'coin'}";
        LevelIndex index = new LevelIndex(Levels.level("", coin));

        index.update(Levels.level("kinds: {coin: {width: 99}}", coin));

        assertThat(index.objectsIn("main", new Box(90, 0, 1, 1)))
                .extracting(Placed::id)
                .containsExactly("c");
    }
}
