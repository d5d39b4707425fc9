package dev.ledge.benchmarks;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Makes a level, all of it in view, of balls that bounce off its edges and pass through each other. */
final class Swarm {
    static final int WIDTH = 1280;
    static final int HEIGHT = 720;
    static final int BALLS = 10_000;

    /** Each is the name of a sprite. The balls take them in turn. */
    static final List<String> COLORS = List.of("tomato", "gold", "seagreen", "royalblue");

    private static final int SIDE = 32;
    private static final int FASTEST = 200;

    private Swarm() {}

    static Path image(Path folder, String color) {
        return folder.resolve(color + ".png");
    }

    /** Writes the level and its images in a folder, and loads it from there. */
    static Level writeIn(Path folder) throws IOException {
        StringJoiner sprites = new StringJoiner(",");
        for (String color : COLORS) {
            Files.write(
                    image(folder, color), ball(Rgba.parse(color).orElseThrow()).png());
            sprites.add("'" + color + "': {'image': '" + color + ".png'}");
        }
        Random random = new Random(1);
        StringJoiner balls = new StringJoiner(",\n");
        for (int i = 0; i < BALLS; i++) {
            balls.add(String.format(
                    Locale.ROOT,
                    "{'id': 'b%d', 'kind': 'ball', 'sprite': '%s', 'x': %d, 'y': %d, 'body': {'velocity': {'x': %d, 'y': %d}}}",
                    i,
                    COLORS.get(i % COLORS.size()),
                    random.nextInt(WIDTH - SIDE),
                    random.nextInt(HEIGHT - SIDE),
                    random.nextInt(1, FASTEST) * (random.nextBoolean() ? 1 : -1),
                    random.nextInt(-FASTEST, FASTEST)));
        }
        String level = String.format(Locale.ROOT, """
                {'format': 'ledge-level', 'version': 1, 'width': %1$d, 'height': %2$d, 'gravity': {'x': 0, 'y': 0},
                 'viewport': {'width': %1$d, 'height': %2$d}, 'sprites': {%4$s},
                 'kinds': {'ball': {'width': %3$d, 'height': %3$d,
                   'body': {'type': 'dynamic', 'stops': 'nothing', 'collideWorldBounds': true, 'bounce': {'x': 1, 'y': 1}}}},
                 'layers': [{'id': 'main', 'type': 'objects', 'objects': [%5$s]}]}""", WIDTH, HEIGHT, SIDE, sprites, balls);
        return Ledge.load(Files.writeString(folder.resolve("swarm.json"), level.replace('\'', '"')));
    }

    /** Lighter towards its middle, with a soft edge. */
    private static Texture ball(Rgba color) {
        double radius = SIDE / 2.0;
        return Texture.of(SIDE, SIDE, (x, y) -> {
            double depth = radius - Math.hypot(x + 0.5 - radius, y + 0.5 - radius);
            return color.blend(Rgba.WHITE, Math.max(0, depth) / SIDE)
                    .withAlpha(255 * Math.max(0, Math.min(1, depth)))
                    .argb();
        });
    }
}
