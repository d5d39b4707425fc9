package dev.ledge.editor.interop.game;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The folder that a game goes into. A list in it names what Ledge wrote, and nothing else is ever replaced or removed. */
final class GameFolder {
    static final String LIST = ".ledge-export.json";
    private static final String FORMAT = "ledge-export";
    private static final String FILES = "files";
    /** The read-me as it was written, by which one that the designer has made their own is known. */
    private static final String READ_ME = "readMe";

    private static final String DRAFT = ".ledge-export.tmp";
    private static final String CURE = " Export into a folder of its own.";

    private final Path root;
    private final Set<String> earlier = new TreeSet<>();
    private String readMe = "";

    /** Looks at what is there. */
    GameFolder(Path root) throws LedgeException {
        this.root = root;
        if (Files.exists(root.resolve(ProjectFile.NAME))) {
            throw new LedgeException(root, "is a project's folder." + CURE);
        }
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new LedgeException(root, "is a file, and a game is a folder." + CURE);
        }
        if (Files.exists(root.resolve(LIST))
                && JsonFile.read(root.resolve(LIST)).root() instanceof Props list) {
            readMe = list.text(READ_ME, "");
            for (Value item : list.items(FILES)) {
                if (item instanceof Value.Text name && isWithin(name.value())) {
                    earlier.add(name.value());
                }
            }
        }
    }

    /** Makes it hold the files of another folder in the place of the earlier export; or none, if something is in the way. */
    void take(Path made, Consumer<String> notes) throws IOException {
        Set<String> names = new TreeSet<>(FileTree.namesIn(made));
        Set<String> copied = new TreeSet<>(names);
        String newReadMe = Files.readString(made.resolve(Paperwork.READ_ME));
        if (hasOwnReadMe(newReadMe)) {
            copied.remove(Paperwork.READ_ME);
            notes.accept(Paperwork.READ_ME + " is not as Ledge wrote it, so it was kept. Delete it to get a new one.");
        }
        for (String name : copied) {
            checkPlaceOf(name, made.resolve(name));
        }
        // If the export is cut short, the next one still knows the files of both for its own.
        writeList(Stream.concat(earlier.stream(), names.stream()).distinct().toList(), readMe);
        for (String name : copied) {
            replace(root.resolve(name), made.resolve(name));
        }
        for (String name : earlier) {
            if (!names.contains(name) && !isRenamed(name, names)) {
                remove(root.resolve(name));
            }
        }
        writeList(names, newReadMe);
    }

    private boolean hasOwnReadMe(String newReadMe) {
        Path file = root.resolve(Paperwork.READ_ME);
        return Files.exists(file)
                && Stream.of(readMe, newReadMe).noneMatch(text -> AtomicFile.holds(file, text.getBytes(UTF_8)));
    }

    /** Where letter case makes no difference, an old name may stand for a new file. */
    private boolean isRenamed(String old, Set<String> names) throws IOException {
        for (String name : names) {
            if (name.equalsIgnoreCase(old)
                    && Files.exists(root.resolve(old))
                    && Files.isSameFile(root.resolve(old), root.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    private void checkPlaceOf(String name, Path source) throws IOException {
        Path file = root.resolve(name);
        boolean free = !Files.exists(file, NOFOLLOW_LINKS)
                || (earlier.contains(name) && !Files.isDirectory(file, NOFOLLOW_LINKS))
                || (Files.isRegularFile(file) && Files.mismatch(file, source) < 0);
        Path obstacle = free
                ? foldersOf(file).filter(GameFolder::isNoFolder).findFirst().orElse(null)
                : file;
        if (obstacle != null) {
            throw new LedgeException(obstacle, "is not from an earlier export, and is in the way." + CURE);
        }
    }

    /** Whether a name leads to a place below the root, with no step back and through no link. */
    private boolean isWithin(String name) {
        try {
            Path file = root.resolve(name);
            return file.equals(file.normalize())
                    && file.startsWith(root)
                    && !file.equals(root)
                    && foldersOf(file).noneMatch(GameFolder::isNoFolder);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Those between the root and a file, the nearest to the file first. */
    private Stream<Path> foldersOf(Path file) {
        return Stream.iterate(file.getParent(), folder -> folder != null && !folder.equals(root), Path::getParent);
    }

    private static boolean isNoFolder(Path path) {
        return Files.exists(path, NOFOLLOW_LINKS) && !Files.isDirectory(path, NOFOLLOW_LINKS);
    }

    /** By a move, so that a game which is running keeps the file that it has open. */
    private void replace(Path file, Path source) throws LedgeException {
        Path draft = root.resolve(DRAFT);
        // Links do not survive a memory stick, but the signature of an application for macOS covers them.
        CopyOption[] options = GameSystem.current() == GameSystem.MACOS
                ? new CopyOption[] {StandardCopyOption.REPLACE_EXISTING, NOFOLLOW_LINKS}
                : new CopyOption[] {StandardCopyOption.REPLACE_EXISTING};
        try {
            try {
                Files.createDirectories(requireNonNull(file.getParent()));
                Files.move(Files.copy(source, draft, options), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw LedgeException.failed(file, "written", e);
        }
    }

    /** With the folders that this leaves empty. */
    private void remove(Path file) throws LedgeException {
        try {
            if (!Files.isDirectory(file, NOFOLLOW_LINKS) && Files.deleteIfExists(file)) {
                for (Path folder : foldersOf(file).toList()) {
                    if (isEmpty(folder)) {
                        Files.delete(folder);
                    }
                }
            }
        } catch (IOException e) {
            throw LedgeException.failed(file, "removed", e);
        }
    }

    static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    private void writeList(Collection<String> names, String writtenReadMe) throws LedgeException {
        Props list = Props.EMPTY
                .with(Keys.FORMAT, FORMAT)
                .with(Keys.VERSION, 1)
                .with(READ_ME, writtenReadMe)
                .with(FILES, new Value.Items(names.stream().map(Value::of).toList()));
        AtomicFile.write(root.resolve(LIST), JsonText.document(list, path -> true));
    }
}
