package dev.ledge.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CrowdTest {
    private static final int RED = 0xffff0000;
    private static final View FAR = new View(Vec.ZERO, 0.05, new Vec(300, 300));

    private final Level crowded = crowded();
    private final LevelIndex index = new LevelIndex(crowded);
    private final ImagePainter painter = new ImagePainter(300, 300);
    private final Renderer renderer = new Renderer(painter, Assets.blocking());

    @Test
    void fromFarAwayEveryObjectShowsWhereItIs() {
        renderer.drawLevel(index, FAR);

        assertThat(index.isCrowded(crowded.objectLayers().get(0), FAR)).isTrue();
        assertThat(IntStream.range(0, 2500)
                        .map(i -> painter.image().getRGB(i % 50 * 5, i / 50 * 5))
                        .distinct())
                .containsExactly(RED);
        assertThat(painter.image().getRGB(3, 3)).as("between them").isZero();
        assertThat(painter.image().getRGB(280, 280)).as("the large one").isEqualTo(0xff0000ff);
    }

    @Test
    void editShowsInTheNextDrawing() {
        renderer.drawLevel(index, FAR);
        ObjectLayer layer = crowded.objectLayers().get(0);
        LevelObject first = layer.objects().find("0");

        index.update(crowded.withLayer(layer.withObjects(
                layer.objects().with(List.of(first.withProps(first.props().with("x", 5800)))))));
        painter.fillRectangle(new Box(0, 0, 300, 300), Rgba.WHITE);
        renderer.drawLevel(index, FAR);

        assertThat(List.of(painter.image().getRGB(0, 0), painter.image().getRGB(290, 0)))
                .containsExactly(-1, RED);
    }

    private static Level crowded() {
        return Levels.level(
                "width: 6000, height: 6000",
                Stream.concat(
                                IntStream.range(0, 2500)
                                        .mapToObj(i ->
                                                "{id: '%d', kind: 'shape', fill: 'red', x: %d, y: %d, width: 8, height: 8}"
                                                        .formatted(i, i % 50 * 100, i / 50 * 100)),
                                Stream.of(
                                        "{id: 'large', kind: 'shape', fill: 'blue', x: 5200, y: 5200, width: 800, height: 800}"))
                        .toArray(String[]::new));
    }
}
