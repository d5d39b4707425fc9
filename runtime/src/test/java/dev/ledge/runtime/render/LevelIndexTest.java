package dev.ledge.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    void labelsReadAsTheGameWouldBeginUnlessOnlyAGameCanTell() {
        String labels = Stream.of("{pad(score, 3)} x{lives}", "{player.x}", "{random(1, 6)}", "{nothing}")
                .map(text -> "{id: '" + text.substring(1, 3) + "', kind: 'label', text: '" + text + "'}")
                .collect(Collectors.joining(","));
        LevelIndex index = new LevelIndex(Levels.level("variables: {lives: 3, nothing: ''}", labels));

        index.update(Levels.level("variables: {lives: 5, nothing: ''}", labels));

        assertThat(index.objectsIn("main", new Box(0, 0, 9, 9)))
                .extracting(placed -> ((Drawing.Words) placed.look().drawing().form()).text())
                .containsExactly("000 x5", "{player.x}", "{random(1, 6)}", "{nothing}");
    }

    @Test
    void labelThatIsAPartIsFilledInToo() {
        LevelIndex index = new LevelIndex(Levels.level(
                "kinds: {hud: {parts: [{id: 'p', kind: 'label', text: '{score}'}]}}", "{id: 'h', kind: 'hud'}"));

        Look part = index.objectsIn("main", new Box(0, 0, 9, 9))
                .get(0)
                .look()
                .parts()
                .get(0)
                .look();

        assertThat(((Drawing.Words) part.drawing().form()).text()).isEqualTo("0");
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
