package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.NodeQueryUtils;

class OutlinerTest extends WindowTestBase {
    private LevelObject crate;

    @BeforeEach
    void begin() {
        newLevel();
        crate = place("crate", 208, 208);
    }

    @ParameterizedTest
    @ValueSource(strings = {".eye", ".lock"})
    void hiddenOrLockedLayerIsOutOfTheToolsReachUntilThatIsUndone(String button) {
        click(robot.from(row("Main")).lookup(button).<Node>query());

        click(208, 208);
        assertThat(selected()).isEmpty();
        click("#kind-coin");
        click(300, 300);
        assertThat(objects()).containsExactly(crate);
        assertThat(text(".status-bar")).contains("The layer \"Main\" is");
        shortcut(KeyCode.Z);
        click(300, 300);

        assertThat(objects()).hasSize(2);
    }

    @Test
    void newLayerIsRenamedAndTakesNewObjects() {
        click("#add-layer");
        click("#rename-layer");
        enter("Secrets");

        LevelObject coin = place("coin", 300, 300);

        assertThat(layerNames()).endsWith("Main", "Secrets");
        assertThat(level().level().objectLayers().get(1).objects()).containsExactly(coin);
    }

    @Test
    void layersAreReorderedByButtonAndByDragging() {
        click(row("Main"));
        click("#lower-layer");
        assertThat(layerNames()).containsExactly("Clouds", "Mountains", "Main", "Forest");

        drag(middle(row("Clouds")), middle(row("Forest")), MouseButton.PRIMARY);

        assertThat(layerNames()).containsExactly("Mountains", "Main", "Forest", "Clouds");
    }

    @Test
    void objectIsSelectedByItsRowAndDraggedToAnotherLayer() {
        click("#add-layer");

        drag(middle(row("Crate")), middle(row("Layer 1")), MouseButton.PRIMARY);

        assertThat(selected()).containsExactly(crate);
        assertThat(level().level().objectLayers().get(1).objects()).containsExactly(crate);
    }

    @Test
    void historyPanelBringsBackADeletedLayer() {
        click(row("Main"));
        click("#delete-layer");
        assertThat(objects()).isEmpty();

        click("#dock-tab-history");
        click("Place crate");

        assertThat(objects()).containsExactly(crate);
    }

    @Test
    void hiddenLayerThatStillPlaysIsWarnedOf() {
        click("Problems");
        click(robot.from(row("Main")).lookup(".eye").<Node>query());
        showProblems();
        await(() -> text("#problems").contains("hidden"));

        assertThat(text("#problems")).contains("Layer \"Main\" is hidden in the game too");
    }

    @Test
    void longListHasAThumbToDragAndKeepsItsEndWhenItShrinks() {
        List<LevelObject> coins = IntStream.range(0, 3000)
                .mapToObj(i -> new LevelObject("c" + i, "coin", Props.EMPTY))
                .toList();
        robot.interact(() -> level().edit("Add", before -> ObjectEdits.add(before, "main", coins)));
        settle();
        VirtualFlow<?> flow = read(() -> robot.lookup("#outliner .virtual-flow").query());
        assertThat(read(() -> flow.lookup(".scroll-bar:vertical")
                        .lookup(".thumb")
                        .getLayoutBounds()
                        .getHeight()))
                .isGreaterThan(20);
        robot.interact(() -> flow.setPosition(1));
        settle();

        Logger logger = Logger.getLogger("javafx.scene.control");
        List<String> logged = new ArrayList<>();
        logger.setFilter(complaint -> !logged.add(complaint.getMessage()));
        robot.interact(() -> level().edit(
                        "Delete",
                        before -> ObjectEdits.remove(
                                before,
                                coins.stream().skip(1000).map(LevelObject::id).collect(Collectors.toSet()))));
        settle();
        logger.setFilter(null);

        assertThat(logged).isEmpty();
        assertThat(text("#outliner")).contains("c0", "Clouds");
    }

    private List<String> layerNames() {
        return level().level().layers().stream().map(Layer::name).toList();
    }

    private Node row(String name) {
        return read(() -> robot.lookup("#outliner")
                .lookup(name)
                .match(NodeQueryUtils.isVisible())
                .query()
                .getParent());
    }

    @Test
    void backdropGoesBehindTheObjectsEvenWhenTheirLayerIsPicked() {
        click(row("Main"));
        click("#add-backdrop");

        assertThat(layerNames()).endsWith("Backdrop 1", "Main");
    }

    @Test
    void layerUnfoldsForItsSelectedObjectAndFoldsAgainAfterwards() {
        click(robot.from(row("Main")).lookup(".fold").<Node>query());
        click(400, 300);
        click(208, 208);
        assertThat(shows("192, 192")).isTrue();

        click(400, 300);
        assertThat(shows("192, 192")).isFalse();
    }
}
