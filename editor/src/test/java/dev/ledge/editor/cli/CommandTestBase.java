package dev.ledge.editor.cli;

import dev.ledge.editor.interop.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of a command a folder of its own, and levels to put there. */
abstract class CommandTestBase {
    static final String HERO = "{'id': 'hero', 'kind': 'player', 'x': 40, 'y': 500}";

    @TempDir
    Path folder;

    Path write(String name, String json) throws IOException {
        return Fixtures.write(folder.resolve(name), json);
    }

    /** A level that uses most of the format. */
    Path meadow() throws IOException {
        Path file = folder.resolve("meadow.json");
        try (InputStream in = CommandTestBase.class.getResourceAsStream("meadow.json")) {
            return Files.write(file, in.readAllBytes());
        }
    }

    Path newProject() {
        Path project = folder.resolve("my game");
        Run.ledge("new", project).done();
        return project;
    }
}
