package dev.ledge.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TileGridTest {
    private static final int TILE = Cells.of(0, 7);

    @Property(tries = 40, seed = "5")
    void gridHoldsWhatAMapWouldAndEarlierVersionsStayAsTheyWere(@ForAll long seed) {
        Random random = new Random(seed);
        Map<List<Integer>, Integer> expected = new HashMap<>();
        Map<TileGrid, Map<List<Integer>, Integer>> versions = new IdentityHashMap<>();
        TileGrid.Edit edit = TileGrid.EMPTY.edit();
        for (int step = 0; step < 400; step++) {
            // Around the corner where four blocks meet.
            List<Integer> at = List.of(random.nextInt(-3, 3) * 17, random.nextInt(-3, 3) * 17);
            int cell = random.nextBoolean() ? Cells.EMPTY : Cells.of(0, random.nextInt(2));
            edit.set(at.get(0), at.get(1), cell);
            expected.compute(at, (unused, old) -> cell == Cells.EMPTY ? null : cell);
            if (random.nextInt(10) == 0) {
                TileGrid grid = edit.done();
                versions.put(grid, Map.copyOf(expected));
                edit = random.nextBoolean() ? edit : grid.edit();
            }
        }

        versions.forEach((grid, cells) -> {
            Map<List<Integer>, Integer> held = new HashMap<>();
            grid.forEach((column, row, cell) -> held.put(List.of(column, row), cell));
            TileGrid.Edit rebuilt = TileGrid.EMPTY.edit();
            cells.forEach((at, cell) -> rebuilt.set(at.get(0), at.get(1), cell));
            assertThat(held).isEqualTo(cells);
            assertThat(grid).isEqualTo(rebuilt.done());
        });
    }

    @Test
    void editThatComesToNothingGivesTheSameGrid() {
        TileGrid grid = TileGrid.EMPTY.with(3, 4, TILE);

        assertThat(grid.edit()
                        .set(3, 4, Cells.EMPTY)
                        .set(3, 4, TILE)
                        .set(90, 0, TILE)
                        .set(90, 0, Cells.EMPTY)
                        .done())
                .isSameAs(grid);
        assertThat(grid.with(20_000, 0, TILE)).isSameAs(grid);
        assertThat(grid.with(3, 4, Cells.EMPTY).isEmpty()).isTrue();
    }

    @Test
    void comparisonNamesOnlyTheChunksThatDiffer() {
        TileGrid before = TileGrid.EMPTY.with(0, 0, TILE).with(500, 500, TILE);
        List<CellArea> changed = new ArrayList<>();

        before.with(-1, 40, TILE).compareWith(before, changed::add);

        assertThat(changed).containsExactly(new CellArea(-32, 32, 32, 32));
    }

    @Test
    void quarterTurnsComeRoundAndTwoOfThemFlipBothWays() {
        for (int flips = 0; flips < 8; flips++) {
            int cell = Cells.withFlips(TILE, flips * Cells.FLIP_DIAGONAL);
            int half = Cells.turned(Cells.turned(cell));

            assertThat(half).isEqualTo(Cells.mirroredX(Cells.mirroredY(cell)));
            assertThat(Cells.turned(Cells.turned(half))).isEqualTo(cell);
        }
        assertThat(Cells.turned(Cells.EMPTY)).isEqualTo(Cells.EMPTY);
    }
}
