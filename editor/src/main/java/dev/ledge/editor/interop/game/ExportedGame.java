package dev.ledge.editor.interop.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A game's folder, once it has been written.
 *
 * @param launcher what starts it on this system; empty if it was exported only for others
 */
public record ExportedGame(Path folder, Optional<Path> launcher) {
    /**
     * Starts the game just as a player would, and waits until it has ended.
     *
     * @throws LedgeException with what it printed, if it ends badly
     */
    public void play() throws LedgeException, InterruptedException {
        Path start = launcher.orElseThrow();
        String name = String.valueOf(start.getFileName());
        // Some file systems let nothing be executable.
        ProcessBuilder game = program(
                name.matches("play\\.(sh|command)")
                        ? List.of("sh", start.toString())
                        : name.endsWith(".cmd") ? List.of("cmd", "/c", ".\\" + name) : List.of(start.toString()));
        Path home = Path.of(System.getProperty("java.home"));
        if (Files.exists(home.resolve("bin/java")) || Files.exists(home.resolve("bin/java.exe"))) {
            game.environment().put("JAVA_HOME", home.toString());
        }
        try {
            Process running =
                    game.directory(folder.toFile()).redirectErrorStream(true).start();
            running.getOutputStream().close();
            String said = new String(running.getInputStream().readAllBytes(), UTF_8).strip();
            if (running.waitFor() != 0) {
                throw new LedgeException(
                        start, said.isEmpty() ? "ended with status " + running.exitValue() + "." : said);
            }
        } catch (LedgeException e) {
            throw e;
        } catch (IOException e) {
            throw LedgeException.failed(start, "run", e);
        }
    }

    /** Opens the folder in the system's file manager, and waits for that to answer. */
    public void show() throws LedgeException, InterruptedException {
        String opener =
                switch (GameSystem.current()) {
                    case WINDOWS -> "explorer";
                    case MACOS -> "open";
                    case LINUX -> "xdg-open";
                };
        try {
            Process opening = program(List.of(opener, folder.toString()))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            // Explorer ends with 1 even when all is well.
            if (opening.waitFor() == 0 || GameSystem.current() == GameSystem.WINDOWS) {
                return;
            }
        } catch (IOException e) {
            System.getLogger("ledge").log(System.Logger.Level.DEBUG, opener + " cannot be run", e);
        }
        throw new LedgeException(folder, "cannot be shown: " + opener + " is missing, or knows of no file manager.");
    }

    /** A program that does not inherit the mark by which the launcher of an installed editor knows its own second start. */
    static ProcessBuilder program(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().remove("_JPACKAGE_LAUNCHER");
        return builder;
    }
}
