package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.BuiltIns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TiledCommandsTest extends CommandTestBase {
    private static final String MAP =
            "<map width='9' height='9' tilewidth='32' tileheight='32'><objectgroup><object name='a' type='Blob' width='9' height='9'/><object type='hero'/></objectgroup></map>";

    @Test
    void importPrintsItsGuessesWhichMapOverrides() throws IOException {
        Path map = write("a.tmx", MAP);

        assertThat(ledge("import", map, "-o", folder.resolve("one")).done())
                .contains("objects \"Blob\": none\n", "objects \"hero\": player\n");
        ledge("import", map, "-o", folder.resolve("two"), "--map", "blob=enemy").done();

        assertThat(BuiltIns.catalog(Ledge.load(folder.resolve("two"))).isA("Blob", "enemy"))
                .isTrue();
        assertThat(ledge("import", map, "-o", folder.resolve("bad"), "--map", "Blub=enemy")
                        .failed(2))
                .contains("Did you mean \"Blob\"?");
        assertThat(ledge("import", map, "-o", folder.resolve("bad"), "--map", "Blob=boss")
                        .failed(2))
                .contains("can be none, platform");
    }

    @Test
    void otherCommandsSayToImportAMapFirst() throws IOException {
        assertThat(ledge("simulate", write("a.tmx", MAP), "--ticks", 1).failed(1))
                .contains("with ledge import");
    }

    @Test
    void ledgeLevelIsNeverTakenForAMap() throws IOException {
        Path level = write("a.world", "{'layers': [], 'tilewidth': 8, 'format': 'ledge-level', 'version': 1}");

        assertThat(ledge("simulate", level, "--ticks", 1).done()).contains("playing");
    }

    @Test
    void exportGoesByTheEnding() throws IOException {
        ledge("export", meadow(), "--format", "tiled", "-o", folder.resolve("m.TMX"))
                .done();

        assertThat(Files.readString(folder.resolve("m.TMX"))).startsWith("<?xml");
        assertThat(ledge("export", meadow(), "--format", "tiled", "-o", folder.resolve("m.png"))
                        .failed(2))
                .contains(".tmx", ".tmj");
    }
}
