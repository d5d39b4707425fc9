package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.game.Game;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayHintTest {
    @TempDir
    Path folder;

    @Test
    void platformerRunsAndJumps() throws Exception {
        assertThat(hintWith("{}")).startsWith("Arrows run, Space jumps, Backspace rewinds, P pauses, R starts again");
    }

    @Test
    void topDownPlayerOnlyMoves() throws Exception {
        assertThat(hintWith("{'platformer': false, 'topDown': {}}")).startsWith("Arrows move, Backspace");
    }

    @Test
    void shooterNamesTheKeysOfItsRules() throws Exception {
        assertThat(PlayHint.of(new Game(Ledge.load(Path.of("../samples/stone-drift/levels/belt.json")))))
                .startsWith("The game uses Arrows, Space")
                .doesNotContain("jumps");
    }

    private String hintWith(String behaviours) throws Exception {
        String level =
                "{'format': 'ledge-level', 'version': 1, 'layers': [{'id': 'main', 'type': 'objects', 'objects': ["
                        + "{'id': 'hero', 'kind': 'player', 'behaviours': " + behaviours + "}]}]}";
        return PlayHint.of(new Game(Ledge.load(Files.writeString(folder.resolve("a.json"), level.replace("'", "\"")))));
    }
}
