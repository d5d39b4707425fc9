package dev.ledge.editor.document.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Earlier versions of saved files, in a folder for each. Recent ones are all kept, and older ones thinned out, so that a
 * burst of saves does not push out yesterday's.
 */
public final class Backups {
    private static final int LATEST = 10;
    private static final int HOURS = 24;
    private static final int DAYS = 30;
    private static final int HASH_BYTES = 6;
    private static final long MOST_BYTES_FOR_A_FILE = 256L << 20;
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int DAY_LETTERS = "2000-01-01".length();
    private static final int HOUR_LETTERS = "2000-01-01-00".length();

    private final Path root;

    /**
     * One earlier version of a file.
     *
     * @param saved when that version was written
     */
    public record Backup(Path original, Path copy, Instant saved, long bytes) {
        /** Reads it as if it lay in the original's place, where the paths in it start. */
        public <T> T read(FileSort<T> sort) throws LedgeException {
            return sort.read(JsonFile.read(copy).asIfAt(original));
        }
    }

    public Backups(Path root) {
        this.root = root;
    }

    public Path folderOf(Path file) {
        return root.resolve(ProjectFolder.stemFor(file.getFileName().toString()) + "-" + hashOf(file));
    }

    /** Copies a file as it is now, and lets go of the copies that are no longer needed. */
    public void keep(Path file, Instant now) throws LedgeException {
        Path folder = folderOf(file);
        List<Backup> older = list(file);
        try {
            byte[] content = Files.readAllBytes(file);
            if (!older.isEmpty() && AtomicFile.holds(older.get(0).copy(), content)) {
                return;
            }
            Instant named = older.isEmpty()
                    ? now
                    : Collections.max(List.of(now, timeInName(older.get(0)).plusMillis(1)));
            Path copy = folder.resolve(STAMP.format(named) + ".json");
            AtomicFile.write(copy, content);
            Files.setLastModifiedTime(copy, Files.getLastModifiedTime(file));
            for (Backup spare : spare(list(file))) {
                Files.deleteIfExists(spare.copy());
            }
            AtomicFile.sweep(folder);
        } catch (LedgeException e) {
            throw e;
        } catch (IOException e) {
            throw LedgeException.failed(file, "backed up", e);
        }
    }

    /** The latest first. */
    public List<Backup> list(Path file) throws LedgeException {
        Path folder = folderOf(file);
        List<Backup> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder, "[0-9]???-??-??-??????-???.json")) {
                for (Path copy : copies) {
                    found.add(new Backup(
                            file, copy, Files.getLastModifiedTime(copy).toInstant(), Files.size(copy)));
                }
            } catch (IOException e) {
                throw LedgeException.failed(folder, "read", e);
            }
        }
        found.sort(Comparator.comparing(Backup::copy).reversed());
        return found;
    }

    private static String hashOf(Path file) {
        try {
            byte[] hash =
                    MessageDigest.getInstance("SHA-256").digest(file.toString().getBytes(UTF_8));
            return HexFormat.of().formatHex(hash, 0, HASH_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Names must keep rising, even if the clock is put back, or the newest copy would be the first to go. */
    private static Instant timeInName(Backup backup) {
        try {
            return Instant.from(
                    STAMP.parse(backup.copy().getFileName().toString().replace(".json", "")));
        } catch (DateTimeParseException notOurs) {
            return Instant.EPOCH;
        }
    }

    private static List<Backup> spare(List<Backup> all) {
        Set<Backup> wanted = new HashSet<>(all.subList(0, Math.min(LATEST, all.size())));
        wanted.addAll(firstOfEach(all, HOUR_LETTERS, HOURS));
        wanted.addAll(firstOfEach(all, DAY_LETTERS, DAYS));
        List<Backup> spare = new ArrayList<>();
        long bytes = 0;
        for (Backup backup : all) {
            if (wanted.contains(backup) && (bytes == 0 || bytes + backup.bytes() <= MOST_BYTES_FOR_A_FILE)) {
                bytes += backup.bytes();
            } else {
                spare.add(backup);
            }
        }
        return spare;
    }

    /** The earliest copy of each of the latest periods that have any. A period is so many letters of a copy's name. */
    private static List<Backup> firstOfEach(List<Backup> latestFirst, int letters, int periods) {
        Map<String, Backup> firsts = new LinkedHashMap<>();
        latestFirst.forEach(
                backup -> firsts.put(backup.copy().getFileName().toString().substring(0, letters), backup));
        return firsts.values().stream().limit(periods).toList();
    }
}
