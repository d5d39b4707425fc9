package dev.ledge.editor.cli.sharing;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs each command that needs no window once, so that Java can list the classes that they load. */
final class Rehearsal {
    private static final String MAP = "map.tmx";

    /** A word that starts with {@code ./} is a file. */
    private static final List<String> COMMANDS = List.of(
            "new ./game",
            "check ./game --reach --json",
            "simulate ./game --ticks 30",
            "render ./game -o ./tiles.png",
            "export ./game -o ./scene",
            "export ./game -o ./game.tmj --format tiled",
            "format ./game --check",
            "merge ./game/ledge.json ./game/ledge.json ./game/ledge.json",
            "palette ./tiles.png --colors 4 -o ./colors.gpl",
            "import ./game.tmj -o ./again",
            "import ./" + MAP + " -o ./map",
            "render ./map -o ./map.png",
            "--help");

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        // A command that fails only leaves some classes out.
        run(Path.of("").toAbsolutePath());
        Main.main(new String[] {"--version"});
    }

    /** Works in an empty folder, and returns the commands that failed. */
    static List<String> run(Path folder) throws IOException {
        try (InputStream map = requireNonNull(Rehearsal.class.getResourceAsStream(MAP))) {
            Files.copy(map, folder.resolve(MAP));
        }
        List<String> failed = new ArrayList<>();
        for (String command : COMMANDS) {
            String[] words = Stream.of(command.split(" "))
                    .map(word -> word.startsWith("./")
                            ? folder.resolve(word).normalize().toString()
                            : word)
                    .toArray(String[]::new);
            if (Main.run(Writer.nullWriter(), Writer.nullWriter(), words) != 0) {
                failed.add(command);
            }
        }
        return failed;
    }
}
