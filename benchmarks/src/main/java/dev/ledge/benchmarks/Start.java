package dev.ledge.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.control.Control;

/**
 * Times the editor's start against a bare JavaFX window's, each as a whole process, on Linux. The argument is the
 * {@code ledge} launcher.
 *
 * <p>Neither program is asked whether it is ready. An untimed run shows what each looks like once it has come to rest,
 * and what it looks like after a key. A timed run lasts until the screen has shown the first picture, pixel for pixel,
 * the key has been pressed, and the screen shows the second.
 */
public final class Start {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int AT_REST_MS = 1400;
    private static final int ANSWERED_MS = 400;
    private static final int MOST_WAIT_MS = 60_000;
    private static final int LOOK_EVERY_MS = 250;
    /** Below the cache lie {@code class-data/PLACE/BUILD/editor.jsa}. */
    private static final int ARCHIVE_DEPTH = 4;
    /** The status bar tells of the search for goals, which goes on while the designer works. */
    private static final int STATUS_BAR_PX = 32;

    private final Onlooker screen = new Onlooker();
    private final Onlooker.Sight desktop = screen.look();
    private final Path home;
    private final Path cache;

    private record Program(List<String> command, List<Integer> keys, Onlooker.Sight ready, Onlooker.Sight answered) {}

    private Start(Path home) throws AWTException {
        this.home = home;
        cache = Path.of(requireNonNullElse(
                System.getenv("LEDGE_CACHE"), home.resolve("cache").toString()));
    }

    public static void main(String[] arguments)
            throws AWTException, IOException, InterruptedException, URISyntaxException {
        if (arguments.length != 1) {
            System.err.println("Usage: benchmarks/run Start LAUNCHER");
            System.exit(2);
        }
        try (ScratchFolder home = ScratchFolder.create()) {
            new Start(home.path()).compare(arguments[0]);
        }
    }

    private void compare(String launcher) throws IOException, InterruptedException, URISyntaxException {
        Program ledge = learn(List.of(launcher), List.of(KeyEvent.VK_CONTROL, KeyEvent.VK_G));
        Path jar = packBareWindow();
        Path archive = home.resolve("bare.jsa");
        Program learnt =
                learn(bare(jar, "-Xlog:disable", "-XX:ArchiveClassesAtExit=" + archive), List.of(KeyEvent.VK_SPACE));
        List<Program> programs = List.of(
                ledge,
                new Program(bare(jar), learnt.keys(), learnt.ready(), learnt.answered()),
                new Program(
                        bare(jar, "-Xshare:on", "-XX:SharedArchiveFile=" + archive),
                        learnt.keys(),
                        learnt.ready(),
                        learnt.answered()));
        awaitClassData();
        double[][] seconds = new double[programs.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < programs.size(); i++) {
                seconds[i][round] = time(programs.get(i));
            }
        }
        double editor = report("Ledge", seconds[0]);
        double bare = report("A bare window", seconds[1]);
        double sharing = report("A bare window that shares class data", seconds[2]);
        System.out.printf(Locale.ROOT, "Ratio to the bare window: %.2f (target: at most 2)%n", editor / bare);
        System.out.printf(Locale.ROOT, "Ratio to the one that shares class data: %.2f%n", editor / sharing);
    }

    /** The launcher makes its archive in the background after a first run, unless {@code LEDGE_CACHE} is {@code off}. */
    private void awaitClassData() throws IOException, InterruptedException {
        for (int waited = 0; cache.isAbsolute() && waited < MOST_WAIT_MS; waited += LOOK_EVERY_MS) {
            try (Stream<Path> archives =
                    Files.find(cache, ARCHIVE_DEPTH, (file, attributes) -> file.endsWith("editor.jsa"))) {
                if (archives.findAny().isPresent()) {
                    return;
                }
            }
            Thread.sleep(LOOK_EVERY_MS);
        }
        System.out.println("Ledge runs without class data.");
    }

    /** Prints the median of some times, and returns it. */
    private static double report(String name, double[] seconds) {
        double[] sorted = Arrays.stream(seconds).sorted().toArray();
        double median = sorted[ROUNDS / 2];
        System.out.printf(Locale.ROOT, "%s: %.2f s (from %.2f to %.2f)%n", name, median, sorted[0], sorted[ROUNDS - 1]);
        return median;
    }

    private Program learn(List<String> command, List<Integer> keys) throws IOException, InterruptedException {
        Process process = launch(command);
        try {
            Rectangle window = screen.awaitStill(desktop, AT_REST_MS).differenceFrom(desktop);
            window.height -= STATUS_BAR_PX;
            // Having answered twice, it is known not to have been merely stalled.
            Onlooker.Sight answered = answer(keys, screen.look(window));
            return new Program(command, keys, answer(keys, answered), answered);
        } finally {
            end(process);
        }
    }

    private Onlooker.Sight answer(List<Integer> keys, Onlooker.Sight before) throws IOException {
        screen.press(keys);
        return screen.awaitStill(before, ANSWERED_MS);
    }

    private double time(Program program) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = launch(program.command());
        try {
            screen.await(program.ready());
            screen.press(program.keys());
            return (screen.await(program.answered()) - start) / 1e9;
        } finally {
            end(process);
        }
    }

    /** Whatever a program prints is passed on, so that a warning is seen. */
    private Process launch(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().keySet().removeIf(name -> name.matches("XDG_.*_HOME"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("LEDGE_CACHE", cache.toString());
        return builder.start();
    }

    private void end(Process process) throws IOException, InterruptedException {
        process.destroy();
        process.waitFor();
        screen.await(desktop);
    }

    /** The command that JavaFX's own guide gives. */
    private static List<String> bare(Path jar, String... options) throws URISyntaxException {
        List<String> modules = new ArrayList<>();
        for (Class<?> member : List.of(Observable.class, Node.class, Control.class)) {
            modules.add(Path.of(member.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(List.of("--module-path", String.join(File.pathSeparator, modules)));
        command.addAll(List.of("--add-modules", "javafx.controls", "-cp", jar.toString(), BareWindow.class.getName()));
        return command;
    }

    /** Only classes from a jar can be shared. */
    private Path packBareWindow() throws IOException {
        Path jar = home.resolve("bare.jar");
        String name = BareWindow.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream in = requireNonNull(BareWindow.class.getResourceAsStream("/" + name))) {
            out.putNextEntry(new JarEntry(name));
            in.transferTo(out);
        }
        return jar;
    }
}
