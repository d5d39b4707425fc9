package dev.ledge.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceTest {
    private static final Path ROOT = Path.of(System.getProperty("ledge.root"));

    @TempDir
    Path folder;

    @Test
    void referencePageSaysWhatTheDescriptorsSay() throws IOException {
        Path page = ROOT.resolve("docs/reference.md");
        if (System.getProperty("ledge.rewriteDocs") != null) {
            Files.writeString(page, ReferencePage.text());
        }

        assertThat(Files.readString(page))
                .as("The top of the page says how to bring it up to date")
                .isEqualTo(ReferencePage.text());
    }

    @Test
    void publishedSchemasSayWhatTheDescriptorsSay() throws IOException {
        for (Map.Entry<String, String> schema : JsonSchemas.all().entrySet()) {
            Path file = ROOT.resolve("docs/schemas").resolve(schema.getKey());
            if (System.getProperty("ledge.rewriteDocs") != null) {
                Files.writeString(file, schema.getValue());
            }

            assertThat(Files.readString(file).equals(schema.getValue()))
                    .as("%s is current. The top of docs/reference.md says how to bring it up to date", file)
                    .isTrue();
        }
    }

    @Test
    void exampleLevelInTheManualIsInTheSavedFormAndCanBeWon() throws IOException {
        String example = Files.readString(ROOT.resolve("docs/format.md"))
                .split("```json\n")[1]
                .split("```")[0];
        Level level = Ledge.load(Files.writeString(folder.resolve("example.json"), example));
        Game game = new Game(level);

        game.play(new Replay(Map.of(0, Set.of(Key.RIGHT))), 300);

        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(game.score()).isEqualTo(500);
        assertThat(new SavedForm(Behaviours.SCHEMA).text(level, folder)).isEqualTo(example);
    }
}
