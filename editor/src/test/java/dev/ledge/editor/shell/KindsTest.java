package dev.ledge.editor.shell;

import static dev.ledge.editor.interop.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomValues;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class KindsTest extends WindowTestBase {
    private static final String PROJECT = """
            {'start': 'levels/a.json', 'sprites': {'blob': {'image': 'builtin:coin.png', 'frameWidth': 12, 'clips': {'spin': {'frames': [0]}}}}, 'kinds': {
              'gem': {'extends': 'coin', 'sprite': 'blob', 'clip': 'spin', 'custom': {'worth': {'type': 'integer', 'max': 9}, 'home': {'type': 'point', 'value': {'x': 64, 'y': 0}}}},
              'shelf': {'width': 96, 'height': 64, 'parts': [
                {'id': 'board', 'kind': 'platform', 'x': 0, 'y': 32, 'width': 96, 'height': 32}, {'id': 'prize', 'kind': 'coin', 'x': 0, 'y': 0}]}}}""";

    @Test
    void selectionBecomesAKindThatIsPlacedSavedAndUnpacked() throws IOException {
        openProject();
        drag(40, 40, 180, 140);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.K);
        answer("pair");
        LevelObject second = place("pair", 400, 400);
        shortcut(KeyCode.S);
        await(() -> !level().isModified());

        assertThat(new Game(Ledge.load(home.resolve("game"))).entity(second.id() + "/gem"))
                .isPresent();

        click("#parts-unpack");
        assertThat(objects()).extracting(LevelObject::id).contains(second.id() + "/gem", second.id() + "/hero");
        assertThat(level().undoLabels()).containsExactly("Make kind pair", "Place pair", "Unpack");
    }

    @Test
    void kindIsEditedInTheInspectorAndEveryObjectFollows() throws IOException {
        openProject();
        click(140, 76);
        click("#inspect-kind");
        set("#property-width", "48");

        assertThat(text("#inspector-subject")).contains("Kind: Gem");
        assertThat(box(object("gem")).width()).isEqualTo(48);
        assertThat(object("gem").props().has("width")).isFalse();
    }

    @Test
    void overrideIsAppliedToItsKindInOneStep() throws IOException {
        openProject();
        click(140, 76);
        set("#custom-worth", "12");
        assertThat(text("#custom-worth")).contains("at most 9");
        enter("7");
        click("#apply-custom-worth-value");

        assertThat(object("gem").props().has("custom")).isFalse();
        assertThat(CustomProperty.find(level().catalog().kind("gem"), "worth")
                        .orElseThrow()
                        .value())
                .isEqualTo(Value.of(7));
        assertThat(level().undoLabels()).containsExactly("Set worth", "Apply to kind gem");
    }

    @Test
    void partsAreEditedInPlaceAndACycleIsRefused() throws IOException {
        openProject();
        click(368, 176);
        click("#parts-edit");
        drag(368, 176, 368, 240);
        click("#kind-shelf");
        click(600, 400);
        assertThat(text(".notice")).contains("in a cycle: shelf > shelf");
        click("#parts-done");

        assertThat(partBox("s/board").y()).isEqualTo(224);
        assertThat(level().level().layers()).hasSize(1);
        assertThat(level().undoLabels()).hasSize(1);
        shortcut(KeyCode.Z);
        assertThat(partBox("s/board").y()).isEqualTo(160);
    }

    @Test
    void partIsOverriddenForOneObjectAndRenamedForAll() throws IOException {
        openProject();
        click(368, 176);
        click("#part-prize");
        set("#property-x", "40");
        click("#leave-subject");
        click("#parts-edit");
        click(332, 140);
        set("#property-id", "loot");
        await(() -> level().selection().objects().contains("loot"));
        click(700, 500);
        press(KeyCode.ESCAPE);

        assertThat(partBox("s/loot").x()).isEqualTo(360);
    }

    @Test
    void referenceIsDeclaredAndPickedByClickingAndAPointIsDragged() throws IOException {
        openProject();
        click(140, 76);
        click("#add-custom");
        robot.interact(
                () -> robot.lookup("#question-type").<String>queryComboBox().setValue("Object reference"));
        answer("opens");
        click("#pick-custom-opens");
        click(368, 176);
        drag(192, 64, 224, 128);

        CustomValues custom =
                new Game(level().scene()).entity("gem").orElseThrow().custom();
        assertThat(custom.text("opens")).isEqualTo("s/board");
        assertThat(custom.point("home")).isEqualTo(new Vec(96, 64));
    }

    @Test
    void renamingAKindReachesALevelThatWasNotOpen() throws IOException {
        openProject();
        robot.interact(() -> robot.lookup("#kind-gem").query().requestFocus());
        press(KeyCode.F2);
        answer("jewel");
        await(() -> window.workspace().levels().size() == 2);

        assertThat(other().object("far").kind()).isEqualTo("jewel");
        assertThat(shows("#kind-jewel")).isTrue();
        shortcut(KeyCode.Z);
        assertThat(other().object("far").kind()).isEqualTo("gem");
    }

    @Test
    void deletingAKindAsksAndThenUnpacksItsObjects() throws IOException {
        openProject();
        robot.interact(() -> robot.lookup("#kind-gem").query().requestFocus());
        press(KeyCode.DELETE);
        await(() -> shows("#accept"));
        assertThat(text(".question-rows")).contains("Its 2 objects");
        click("#accept");
        await(() -> !level().catalog().hasKind("gem"));

        assertThat(other().object("far").props().text("sprite", "")).isEqualTo("blob");
    }

    @Test
    void problemFollowsEditsAndItsFixIsOneStep() throws IOException {
        openProject();
        LevelObject coin = place("coin", 368, 176);
        set("#property-y", "163");
        showProblems();
        await(() -> text("#problems").contains("inside something solid"));
        click("Move it out");
        await(() -> !text("#problems").contains("inside something solid"));

        assertThat(box(coin).bottom()).isEqualTo(160);
        assertThat(level().undoLabels()).containsExactly("Place coin", "Set y", "Move it out");
    }

    @Test
    void oneObjectThatDiffersAmongHundredsMakesItsFieldMixed() throws IOException {
        String[] coins = IntStream.range(0, 600)
                .mapToObj(i -> "{'id': 'c" + i + "', 'kind': 'coin', 'x': " + i
                        + (i == 555 ? ", 'behaviours': {'collectible': {'score': 1}}}" : "}"))
                .toArray(String[]::new);
        open(write(home.resolve("many.json"), Fixtures.level("", coins)));
        await(() -> window.workspace().current().isPresent());
        shortcut(KeyCode.A);

        assertThat(read(() -> Stream.of("x", "y", "behaviours-collectible-score")
                        .map(name -> robot.lookup("#property-" + name + " .text-field")
                                .queryTextInputControl()
                                .getPromptText())
                        .toList()))
                .containsExactly("Mixed", "", "Mixed");
        set("#property-y", "8");
        assertThat(objects())
                .allMatch(object -> Value.of(8).equals(object.props().get("y")));
    }

    @Test
    void renamingAClipReachesKindsAndALevelThatWasNotOpen() throws IOException {
        openProject();
        click("#dock-tab-sprites");
        click("#sprite-tab-clips");
        robot.interact(() -> robot.lookup("#clip-name .text-field").query().requestFocus());
        enter("twirl");
        await(() -> window.workspace().levels().size() == 2);

        assertThat(Stream.of(
                                level().catalog().kind("gem"),
                                other().object("far").props())
                        .map(ObjectProperties.CLIP::get))
                .containsOnly("twirl");
        assertThat(level().undoLabels()).containsExactly("Rename clip");
    }

    @Test
    void tileLayerIsEditedInTheInspector() {
        newLevel();
        robot.interact(() -> level().edit(
                        "Add",
                        before -> LayerEdits.insert(before, 0, new TileLayer("t", Props.EMPTY)),
                        Selection.ofLayer("t")));
        settle();
        set("#property-cellWidth", "48");

        assertThat(level().level().tileLayers().get(0).cellSize()).isEqualTo(new Vec(48, 32));
    }

    private void openProject() throws IOException {
        write(home.resolve("game/ledge.json"), PROJECT);
        write(home.resolve("game/levels/b.json"), Fixtures.level("", "{'id': 'far', 'kind': 'gem', 'clip': 'spin'}"));
        open(write(
                home.resolve("game/levels/a.json"),
                Fixtures.level(
                        "",
                        "{'id': 'hero', 'kind': 'player', 'x': 64, 'y': 64}",
                        "{'id': 'gem', 'kind': 'gem', 'x': 128, 'y': 64}",
                        "{'id': 's', 'kind': 'shelf', 'x': 320, 'y': 128}")));
        await(() -> window.workspace().current().isPresent());
    }

    /** Types a name in the dialog that is open, and presses Enter. */
    private void answer(String name) {
        await(() -> shows("#name-field"));
        robot.interact(() -> robot.lookup("#name-field").queryTextInputControl().setText(name));
        click("#name-field");
        press(KeyCode.ENTER);
        await(() -> !shows("#name-field"));
        robot.interact(stage::requestFocus);
    }

    private void set(String line, String text) {
        click(line + " .text-field");
        enter(text);
    }

    private LevelObject object(String id) {
        return level().level().object(id);
    }

    private Box partBox(String id) {
        return level().catalog().box(Parts.find(level().level(), level().catalog(), id));
    }

    private Level other() {
        return read(() -> window.workspace().levels().get(1).level());
    }
}
