package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveTest {
    @TempDir
    Path folder;

    @Test
    void editMadeWhileASaveIsWrittenStillCountsAsUnsaved() throws LedgeException {
        OpenLevel open = Documents.sample();
        Save save = open.saveTo(folder.resolve("copy.json"));
        Documents.move(open, "hero", 5, 0);

        AtomicFile.writeAll(save.contents());
        open.markSaved(save);

        assertThat(open.isModified()).isTrue();
        open.undo();
        assertThat(open.isModified()).isFalse();
    }

    @Test
    void levelSavedOutsideItsProjectPlaysAndLooksTheSame() throws LedgeException {
        Path copy = folder.resolve("new/folder/copy.json");
        AtomicFile.writeAll(Documents.sample().saveTo(copy).contents());
        Game original = new Game(Ledge.load(Documents.SAMPLE));
        Game saved = new Game(Ledge.load(copy));

        original.play(Replay.NONE, 100);
        saved.play(Replay.NONE, 100);

        assertThat(saved.hash()).isEqualTo(original.hash());
        assertThat(saved.level().viewport()).isEqualTo(original.level().viewport());
        assertThat(Assets.blocking().problems(new Loader(Behaviours.SCHEMA).load(copy)))
                .isEmpty();
    }

    @Test
    void levelCannotTakeTheNameOfAProjectsFile() {
        assertThatThrownBy(() -> AtomicFile.writeAll(
                        Documents.blank().saveTo(folder.resolve("ledge.json")).contents()))
                .hasMessageContaining("Give the level another name");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void readerNeverSeesAPartlyWrittenFile() throws IOException {
        Path file = folder.resolve("level.json");
        List<String> versions = List.of("a".repeat(200_000), "b".repeat(300_000));
        AtomicFile.write(file, versions.get(0));

        try (InputStream opened = Files.newInputStream(file)) {
            AtomicFile.write(file, versions.get(1));
            assertThat(opened.readAllBytes()).hasSize(200_000).containsOnly('a');
        }

        assertThat(Files.size(file)).isEqualTo(300_000);
        assertThat(folder.toFile().list()).containsExactly("level.json");
    }

    @Test
    void saveKeepsPermissionsAndLinks() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("level.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);

        AtomicFile.write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void failedWriteNamesTheFileAndTheCause() throws IOException {
        Path blocker = Files.writeString(folder.resolve("levels"), "mine");

        assertThatThrownBy(() -> AtomicFile.write(blocker.resolve("a.json"), "{}"))
                .hasMessageContainingAll("a.json: cannot be written", "is a file, where a folder is needed");
        assertThatThrownBy(() -> AtomicFile.write(folder, "{}")).hasMessageContaining("it is a folder");
        assertThat(blocker).hasContent("mine");
    }
}
