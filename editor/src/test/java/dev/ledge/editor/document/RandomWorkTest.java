package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.merge.Conflict;
import dev.ledge.editor.document.merge.Merge;
import dev.ledge.editor.document.merge.Merged;
import dev.ledge.editor.document.safety.AsideStore;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.editor.document.safety.KnownFiles;
import dev.ledge.editor.document.safety.Leftovers;
import dev.ledge.editor.document.safety.Unsaved;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Merges, and writes aside, what random edits of every sort make of the samples. */
class RandomWorkTest {
    private static final int SEEDS = Integer.getInteger("ledge.mergeSeeds", 45);

    @TempDir
    Path folder;

    @Test
    void mergeOfAnyTwoSidesOpensAndLosesNothingSilently() throws LedgeException {
        for (int seed = 0; seed < SEEDS; seed++) {
            OpenLevel ours = edited(seed, 2 * seed, 1 + seed % 30);
            OpenLevel theirs = edited(seed, 2 * seed + 1, 1 + seed % 30);
            Level base = ours.saved();
            Merged<Level> merged = Merge.levels(base, ours.stored(), theirs.stored());
            Merged<Level> mirrored = Merge.levels(base, theirs.stored(), ours.stored());

            assertOpensAsItIs(FileSort.LEVEL, merged.result(), ours.file().orElseThrow());
            assertOpensAsItIs(
                    FileSort.PROJECT,
                    Merge.projects(ours.savedProject(), ours.project(), theirs.project())
                            .result(),
                    ours.projectFile().orElseThrow());
            assertThat(mirrored.conflicts().isEmpty())
                    .as("seed " + seed)
                    .isEqualTo(merged.conflicts().isEmpty());
            for (Level side : List.of(ours.stored(), theirs.stored())) {
                assertHasChangesOf(side, base, merged, seed);
            }
        }
    }

    @Test
    void sideThatOnlyRenamesTheLevelTakesAllOfTheOtherSide() throws LedgeException {
        for (int seed = 0; seed < SEEDS; seed++) {
            OpenLevel open = edited(seed, seed, 30);
            Merged<Level> expected = new Merged<>(renamed(open.stored()), List.of());

            assertThat(Merge.levels(open.saved(), renamed(open.saved()), open.stored()))
                    .as("seed " + seed)
                    .isEqualTo(expected);
            assertThat(Merge.levels(open.saved(), open.stored(), renamed(open.saved())))
                    .as("seed " + seed)
                    .isEqualTo(expected);
            assertThat(Merge.levels(open.saved(), open.stored(), renamed(open.stored())))
                    .as("seed " + seed)
                    .isEqualTo(expected);
        }
    }

    @Test
    void workWrittenAsideComesBackExactly() throws LedgeException {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            OpenLevel open = edited(seed, seed, 10 + seed);
            try (AsideStore store = new AsideStore(folder, new KnownFiles())) {
                store.update(Map.of(open, Unsaved.of(open)));
            }

            Leftovers found = Leftovers.find(folder);

            Unsaved work = found.items().get(0).work();
            assertThat(FileSort.LEVEL.text(work.edited(), folder))
                    .isEqualTo(FileSort.LEVEL.text(open.stored(), folder));
            if (work.changesProject() || Unsaved.of(open).changesProject()) {
                assertThat(FileSort.PROJECT.text(work.project().edited(), folder))
                        .isEqualTo(FileSort.PROJECT.text(open.project(), folder));
            }
            found.discard();
        }
        assertThat(folder).isEmptyDirectory();
    }

    private static void assertHasChangesOf(Level side, Level base, Merged<Level> merged, int seed) {
        String conflicts = merged.conflicts().stream().map(Conflict::place).collect(Collectors.joining("\n"));
        side.objects()
                .filter(object -> !conflicts.contains("\"" + object.id() + "\""))
                .forEach(object -> {
                    LevelObject before = base.object(object.id());
                    object.props().forEach((key, value) -> {
                        if (!(value instanceof Props)
                                && (before == null
                                        || !value.equals(before.props().get(key)))) {
                            assertThat(merged.result()
                                            .object(object.id())
                                            .props()
                                            .get(key))
                                    .as("seed %d, %s of %s", seed, key, object.id())
                                    .isEqualTo(value);
                        }
                    });
                });
        for (TileLayer layer : side.tileLayers()) {
            if (base.layer(layer.id()) instanceof TileLayer before
                    && !conflicts.contains("layer \"" + layer.id() + "\"")) {
                layer.grid().forEach((column, row, cell) -> {
                    if (!tileAt(layer, column, row).equals(tileAt(before, column, row))) {
                        assertThat(tileAt((TileLayer) merged.result().layer(layer.id()), column, row))
                                .as("seed " + seed)
                                .isEqualTo(tileAt(layer, column, row));
                    }
                });
            }
        }
    }

    private static List<Object> tileAt(TileLayer layer, int column, int row) {
        int cell = layer.grid().get(column, row);
        return List.of(layer.tilesetOf(cell), Cells.tile(cell), Cells.flips(cell));
    }

    private static <T> void assertOpensAsItIs(FileSort<T> sort, T version, Path file) throws LedgeException {
        String text = sort.text(version, file.getParent());
        assertThat(sort.text(sort.read(JsonFile.parse(file, text)), file.getParent()))
                .isEqualTo(text);
    }

    private static Level renamed(Level level) {
        return level.withProps(Level.NAME.set(level.props(), "Renamed"));
    }

    private static OpenLevel edited(int sample, int seed, int edits) throws LedgeException {
        OpenLevel open = Documents.open(
                new Workspace(Assets::blocking),
                Documents.SAMPLE.resolveSibling(List.of("bramble-hills", "mossy-hollow", "lantern-ridge")
                        .get(sample % 3)));
        RandomEdits dice = new RandomEdits(open, new Random(seed));
        for (int i = 0; i < edits; i++) {
            dice.next();
        }
        return open;
    }
}
