package dev.ledge.editor.document.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Save;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.interop.NewProject;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeepingTest {
    @TempDir
    Path folder;

    @Test
    void levelThatSpellsItsProjectsKindInAnotherCaseIsNotTakenForChanged() throws IOException {
        Fixtures.write(folder.resolve(ProjectFile.NAME), "{'kinds': {'gem': {'extends': 'coin'}}}");
        Path file = Fixtures.write(folder.resolve("a.json"), Fixtures.level("", "{'id': 'g', 'kind': 'Gem'}"));
        OpenLevel tab = new Workspace(Assets::blocking).open(Opening.of(new Loader(Behaviours.SCHEMA).load(file)));

        assertThat(new FileGuard(new Backups(folder))
                        .compare(FileState.of(FileSort.LEVEL, tab).orElseThrow()))
                .isInstanceOf(OnDisk.Same.class);
    }

    @Test
    void changedFileIsReadAsTheOpenLevelButForWhatDiffers() throws IOException {
        Level open = BusyDesigner.level(20);
        Level theirs = ObjectEdits.remove(BusyDesigner.level(21), Set.of("c0"));
        Path file = Files.writeString(folder.resolve("a.json"), FileSort.LEVEL.text(theirs, folder));

        OnDisk<Level> found =
                new FileGuard(new Backups(folder)).compare(new FileState<>(FileSort.LEVEL, file, open, open));

        Level reloaded = ((OnDisk.Changed<Level>) found).merged().result();
        List<Integer> changedSlots = new ArrayList<>();
        reloaded.objectLayers()
                .get(0)
                .objects()
                .compareWith(open.objectLayers().get(0).objects(), (slot, before, after) -> changedSlots.add(slot));
        assertThat(reloaded).isEqualTo(theirs);
        assertThat(changedSlots).hasSize(2);
        assertThat(reloaded.object("c1")).isSameAs(open.object("c1"));
    }

    @Test
    void saveOfTwoFilesThatFailsAtTheSecondChangesNeither() throws IOException {
        OpenLevel tab = project();
        Path projectFile = tab.projectFile().orElseThrow();
        String before = Files.readString(projectFile);
        FileSort.PROJECT.replace(tab, "Edit", BusyDesigner.project(1));
        Path blocked = Files.createDirectory(projectFile.resolveSibling("blocked.json"));

        assertThatThrownBy(() -> AtomicFile.writeAll(tab.saveTo(blocked).contents()))
                .hasMessageContaining("blocked.json: cannot be written");

        assertThat(projectFile).hasContent(before);
        assertThat(projectFile.getParent().toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
        assertThat(tab.isModified()).isTrue();
    }

    @Test
    void saveStopsAtAChangeThatKeptTheFilesSizeAndDate() throws IOException {
        OpenLevel tab = project();
        Path file = tab.file().orElseThrow();
        FileGuard guard = new FileGuard(new Backups(folder.resolve("backups")));
        assertThat(save(guard, tab)).isInstanceOf(FileGuard.Written.class);
        FileTime date = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, Files.readString(file).replace("Level 1", "Level 2")), date);

        assertThat(save(guard, tab)).isEqualTo(new FileGuard.Stopped(FileSort.LEVEL));
        assertThat(file).content().contains("Level 2");
    }

    @Test
    void neitherOurOwnEarlierSaveNorAReformattingStopsASave() throws IOException {
        OpenLevel tab = project();
        Path file = tab.file().orElseThrow();
        FileGuard guard = new FileGuard(new Backups(folder.resolve("backups")));
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));

        for (int version = 1; version <= 2; version++) {
            tab.replace("Edit", BusyDesigner.level(version));
            assertThat(save(guard, tab)).isInstanceOf(FileGuard.Written.class);
        }
    }

    @Test
    void backupsThatCannotBeKeptDoNotStopASave() throws IOException {
        OpenLevel tab = project();
        tab.replace("Edit", BusyDesigner.level(1));

        FileGuard.Outcome outcome = save(new FileGuard(new Backups(Files.createFile(folder.resolve("blocker")))), tab);

        assertThat(((FileGuard.Written) outcome).warnings()).hasSize(1);
        assertThat(tab.file().orElseThrow()).content().contains("c1499");
    }

    @Test
    void burstOfSavesDoesNotPushOutTheBackupsOfEarlierDays() throws IOException {
        Backups backups = new Backups(folder.resolve("backups"));
        Path file = folder.resolve("level.json");
        Instant start = Instant.parse("2030-01-01T09:00:00Z");
        for (int day = 0; day < 35; day++) {
            backups.keep(Files.writeString(file, "day " + day), start.plusSeconds(day * 86_400L));
        }
        for (int save = 0; save < 30; save++) {
            backups.keep(Files.writeString(file, "save " + save), start.plusSeconds(35 * 86_400L));
        }

        List<String> kept = new ArrayList<>();
        for (Backups.Backup backup : backups.list(file)) {
            kept.add(Files.readString(backup.copy()));
        }
        assertThat(kept)
                .hasSize(40)
                .startsWith("save 29")
                .contains("save 20", "save 0", "day 34")
                .endsWith("day 6");
    }

    @Test
    void oneEditOfALargeLevelWritesLittleAndNoEditWritesNothing() throws IOException {
        OpenLevel tab = new Workspace(Assets::blocking).open(Opening.untitled(BusyDesigner.level(0)));
        Path root = folder.resolve("unsaved");
        try (AsideStore store = new AsideStore(root, new KnownFiles())) {
            store.update(Map.of(tab, Unsaved.of(tab)));
            assertThat(root).doesNotExist();

            tab.edit(
                    "Delete",
                    level -> ObjectEdits.restack(ObjectEdits.remove(level, Set.of("c5")), Set.of("c9"), true));
            store.update(Map.of(tab, Unsaved.of(tab)));
            Path patch;
            try (Stream<Path> files = Files.walk(root)) {
                patch = files.filter(file -> file.toString().endsWith(".json"))
                        .findFirst()
                        .orElseThrow();
            }
            assertThat(Files.size(patch)).isLessThan(1000);

            Files.setLastModifiedTime(patch, FileTime.fromMillis(0));
            store.update(Map.of(tab, Unsaved.of(tab)));
            assertThat(Files.getLastModifiedTime(patch).toMillis()).isZero();

            store.update(Map.of());
        }
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void editAfterAVastOneWritesLittleAndBothAreOfferedBack() throws IOException {
        OpenLevel tab = new Workspace(Assets::blocking).open(Opening.untitled(BusyDesigner.level(0)));
        Path root = folder.resolve("unsaved");
        try (AsideStore store = new AsideStore(root, new KnownFiles())) {
            for (int tile = 1; tile <= 2; tile++) {
                TileLayer ground = tab.stored().tileLayers().get(0);
                TileGrid.Edit grid = ground.grid().edit();
                for (int chunk = 0; chunk < 500; chunk++) {
                    grid.set(0, chunk * TileGrid.CHUNK, Cells.of(0, tile));
                }
                tab.replace("Fill", tab.stored().withLayer(ground.withGrid(grid.done())));
                store.update(Map.of(tab, Unsaved.of(tab)));
            }
            tab.edit("Delete", level -> ObjectEdits.remove(level, Set.of("c5")));
            store.update(Map.of(tab, Unsaved.of(tab)));
        }

        try (Leftovers found = Leftovers.find(root)) {
            AsideFolder run = found.folders().get(0);
            assertThat(Files.size(run.files(AsideFile.ENDING).get(0))).isLessThan(1000);
            assertThat(run.files(AsideFile.BASE_ENDING)).hasSize(2);
            assertThat(found.items().get(0).work().edited()).isEqualTo(tab.stored());
            assertThat(found.items().get(0).summary()).isEqualTo("1 object removed, 500 tiles changed");
        }
    }

    @Test
    void workIsOfferedToOneEditorAtATimeAndADamagedPieceIsNeverDeleted() throws IOException {
        OpenLevel tab = project();
        tab.replace("Edit", BusyDesigner.level(1));
        Path root = folder.resolve("unsaved");
        try (AsideStore store = new AsideStore(root, new KnownFiles())) {
            store.update(Map.of(tab, Unsaved.of(tab)));
            assertThat(Leftovers.find(root).items()).isEmpty();
        }
        try (Leftovers first = Leftovers.find(root)) {
            assertThat(first.items()).hasSize(1);
            assertThat(Leftovers.find(root).items()).isEmpty();
            Files.writeString(first.folders().get(0).path().resolve("damaged.json"), "{");
        }

        Leftovers again = Leftovers.find(root);
        assertThat(again.items()).hasSize(1);
        assertThat(again.problems()).hasSize(1);
        again.discard();
        assertThat(Leftovers.find(root).folders()).isEmpty();
        assertThat(root).isDirectoryRecursivelyContaining("glob:**/damaged.json");
    }

    @Test
    void fileIsCopiedAsTheBaseOnlyWhileItIsStillTheSavedLevel() throws IOException {
        OpenLevel tab = project();
        Path file = tab.file().orElseThrow();
        FileGuard guard = new FileGuard(new Backups(folder.resolve("backups")));
        LevelFile read = new Loader(Behaviours.SCHEMA).load(file);
        guard.known().noteRead(read);
        assertThat(guard.known().contentMeaning(file, read.level())).isPresent();
        guard.compare(FileState.of(FileSort.LEVEL, tab).orElseThrow());
        assertThat(guard.known().contentMeaning(file, tab.saved())).contains(Files.readAllBytes(file));

        Files.writeString(file, Files.readString(file).replace("Level 1", "Level 2"));

        assertThat(guard.known().contentMeaning(file, tab.saved())).isEmpty();
    }

    @Test
    void sweepTakesOnlyOldDrafts() throws IOException {
        for (String name : List.of(".ledge-aaaaaaaa.tmp", "level.json")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(0));
        }
        Files.createFile(folder.resolve(".ledge-bbbbbbbb.tmp"));

        AtomicFile.sweep(folder);

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("level.json", ".ledge-bbbbbbbb.tmp");
    }

    private OpenLevel project() throws LedgeException {
        return new Workspace(Assets::blocking)
                .open(Opening.of(new Loader(Behaviours.SCHEMA).load(NewProject.createStarter(folder.resolve("game")))));
    }

    private static FileGuard.Outcome save(FileGuard guard, OpenLevel tab) throws LedgeException {
        Save save = tab.saveTo(tab.file().orElseThrow());
        return guard.save(save, FileGuard.replacedBy(save, tab));
    }
}
