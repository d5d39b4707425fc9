package dev.ledge.editor.interop.phaser;

import static dev.ledge.editor.interop.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.NewProject;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PhaserRoundTripTest {
    private static final List<String> IMAGES = List.of("ground", "grass:1x1", "grass:8x1", "grass:3x2", "ice", "coin");

    @Property(seed = "1", tries = 100)
    void anyLevelComesBackFromASavedProjectWithTheSameValues(@ForAll long seed) throws IOException {
        Props original = randomLevel(new Random(seed));
        // jqwik has no temporary folders of its own.
        Path folder = Files.createTempDirectory("ledge");
        try {
            Level level = PhaserImport.read(JsonFile.parse(folder.resolve("data/a.json"), JsonText.line(original)))
                    .result();
            Path saved = NewProject.create(folder, "a", "a", level).result();

            Converted<Path> exported = PhaserExport.write(Ledge.load(saved), folder.resolve("back.json"));

            assertThat(json(exported.result())).isEqualTo(original);
            assertThat(exported.notes()).isEmpty();
        } finally {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static Props randomLevel(Random random) {
        Props level = Props.EMPTY.with("hero", entry("hero", random));
        for (String key : List.of("platforms", "decoration", "coins", "spiders")) {
            List<Value> entries = Stream.<Value>generate(() -> entry(key, random))
                    .limit(random.nextInt(5))
                    .toList();
            level = sometimes(level, key, new Value.Items(entries), random);
        }
        for (String key : List.of("door", "key", "checkpoint")) {
            level = sometimes(level, key, entry(key, random), random);
        }
        return level;
    }

    private static Props entry(String key, Random random) {
        Props entry = Props.EMPTY
                .with("x", random.nextBoolean() ? number(random) : -number(random))
                .with("y", number(random));
        if (key.equals("platforms")) {
            entry = sometimes(entry, "image", Value.of(IMAGES.get(random.nextInt(IMAGES.size()))), random);
        }
        entry = sometimes(entry, "frame", Value.of(random.nextInt(5)), random);
        entry = sometimes(entry, "width", Value.of(number(random)), random);
        entry = sometimes(entry, "height", Value.of(number(random)), random);
        return sometimes(entry, "id", Value.of("é" + random.nextInt(3)), random);
    }

    /** A positive number with up to three decimals. */
    private static double number(Random random) {
        return random.nextInt(1, 2000) / Math.pow(10, random.nextInt(4));
    }

    private static Props sometimes(Props owner, String key, Value value, Random random) {
        return random.nextInt(3) == 0 ? owner : owner.with(key, value);
    }
}
