package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Value;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Draws small levels for tests, and spells what they show. */
final class Pictures {
    private static final Map<Integer, Character> LETTERS =
            Map.of(0, '.', 0xffff0000, 'r', 0xff00ff00, 'g', 0xff0000ff, 'b', 0xffffffff, 'w', 0xff000000, 'k');

    private Pictures() {}

    /** Defines the sprite "art", whose indices 0 to 3 are red, green, blue and white. */
    static String art(String settings, String... rows) {
        return "sprites: {art: {colors: ['#f00', '#0f0', '#00f', '#fff'], pixels: ['" + String.join("', '", rows) + "']"
                + (settings.isEmpty() ? "" : ", " + settings) + "}}";
    }

    /** An object that shows "art". */
    static String object(String id, int width, int height, String settings) {
        return "{id: '" + id + "', kind: 'shape', sprite: 'art', width: " + width + ", height: " + height
                + (settings.isEmpty() ? "" : ", " + settings) + "}";
    }

    /** Writes a row of pixels as a PNG, and returns its path in JSON's quotes. */
    static String png(Path file, int... row) throws IOException {
        Files.write(file, new Texture(row.length, 1, row).png());
        return JsonText.line(Value.of(file.toString()));
    }

    static BufferedImage draw(Level level, double scale, int width, int height) {
        ImagePainter painter = new ImagePainter(width, height);
        new Renderer(painter, Assets.blocking())
                .drawLevel(new LevelIndex(level), new View(Vec.ZERO, scale, new Vec(width, height)));
        return painter.image();
    }

    static BufferedImage draw(Game game, int width, int height) {
        ImagePainter painter = new ImagePainter(width, height);
        new Renderer(painter, Assets.blocking()).drawGame(game, new View(Vec.ZERO, 1, new Vec(width, height)));
        return painter.image();
    }

    /** A letter for the middle of each square of this side, with a space between rows; {@code ?} for other colours. */
    static String spell(BufferedImage image, int side) {
        StringBuilder text = new StringBuilder();
        for (int y = side / 2; y < image.getHeight(); y += side) {
            for (int x = side / 2; x < image.getWidth(); x += side) {
                text.append(LETTERS.getOrDefault(image.getRGB(x, y), '?'));
            }
            text.append(' ');
        }
        return text.toString().strip();
    }

    /** What the top left of a level shows, a letter to a pixel. */
    static String spell(Level level, int width, int height) {
        return spell(draw(level, 8, 8 * width, 8 * height), 8);
    }
}
