package dev.ledge.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaletteCommandTest extends CommandTestBase {
    @Test
    void coloursSurviveATripThroughEveryFormat() throws IOException {
        Path file = write("first.hex", "87ceeb\nffd24a\n000000\n");
        for (String name : List.of("a.gpl", "b.pal", "c.txt", "d.ASE", "e.png", "last.hex")) {
            Path next = folder.resolve(name);
            assertThat(Run.ledge("palette", file, "-o", next).done()).startsWith("Wrote 3 colours to ");
            file = next;
        }
        assertThat(file).hasContent("87ceeb\nffd24a\n000000\n");
    }

    @Test
    void takesAPaletteFromALevelAndSaysWhatIsLost() throws IOException {
        Path out = folder.resolve("day.hex");
        Run run = Run.ledge("palette", meadow(), "-o", out);
        assertThat(run.err()).startsWith("note: A .hex file has no names");
        assertThat(out).hasContent("87ceeb\nffd24a\n");
        assertThat(Run.ledge("palette", meadow(), "--name", "dusk", "-o", out).failed(1))
                .contains("has no palette \"dusk\". It has day.");
    }

    @Test
    void extractsFromAnImageDarkToLight() throws IOException {
        Path image = folder.resolve("image.png");
        Path out = folder.resolve("two.hex");
        Run.ledge("palette", write("four.hex", "fefefe\n000000\nfcfcfc\n000004"), "-o", image)
                .done();
        Run.ledge("palette", image, "--colors", 2, "-o", out).done();
        assertThat(out).hasContent("000002\nfdfdfd\n");
    }

    @Test
    void badInputLeavesTheOutputAsItWas() throws IOException {
        Path out = write("kept.hex", "102030\n");
        assertThat(Run.ledge("palette", write("bad.gpl", "GIMP Palette\n1 2 x"), "-o", out)
                        .failed(1))
                .contains("bad.gpl:2:5: blue");
        assertThat(Run.ledge("palette", folder.resolve("absent.gpl"), "-o", out).failed(1))
                .contains("no such file");
        assertThat(Run.ledge("palette", out, "-o", out).failed(2)).contains("overwritten");
        assertThat(Run.ledge("palette", out, "-o", folder.resolve("a.aco")).failed(2))
                .contains(".gpl, .hex");
        assertThat(Run.ledge("palette", out, "--colors", 0, "-o", folder.resolve("a.gpl"))
                        .failed(2))
                .contains("--colors");
        assertThat(out).hasContent("102030\n");
    }
}
