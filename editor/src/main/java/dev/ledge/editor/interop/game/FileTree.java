package dev.ledge.editor.interop.game;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Lists and packs files by their names from a folder, which have {@code /} on every system. */
final class FileTree {
    /** Every entry has this date, so that the same game always gives the same bytes. */
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private FileTree() {}

    static String nameOf(Path file, Path root) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** All files and links below a folder, in order. */
    static List<String> namesIn(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> nameOf(file, root))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes a zip archive, whose names are in UTF-8 whatever the locale. */
    static void zip(Map<String, byte[]> entries, Path archive) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            for (Map.Entry<String, byte[]> each : new TreeMap<>(entries).entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(NO_DATE);
                zip.putNextEntry(entry);
                zip.write(each.getValue());
            }
        }
    }

    /** Copies a jar, or makes one of a folder of classes. */
    static void jar(Path source, Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        if (!Files.isDirectory(source)) {
            Files.copy(source, jar);
            return;
        }
        Map<String, byte[]> entries = new TreeMap<>();
        for (String name : namesIn(source)) {
            entries.put(name, Files.readAllBytes(source.resolve(name)));
        }
        zip(entries, jar);
    }
}
