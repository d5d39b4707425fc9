package dev.ledge.editor.document.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Save;
import dev.ledge.editor.document.Templates;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves a level and its project on a small disk in memory, and in real folders that refuse. */
class FailedSaveTest {
    private static final int DISK_BYTES = 1 << 20;
    private static final int BLOCK_BYTES = 1024;

    private final FileSystem disk = Jimfs.newFileSystem(Configuration.unix().toBuilder()
            .setAttributeViews("basic", "owner", "posix")
            .setBlockSize(BLOCK_BYTES)
            .setMaxSize(DISK_BYTES)
            .build());

    @TempDir
    Path folder;

    @AfterEach
    void closeDisk() throws IOException {
        disk.close();
    }

    @Test
    void diskWithRoomForOnlyTheFirstFileChangesNeitherAndTheSaveWorksOnceThereIsRoom() throws IOException {
        OpenLevel tab = edited(disk.getPath("/game"));
        Path filler = fillBut(8 * BLOCK_BYTES);

        assertNothingIsSaved(tab, "level.json: cannot be written: out of disk space");

        Files.delete(filler);
        assertThat(save(tab)).isEqualTo(new FileGuard.Written(false, List.of()));
        assertThat(onDisk(FileSort.LEVEL, tab)).isEqualTo(BusyDesigner.level(1));
        assertThat(onDisk(FileSort.PROJECT, tab)).isEqualTo(BusyDesigner.project(1));
    }

    @Test
    void readOnlyLevelKeepsItsProjectFromBeingWrittenToo() throws IOException {
        OpenLevel tab = edited(disk.getPath("/game"));
        Files.setPosixFilePermissions(tab.file().orElseThrow(), PosixFilePermissions.fromString("r--r--r--"));

        assertNothingIsSaved(tab, "level.json: cannot be written: it is read-only.");
    }

    @Test
    void readOnlyFolderIsNamed() throws IOException {
        OpenLevel tab = edited(folder);
        File levels = folder.resolve("levels").toFile();
        try {
            assumeFalse(!levels.setWritable(false, false) || levels.canWrite(), "An administrator is never refused");
            assertNothingIsSaved(tab, "level.json: cannot be written: its folder is read-only");
        } finally {
            levels.setWritable(true);
        }
    }

    @Test
    void fileThatCannotBeSwappedInHasThoseBeforeItPutBack() throws IOException {
        Path old = Files.writeString(folder.resolve("old.json"), "old");
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        // The last one's draft makes a folder in the place of the one before, which then fails as a locked file does.
        for (String name : List.of("old.json", "new.json", "locked.json", "locked.json/inner.json")) {
            contents.put(folder.resolve(name), "new".getBytes(UTF_8));
        }

        assertThatThrownBy(() -> AtomicFile.writeAll(contents)).hasMessageContaining("locked.json: cannot be replaced");

        assertThat(old).hasContent("old");
        assertThat(filesIn(folder)).containsExactly(old);
    }

    @Test
    void saveKeepsOwnerAndGroupAndWritesThroughALinkToAMissingFile() throws IOException {
        Path file = disk.getPath("/level.json");
        Path link = Files.createSymbolicLink(disk.getPath("/link.json"), file.getFileName());
        AtomicFile.write(link, "first");
        PosixFileAttributeView access = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        access.setOwner(disk.getUserPrincipalLookupService().lookupPrincipalByName("owner"));
        access.setGroup(disk.getUserPrincipalLookupService().lookupPrincipalByGroupName("team"));

        AtomicFile.write(link, "second");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("second");
        assertThat(Files.getOwner(file).getName()).isEqualTo("owner");
        assertThat(access.readAttributes().group().getName()).isEqualTo("team");
    }

    @Test
    void linkThatLeadsToItselfIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(disk.getPath("/link.json"), disk.getPath("link.json"));

        assertThatThrownBy(() -> AtomicFile.write(link, "{}")).hasMessageContaining("leads back to itself");
    }

    @Test
    void fullDiskKeepsWhatWasWrittenAsideBeforeAndStillTakesASmallLevel() throws IOException {
        Path root = disk.getPath("/unsaved");
        OpenLevel first = edited(disk.getPath("/game"));
        Workspace workspace = new Workspace(Assets::blocking);
        OpenLevel large = workspace.open(Opening.untitled(BusyDesigner.level(0)));
        OpenLevel small = workspace.open(Opening.untitled(Templates.empty("")));
        large.replace("Edit", BusyDesigner.level(2));
        small.replace("Edit", Templates.empty("Small"));
        Map<OpenLevel, Unsaved> tabs = new LinkedHashMap<>(Map.of(first, Unsaved.of(first)));

        try (AsideStore store = new AsideStore(root, new KnownFiles())) {
            store.update(tabs);
            fillBut(8 * BLOCK_BYTES);
            Stream.of(large, small).forEach(tab -> tabs.put(tab, Unsaved.of(tab)));
            assertThatThrownBy(() -> store.update(tabs)).hasMessageContaining("out of disk space");
        }

        try (Leftovers found = Leftovers.find(root)) {
            assertThat(found.problems()).isEmpty();
            assertThat(found.items())
                    .extracting(item -> item.work().edited())
                    .containsExactlyInAnyOrder(first.stored(), small.stored());
        }
    }

    @Test
    void failureThatCannotBeLoggedSaysSo() throws IOException {
        fillBut(0);

        assertThat(new FailureLog(disk.getPath("/errors.log")).add(Thread.currentThread(), new Quiet()))
                .contains("errors.log: cannot be written: out of disk space");
    }

    private void assertNothingIsSaved(OpenLevel tab, String message) throws IOException {
        assertThatThrownBy(() -> save(tab)).hasMessageContaining(message);
        assertThat(onDisk(FileSort.LEVEL, tab)).isEqualTo(BusyDesigner.level(0));
        assertThat(onDisk(FileSort.PROJECT, tab)).isEqualTo(BusyDesigner.project(0));
        assertThat(filesIn(tab.projectFile().orElseThrow().getParent())).hasSize(2);
        assertThat(tab.isModified()).isTrue();
    }

    /** A level and its project at version 0, in a tab that has both at version 1. */
    private static OpenLevel edited(Path game) throws IOException {
        Path file = game.resolve("levels/level.json");
        AtomicFile.write(file, FileSort.LEVEL.text(BusyDesigner.level(0), game));
        AtomicFile.write(game.resolve(ProjectFile.NAME), FileSort.PROJECT.text(BusyDesigner.project(0), game));
        OpenLevel tab = new Workspace(Assets::blocking).open(Opening.of(new Loader(Behaviours.SCHEMA).load(file)));
        tab.replace("Edit", BusyDesigner.level(1));
        FileSort.PROJECT.replace(tab, "Edit", BusyDesigner.project(1));
        return tab;
    }

    private FileGuard.Outcome save(OpenLevel tab) throws LedgeException {
        Save save = tab.saveTo(tab.file().orElseThrow());
        return new FileGuard(new Backups(disk.getPath("/backups"))).save(save, FileGuard.replacedBy(save, tab));
    }

    private Path fillBut(int bytes) throws IOException {
        long free = Files.getFileStore(disk.getPath("/")).getUsableSpace();
        return Files.write(disk.getPath("/filler"), new byte[(int) free - bytes]);
    }

    private static <T> T onDisk(FileSort<T> sort, OpenLevel tab) throws LedgeException {
        return sort.read(JsonFile.read(sort.file(tab).orElseThrow()));
    }

    private static List<Path> filesIn(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    /** Has no stack trace to fill the build's output. */
    private static final class Quiet extends RuntimeException {
        Quiet() {
            super("made up for a test", null, false, false);
        }
    }
}
