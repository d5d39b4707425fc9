package dev.ledge.editor.cli.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts alone. The launcher and Java's own dump are tried on the archive, in the packaging module. */
class ClassDataTest {
    @TempDir
    private Path cache;

    private Path folder;
    private Store store;

    @BeforeEach
    void makeStore() throws IOException {
        folder = Files.createDirectories(cache.resolve("class-data/here/2"));
        store = new Store(folder);
    }

    @Test
    void archiveAppearsOnlyOnceItIsWholeAndIsMadeOnce() throws Exception {
        store.make("editor", draft -> {
            Files.writeString(draft, "classes");
            assertThat(folder.resolve("editor.jsa")).doesNotExist();
        });
        store.make("editor", draft -> fail("made twice"));

        assertThat(folder.resolve("editor.jsa")).hasContent("classes");
        assertThat(folder.resolve("editor.scratch")).doesNotExist();
    }

    @Test
    void failureLeavesItsCauseAndIsNotTriedAgain() throws Exception {
        store.make("editor", draft -> {
            Files.writeString(draft, "half");
            throw new IOException("disk full");
        });
        store.make("editor", draft -> fail("tried again"));

        assertThat(folder.resolve("editor.jsa")).doesNotExist();
        assertThat(folder.resolve("editor.failed")).content().contains("disk full");
    }

    @Test
    void whatAKilledJobLeftIsNoObstacle() throws Exception {
        Files.createFile(folder.resolve("editor.lock"));
        Files.writeString(
                Files.createDirectory(folder.resolve("editor.scratch")).resolve("draft.jsa"), "half");

        store.make("editor", Files::createFile);

        assertThat(folder.resolve("editor.jsa")).isEmptyFile();
    }

    @Test
    void earlierBuildsAndLongForgottenPlacesAreDropped() throws Exception {
        for (String other : List.of("here/1", "here/3", "elsewhere/1", "forgotten/1")) {
            Files.createDirectories(cache.resolve("class-data").resolve(other));
        }
        Files.setLastModifiedTime(cache.resolve("class-data/forgotten"), FileTime.fromMillis(0));

        store.make("editor", Files::createFile);

        assertThat(cache.resolve("class-data").toFile().list()).containsOnly("here", "elsewhere");
        assertThat(cache.resolve("class-data/here").toFile().list()).containsOnly("2", "3");
    }

    @Test
    void jarsAreCopiedOnlyFromAPathThatJavaCannotShareFrom() throws IOException {
        assumeThat(Store.isPlain(cache.toRealPath())).isTrue();
        Path plain = Files.createDirectory(cache.resolve("programs"));
        Path spaced = Files.createDirectory(cache.resolve("my programs"));
        Files.writeString(Files.createDirectory(spaced.resolve("javafx")).resolve("a.jar"), "a");

        assertThat(store.sharable(plain)).isEqualTo(plain);
        assertThat(store.sharable(spaced)).isEqualTo(folder.resolve("lib"));
        assertThat(folder.resolve("lib/javafx/a.jar")).hasContent("a");
    }

    @Test
    void listLeavesOutExtensionsAndAnUnfinishedLine() throws IOException {
        Path file = Files.writeString(
                cache.resolve("list"),
                "java/lang/Object id: 0\nmy/Wobble id: 1 super: 0 source: wobble.jar\njavafx/scene/canvas/GraphicsContext");

        ClassList list = ClassList.read(file);

        assertThat(list.lines()).containsExactly("java/lang/Object id: 0");
        assertThat(list.drewALevel()).isFalse();
    }

    @Test
    void everyRehearsedCommandSucceeds() throws IOException {
        assertThat(Rehearsal.run(cache)).isEmpty();
    }
}
