package dev.ledge.editor.interop;

import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Props;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Makes and reads the files of a test. JSON is written with ' in place of ". */
public final class Fixtures {
    /** A level in the form of the Phaser tutorials, which holding right wins. */
    public static final String TUTORIAL_LEVEL = """
            {
              'platforms': [{'image': 'ground', 'x': 0, 'y': 546}, {'image': 'grass:2x1', 'x': 600, 'y': 300}],
              'decoration': [{'frame': 3, 'x': 10, 'y': 504}],
              'coins': [{'x': 100, 'y': 525}, {'x': 150.1, 'y': 525}],
              'hero': {'x': 30, 'y': 525},
              'spiders': [{'x': 640, 'y': 284}],
              'door': {'x': 400, 'y': 546},
              'key': {'x': 250, 'y': 525}
            }
            """;

    private Fixtures() {}

    public static Path write(Path file, String json) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, json.replace('\'', '"'));
    }

    /** The text of a level with these keys, each followed by a comma, on line 1 and an object on each later line. */
    public static String level(String keys, String... objects) {
        return "{'format': 'ledge-level', 'version': 1, " + keys + " 'layers': [{'id': 'main', 'objects': [\n"
                + String.join(",\n", objects) + "\n]}]}\n";
    }

    public static Props json(String text) throws LedgeException {
        return (Props) JsonFile.parse(Path.of("text"), text.replace('\'', '"')).root();
    }

    public static Props json(Path file) throws LedgeException {
        return (Props) JsonFile.read(file).root();
    }

    /** Writes a picture of one opaque colour. */
    public static Path png(Path file, int width, int height, int rgb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(
                0,
                0,
                width,
                height,
                IntStream.generate(() -> rgb).limit(width * height).toArray(),
                0,
                width);
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    /** The bytes of every file below the folder, in hexadecimal, by its path from there. */
    public static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
