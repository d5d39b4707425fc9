package dev.ledge.editor.cli.sharing;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Makes the archive for one use of Ledge: {@code commands}, {@code editor} or {@code player}. */
final class ClassData {
    private static final String COMMANDS = "commands";
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    private final Store store;
    private final Path lib;
    private final String platform;
    private final String use;

    private ClassData(Store store, Path lib, String platform, String use) {
        this.store = store;
        this.lib = lib;
        this.platform = platform;
        this.use = use;
    }

    /** Takes STORE LIB PLATFORM USE and, for a window, the file in which the running Ledge lists its classes. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String use = arguments[3];
        Store store = new Store(Path.of(arguments[0]));
        ClassData data = new ClassData(store, Path.of(arguments[1]), arguments[2], use);
        if (use.equals(COMMANDS)) {
            store.make(use, data::fromRehearsal);
            return;
        }
        ClassList session = ClassList.takeWhenSettled(Path.of(arguments[4]));
        if (session.drewALevel()) {
            store.make(use, archive -> data.dump(session, archive));
        }
    }

    /** One run of one command would leave out the classes of all the others. */
    private void fromRehearsal(Path archive) throws IOException, InterruptedException {
        Path list = archive.resolveSibling("rehearsal.classes");
        List<String> options = new ArrayList<>(List.of(options("brief"), "-XX:DumpLoadedClassList=" + list));
        options.addAll(paths(lib));
        options.add(Rehearsal.class.getName());
        java(options, archive);
        dump(ClassList.read(list), archive);
    }

    private void dump(ClassList classes, Path archive) throws IOException, InterruptedException {
        Path list = archive.resolveSibling("archived.classes");
        classes.write(list);
        List<String> options = new ArrayList<>(
                List.of("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + archive));
        options.addAll(paths(store.sharable(lib)));
        java(options, archive);
    }

    /** The paths that the launchers give for this use. Java refuses an archive that was made with others. */
    private List<String> paths(Path jars) {
        String classPath = jars + File.separator + "*";
        Path javafx = jars.resolve("javafx").resolve(platform);
        if (use.equals(COMMANDS)) {
            return List.of("-cp", classPath + File.pathSeparator + javafx + File.separator + "*");
        }
        // Such a module path would stop the dump. Without it, the JDK's own classes are still archived.
        return Store.isPlain(javafx)
                ? List.of("-cp", classPath, "--module-path", javafx.toString(), options("window"))
                : List.of("-cp", classPath);
    }

    private String options(String name) {
        return "@" + lib.resolve("options").resolve(name);
    }

    /** Runs Java in the archive's scratch folder, which also stands in for the user's home. */
    private void java(List<String> options, Path archive) throws IOException, InterruptedException {
        File scratch = archive.toFile().getParentFile();
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), options("common")));
        command.addAll(options);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD);
        List.of("HOME", "XDG_CONFIG_HOME", "APPDATA")
                .forEach(name -> builder.environment().put(name, scratch.toString()));
        Process process = builder.start();
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
            process.destroyForcibly().waitFor();
            throw new IOException("This failed: " + String.join(" ", command));
        }
    }
}
