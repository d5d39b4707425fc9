package dev.ledge.editor.panels.minimap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Templates;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SketcherTest {
    private static final int WIDTH = 240;
    private static final int HEIGHT = 80;
    private static final double SCALE = 0.125;

    private final Assets assets = Assets.blocking();

    @Test
    void patchesOfRandomEditsAddUpToAFreshPicture() {
        Random random = new Random(1);
        Level level = Templates.starter("");
        Sketcher sketcher = new Sketcher(assets, WIDTH, HEIGHT, SCALE);
        int[] map = sketcher.draw(level).orElseThrow().argb();
        for (int step = 0; step < 20; step++) {
            List<LevelObject> objects = level.objects().toList();
            LevelObject object = objects.get(random.nextInt(objects.size()));
            Props elsewhere = object.props().with("x", random.nextInt(1900)).with("y", random.nextInt(600));
            level = step % 5 == 0
                    ? ObjectEdits.remove(level, Set.of(object.id()))
                    : ObjectEdits.update(level, Set.of(object.id()), moved -> moved.withProps(elsewhere));
            Sketcher.Patch patch = sketcher.draw(level).orElseThrow();
            for (int row = 0; row < patch.height(); row++) {
                System.arraycopy(
                        patch.argb(), row * patch.width(), map, (patch.y() + row) * WIDTH + patch.x(), patch.width());
            }
        }

        assertThat(map)
                .isEqualTo(new Sketcher(assets, WIDTH, HEIGHT, SCALE)
                        .draw(level)
                        .orElseThrow()
                        .argb());
    }

    @Test
    void drawsOnlyAroundWhatHasChanged() {
        Level level = Templates.starter("");
        Sketcher sketcher = new Sketcher(assets, WIDTH, HEIGHT, SCALE);
        sketcher.draw(level);
        String coin = level.objects()
                .filter(object -> object.kind().equals("coin"))
                .findFirst()
                .orElseThrow()
                .id();

        assertThat(sketcher.draw(level)).isEmpty();
        assertThat(sketcher.draw(ObjectEdits.remove(level, Set.of(coin)))
                        .orElseThrow()
                        .argb())
                .hasSizeLessThan(100);
    }
}
