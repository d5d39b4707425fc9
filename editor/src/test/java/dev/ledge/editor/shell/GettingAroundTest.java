package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.interop.NewProject;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.Props;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.util.NodeQueryUtils;

class GettingAroundTest extends WindowTestBase {
    @Test
    void paletteRunsACommandTakesUpAKindAndGoesToAnObject() {
        newLevel();
        choose("zm in");
        await(() -> view().scale() == 1.5);

        choose("+crat");
        await(() -> text(".status-bar").toLowerCase(Locale.ROOT).contains("crate"));
        click(208, 208);
        LevelObject far =
                new LevelObject("bossDoor", "exit", Props.EMPTY.with("x", 1800).with("y", 500));
        robot.interact(() -> level().edit("Add", before -> ObjectEdits.add(before, "main", List.of(far))));
        assertThat(objects()).extracting(LevelObject::kind).containsExactly("crate", "exit");

        choose("@bdoor");
        await(() -> selected().equals(List.of(far)));
        assertThat(view().visible().overlaps(box(far))).isTrue();
    }

    @Test
    void paletteOpensALevelOfTheProjectAndTabsAreTurnedClosedAndReopened() throws IOException {
        Path first = NewProject.createStarter(home.resolve("game"));
        Files.writeString(
                first.resolveSibling("deep-mine.json"),
                "{\"format\": \"ledge-level\", \"version\": 1, \"name\": \"Mine\", \"layers\": []}");
        open(first);
        await(() -> window.workspace().current().isPresent());
        choose("#dmine");
        await(() -> level().title().equals("Mine"));

        press(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(level().file()).contains(first);

        Point2D tab =
                middle(read(() -> robot.lookup(".level-tabs").lookup("Mine").query()));
        drag(tab, tab, MouseButton.MIDDLE);
        assertThat(window.workspace().levels()).hasSize(1);

        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.T);
        await(() -> level().title().equals("Mine"));
    }

    @Test
    void welcomePageOffersTheProjectThatWasClosed() throws LedgeException {
        Path level = NewProject.createStarter(home.resolve("My Game"));
        open(level);
        await(() -> !shows("#welcome"));
        shortcut(KeyCode.W);
        await(() -> text("#welcome").contains("My Game"));

        click("#welcome .recent");
        await(() -> !shows("#welcome"));
        assertThat(level().file()).contains(level);
    }

    @Test
    void minimapGoesWhereItIsClickedAndFollowsADrag() {
        newLevel();
        press(KeyCode.M);
        ImageView map = read(() -> robot.lookup("#minimap .image-view").query());
        await(() -> map.getImage() != null);
        Bounds shown = read(() -> map.localToScreen(map.getLayoutBounds()));
        Point2D right = new Point2D(shown.getMinX() + 0.8 * shown.getWidth(), shown.getCenterY());

        click(right);
        assertThat(view().visible().centre().x()).isCloseTo(0.8 * 1920, within(8.0));

        drag(right, right.subtract(shown.getWidth() / 4, 0), MouseButton.PRIMARY);
        assertThat(view().visible().centre().x()).isCloseTo(0.55 * 1920, within(8.0));
    }

    @Test
    void outlinerSearchListsWhatMatchesAndFollowsEdits() {
        newLevel();
        List<LevelObject> coins = List.of(place("coin", 100, 100), place("coin", 200, 100));
        place("crate", 300, 200);
        shortcut(KeyCode.F);
        robot.targetWindow(stage).write("coi", 0);
        await(() -> text("#outliner").contains("2 of 3"));

        press(KeyCode.DOWN);
        shortcut(KeyCode.A);
        assertThat(selected()).containsExactlyInAnyOrderElementsOf(coins);

        press(KeyCode.DELETE);
        await(() -> shows("Nothing matches."));
        assertThat(objects()).extracting(LevelObject::kind).containsExactly("crate");
    }

    @Test
    void outlinerRowsAreDraggedIntoAndOutOfAGroup() {
        newLevel();
        List<String> members =
                List.of(place("coin", 100, 100).id(), place("key", 200, 100).id());
        String crate = place("crate", 300, 200).id();
        robot.interact(
                () -> level().edit("Group", before -> GroupEdits.group(before, level().catalog(), members, "loot")));
        settle();
        assertThat(row("Coin")).as("a child of a folded group").isEmpty();

        drag(middle(row("Crate").orElseThrow()), middle(row("loot").orElseThrow()), MouseButton.PRIMARY);
        assertThat(Nesting.PARENT.get(level().level().object(crate).props())).isEqualTo("loot");

        click(read(() -> row("loot").orElseThrow().getParent().lookup(".fold")));
        drag(middle(row("Coin").orElseThrow()), middle(row("Main").orElseThrow()), MouseButton.PRIMARY);
        assertThat(Nesting.PARENT.get(level().level().object(members.get(0)).props()))
                .isEmpty();
    }

    @Test
    void outlinerShowsTheRowOfAnObjectPickedAmongThousands() {
        newLevel();
        List<LevelObject> coins = IntStream.range(0, 5000)
                .mapToObj(i -> new LevelObject("c" + i, "coin", Props.EMPTY.with("x", 40 * i)))
                .toList();
        robot.interact(() -> level().edit("Add", before -> ObjectEdits.add(before, "main", coins)));
        for (String id : List.of("c0", "c2500", "c4999", "c17")) {
            robot.interact(() -> level().select(Selection.of(List.of(id))));
            settle();
            Node list = read(() -> robot.lookup("#outliner .list-view").query());
            assertThat(read(() -> list.localToScreen(list.getLayoutBounds())).contains(middle(row(id).orElseThrow())))
                    .as(id)
                    .isTrue();
        }
    }

    @Test
    void historyGoesBackOverAThousandStepsInOneChange() {
        newLevel();
        AtomicInteger changes = new AtomicInteger();
        robot.interact(() -> {
            OpenLevel level = level();
            for (int i = 1; i <= 1000; i++) {
                double width = 2000 + i;
                level.edit("Widen", before -> before.withProps(Level.WIDTH.set(before.props(), width)));
            }
            window.workspace().onChange(changes::incrementAndGet);
        });
        click("#dock-tab-history");
        robot.interact(() ->
                robot.lookup("#history").queryListView().getSelectionModel().select(1));
        settle();

        assertThat(level().level().bounds().width()).isEqualTo(2001);
        assertThat(changes).hasValue(1);
    }

    private Optional<Node> row(String name) {
        return read(() -> robot.lookup("#outliner")
                .lookup(name)
                .match(NodeQueryUtils.isVisible())
                .tryQuery());
    }

    private void choose(String typed) {
        shortcut(KeyCode.K);
        robot.targetWindow(stage).write(typed, 0);
        press(KeyCode.ENTER);
        await(() -> !shows("#palette-overlay"));
    }
}
