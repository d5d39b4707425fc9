package dev.ledge.editor.shell.dock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ledge.editor.shell.dock.Arrangement.Seam;
import dev.ledge.editor.shell.dock.Arrangement.Slot;
import dev.ledge.editor.shell.dock.DockLayout.Floating;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;
import org.junit.jupiter.api.Test;

class DockLayoutTest {
    private static final Drop FLOAT = new Drop.InNewWindow(new Rectangle2D(40, 50, 300, 320));

    private final Homes homes = new Homes(SamplePanels.all());
    private final DockLayout start = homes.defaultLayout();

    @Test
    void defaultLayoutHasSideColumnsAndABottomUnderTheCentreOnly() {
        assertThat(bounds(start, "outliner")).isEqualTo(new Rectangle2D(0, 0, 230, 400));
        assertThat(bounds(start, "library")).isEqualTo(new Rectangle2D(0, 401, 230, 400));
        assertThat(bounds(start, "inspector")).isEqualTo(new Rectangle2D(1010, 0, 290, 801));
        assertThat(bounds(start, "history")).isEqualTo(new Rectangle2D(231, 611, 778, 190));
    }

    @Test
    void columnFoldsIntoARailOnceAllOfItIsCollapsed() {
        DockLayout one = start.collapse("outliner");

        assertThat(bounds(one, "outliner")).isEqualTo(new Rectangle2D(0, 0, 230, Arrangement.STRIP));
        assertThat(bounds(one.collapse("library"), "outliner").getWidth()).isEqualTo(Arrangement.STRIP);
    }

    @Test
    void closedPanelsReopenExactlyWhereTheyWere() {
        DockLayout moved =
                start.move("library", new Drop.BesideCentre(Side.TOP)).move("history", FLOAT);

        DockLayout reopened =
                moved.close(List.of("library", "history")).show("history").show("library");

        assertThat(reopened).isEqualTo(moved);
    }

    @Test
    void floatingPanelDocksWhereItCameFrom() {
        assertThat(start.move("library", FLOAT).dock("library")).isEqualTo(start);
    }

    @Test
    void dividerStopsBeforeAPanelVanishes() {
        Seam seam = arrange(start).seams().stream()
                .filter(each -> each.bounds().getMinX() == 230)
                .findFirst()
                .orElseThrow();

        DockLayout squeezed = start.resize(DockLayout.MAIN, seam.path(), seam.sizesAfter(-5000));

        assertThat(bounds(squeezed, "outliner").getWidth()).isBetween(80.0, 150.0);
    }

    @Test
    void vanishedPanelsAreDroppedAndNewOnesGoHome() {
        Homes older =
                new Homes(List.of(SamplePanels.panel("gone", Home.RIGHT), SamplePanels.panel("problems", Home.BOTTOM)));
        DockLayout saved = older.defaultLayout().move("gone", FLOAT).close(List.of("gone"));

        assertThat(homes.complete(saved)).isEqualTo(start);
    }

    @Test
    void twoPanelsCannotShareAnId() {
        List<DockPanel> twins = List.of(SamplePanels.panel("a", Home.RIGHT), SamplePanels.panel("a", Home.BOTTOM));

        assertThatIllegalArgumentException().isThrownBy(() -> new Homes(twins)).withMessageContaining("\"a\"");
    }

    @Test
    void damagedOrNewerTextIsRefused() {
        String good = LayoutWriter.write(start.move("history", FLOAT));

        assertThat(List.of(
                        "null",
                        "[]",
                        "{}",
                        good + "{}",
                        "[".repeat(5000),
                        good.replace("\"version\":1", "\"version\":2"),
                        good.replace("{\"type\":\"centre\"},", ""),
                        good.replace("{\"type\":\"centre\"}", "{\"type\":\"centre\"},{\"type\":\"centre\"}"),
                        good.replace("library", "outliner"),
                        good.replace("230", "-230"),
                        good.replace("230", "99999999999"),
                        good.replace("\"width\":300", "\"width\":0"),
                        good.replace("row", "spiral")))
                .allSatisfy(text -> assertThat(LayoutReader.read(text)).isEmpty());
        assertThat(IntStream.range(0, good.length()))
                .allSatisfy(length ->
                        assertThat(LayoutReader.read(good.substring(0, length))).isEmpty());
    }

    @Test
    void anyGesturesLeaveEveryWindowFilledAndSurviveSaving() {
        Random random = new Random(7);
        DockLayout layout = start;
        for (int step = 0; step < 1500; step++) {
            layout = gesture(layout, random);
            String saved = LayoutWriter.write(layout);

            assertThat(LayoutWriter.write(
                            homes.complete(LayoutReader.read(saved).orElseThrow())))
                    .isEqualTo(saved);
            assertThat(arrange(layout).centre().getWidth()).as(saved).isGreaterThanOrEqualTo(240);
            List<String> tabs = new ArrayList<>(assertFilled(arrange(layout), saved));
            for (Floating window : layout.floating()) {
                if (!layout.shownIn(window.key()).isEmpty()) {
                    tabs.addAll(assertFilled(new Arrangement(layout, window.key(), 1300, 801), saved));
                }
            }
            assertThat(tabs)
                    .as(saved)
                    .containsExactlyInAnyOrderElementsOf(
                            SamplePanels.IDS.stream().filter(layout::isOpen).toList());
        }
    }

    /** Returns the panels that have tabs. Each rectangle is counted with the gap to its right and below it. */
    private static List<String> assertFilled(Arrangement arrangement, String description) {
        double area = Stream.concat(
                        Stream.of(arrangement.centre()),
                        arrangement.slots().stream().map(Slot::bounds))
                .filter(box -> box.getWidth() > 0)
                .mapToDouble(box -> (box.getWidth() + Arrangement.GAP) * (box.getHeight() + Arrangement.GAP))
                .sum();
        assertThat(area).as(description).isEqualTo(1301.0 * 802);
        return arrangement.slots().stream()
                .flatMap(slot -> slot.tabs().panelIds())
                .toList();
    }

    private static DockLayout gesture(DockLayout layout, Random random) {
        List<String> ids = new ArrayList<>(SamplePanels.IDS);
        Collections.shuffle(ids, random);
        String id = ids.get(0);
        Side side = Side.values()[random.nextInt(4)];
        List<Seam> seams = arrange(layout).seams();
        return switch (random.nextInt(10)) {
            case 0 -> layout.close(List.of(id));
            case 1, 2 -> layout.collapse(id);
            case 3 -> layout.dock(id);
            case 4 -> layout.move(id, FLOAT);
            case 5 -> layout.move(id, new Drop.AsTab(ids.get(1), ids.get(2)));
            case 6 -> layout.move(id, new Drop.BesideGroup(ids.get(1), side));
            case 7 -> layout.move(id, new Drop.BesideCentre(side));
            case 8 -> layout.move(id, new Drop.AtEdge(side));
            default ->
                seams.stream()
                        .skip(random.nextInt(3))
                        .findFirst()
                        .map(seam ->
                                layout.resize(DockLayout.MAIN, seam.path(), seam.sizesAfter(random.nextInt(-400, 400))))
                        .orElse(layout);
        };
    }

    private static Arrangement arrange(DockLayout layout) {
        return new Arrangement(layout, DockLayout.MAIN, 1300, 801);
    }

    private static Rectangle2D bounds(DockLayout layout, String id) {
        return arrange(layout).slots().stream()
                .filter(slot -> slot.tabs().holds(id))
                .findFirst()
                .orElseThrow()
                .bounds();
    }
}
