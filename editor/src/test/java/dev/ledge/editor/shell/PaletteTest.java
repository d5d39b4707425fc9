package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.interop.palette.NamedPalette;
import dev.ledge.editor.interop.palette.PaletteFiles;
import dev.ledge.editor.preview.Preview;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.color.Hsluv;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.Props;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PaletteTest extends WindowTestBase {
    private static final String LEVEL = """
            {'format': 'ledge-level', 'version': 1, 'name': 'Meadow', 'width': 480, 'height': 320, 'background': '@sky',
             'palettes': {'day': {'colors': {'sky': '#87ceeb', 'sun': '#ff0000', 'leaf': '#208040'}}},
             'layers': [{'id': 'main', 'type': 'objects', 'objects': [
               {'id': 'sun', 'kind': 'shape', 'x': 32, 'y': 32, 'fill': '@sun'},
               {'id': 'box', 'kind': 'shape', 'x': 128, 'y': 32, 'fill': '#123456'},
               {'id': 'ground', 'kind': 'platform', 'x': 0, 'y': 256, 'width': 480, 'height': 64}]}]}
            """;

    @BeforeEach
    void openMeadow() throws IOException {
        Fixtures.write(home.resolve("game/ledge.json"), "{'format': 'ledge-project', 'version': 1}");
        open(Fixtures.write(home.resolve("game/levels/meadow.json"), LEVEL));
        await(() -> window.workspace().current().isPresent());
        shortcut(KeyCode.DIGIT0);
        showTab("Palette");
    }

    @Test
    void draggingInThePickerRecoloursTheLevelInOneUndoStepThatIsSaved() throws IOException {
        click("#swatch-sun");
        assertThat(text("#swatch-uses")).isEqualTo("Used by 1 object");
        Node green = robot.lookup("#channel-green .color-pad").query();
        drag(middle(green), middle(green).add(150, 0), MouseButton.PRIMARY);
        await(() -> pixel(72, 72).equals("#ffff00"));
        assertThat(level().undoLabels()).containsExactly("Recolour swatch");

        shortcut(KeyCode.S);
        await(() -> !level().isModified());
        assertThat(BuiltIns.catalog(Ledge.load(home.resolve("game"))).color("@sun"))
                .hasToString("#ffff00");
        shortcut(KeyCode.Z);
        await(() -> pixel(72, 72).equals("#ff0000"));
    }

    @Test
    void runningGameFollowsASwatchAndItsUndoing() {
        click("#swatch-sky");
        press(KeyCode.F5);
        await(() -> robot.lookup("#preview").queryAs(Preview.class).gameView().isPresent());
        click("#hex");
        enter("402060");
        press(KeyCode.F7);
        Point2D middle = middle(robot.lookup("#preview").query());
        await(() -> pixel(middle).equals("#402060"));

        click("#swatch-leaf");
        click("#eyedropper");
        click(middle);
        assertThat(level().catalog().color("@leaf")).hasToString("#402060");

        press(KeyCode.F7);
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        await(() -> pixel(middle).equals("#87ceeb"));
        shortcut(KeyCode.Y);
        await(() -> pixel(middle).equals("#402060"));
    }

    @Test
    void slidersOfAnotherModelKeepTheirHueThroughBlack() {
        click("#swatch-leaf");
        robot.interact(() ->
                robot.lookup("#color-model").queryComboBox().getSelectionModel().select(1));
        settle();
        for (String brightness : List.of("0", "100")) {
            click("#channel-brightness .text-field");
            enter(brightness);
        }
        assertThat(level().catalog().color("@leaf")).hasToString("#40ff80");
    }

    @Test
    void colourFieldLinksToASwatchAndMakesOne() {
        showTab("Inspector");
        click(160, 64);
        robot.interact(
                () -> robot.lookup("#property-fill .color-patch").queryButton().fire());
        settle();
        click("#link-color");
        assertThat(fillOf("box")).isEqualTo("@color1");
        assertThat(level().catalog().color("@color1")).hasToString("#123456");
        assertThat(level().undoLabels()).containsExactly("Make swatch");

        click("#color-popup #swatch-leaf");
        assertThat(fillOf("box")).isEqualTo("@leaf");
        Node red = robot.lookup("#color-popup #channel-red .color-pad").query();
        drag(middle(red), middle(red).subtract(150, 0), MouseButton.PRIMARY);
        assertThat(fillOf("box")).isEqualTo("#008040");
        assertThat(level().undoLabels()).hasSize(3);
    }

    @Test
    void eyedropperTakesTheTrueColourUnderAColourBlindnessView() {
        chooseFromMenu("#vision-deuteranopia");
        await(() -> pixel(72, 72).equals("#a39000"));
        click("#eyedropper");
        // On a line of the grid.
        click(64, 64);
        assertThat(level().catalog().color("@sky")).hasToString("#ff0000");
        assertThat(selected()).isEmpty();
        click("#vision-badge");
        await(() -> pixel(72, 72).equals("#ff0000"));
    }

    @Test
    void swatchesAreReorderedRenamedAndDeleted() {
        drag(
                middle(robot.lookup("#swatch-sun").query()),
                middle(robot.lookup("#swatch-sky").query()).subtract(8, 0),
                MouseButton.PRIMARY);
        assertThat(level().catalog().swatchNames()).containsExactly("sun", "sky", "leaf");

        press(KeyCode.F2);
        enter("leaf");
        assertThat(text("#palette")).contains("There is a swatch called “leaf” already.");
        enter("star");
        await(() -> fillOf("sun").equals("@star"));

        click("#swatch-star");
        press(KeyCode.DELETE);
        await(() -> shows("#accept"));
        assertThat(text(".dialog-pane")).contains("This level: 1 object");
        click("#accept");
        assertThat(fillOf("sun")).isEqualTo("#ff0000");
        assertThat(level().undoLabels()).containsExactly("Move swatch", "Rename swatch", "Delete swatch");
    }

    @Test
    void rampsHarmoniesAndAdjustmentsWorkOnTheSelection() {
        click("#swatch-sun");
        holding(KeyCode.SHIFT, () -> click("#swatch-leaf"));
        choose("#generate-swatches", "#palette-ramp");
        await(() -> robot.lookup("#question-steps-between .text-field")
                .queryTextInputControl()
                .getSelectedText()
                .equals("3"));
        click("#accept");
        choose("#adjust-swatches", "#palette-invert");
        click("#swatch-sun");
        choose("#generate-swatches", "#palette-complementary");
        assertThat(Palettes.of(level()).swatches("day"))
                .extracting(swatch -> swatch.color().toString())
                .containsExactly("#87ceeb", "#ff0000", "#00ffff", "#38dfef", "#6fbfdf", "#a79fcf", "#208040");
    }

    @Test
    void nightDarkensTheArtAndANewSwatchUntilTheLevelSwitchesBack() {
        await(() -> pixel(72, 72).equals("#ff0000") && !pixel(200, 296).equals("#87ceeb"));
        String groundByDay = pixel(200, 296);
        choose("#palette-menu", "#palette-make-night-or-dusk");
        await(() -> shows("#accept"));
        click("#accept");
        assertThat(level().catalog().palette()).isEqualTo("night");
        await(() -> lightness(pixel(200, 296)) < 0.7 * lightness(groundByDay));

        robot.interact(
                () -> robot.lookup("#palette-chooser").<String>queryComboBox().setValue("day"));
        click("#use-palette");
        await(() -> pixel(200, 296).equals(groundByDay));
        click("#add-swatch");
        click("#hex");
        enter("lime");
        Rgba byNight = Palettes.of(level()).swatches("night").get(1).color();
        assertThat(byNight.green())
                .isGreaterThan(Math.max(byNight.red(), byNight.blue()))
                .isLessThan(128);
    }

    @Test
    void paletteFilesGoInAndOutAndABadOneChangesNothing() throws IOException {
        files.answer(Fixtures.write(home.resolve("bad.gpl"), "GIMP Palette\n1 2 300"));
        choose("#palette-menu", "#palette-import");
        await(() -> text(".notice").contains("bad.gpl:2:5: blue is"));
        assertThat(level().isModified()).isFalse();

        files.answer(Fixtures.write(home.resolve("ink.hex"), "102030"));
        choose("#palette-menu", "#palette-import");
        await(() -> shows("#swatch-color1"));
        assertThat(level().catalog().palette()).isEqualTo("day");
        click("#add-lacking");

        Path exported = home.resolve("out.hex");
        files.answer(exported);
        choose("#palette-menu", "#palette-export");
        await(() -> shows("#export-hex"));
        click("#export-hex");
        await(() -> Files.exists(exported));
        assertThat(exported).hasContent("102030\n87ceeb\nff0000\n");
    }

    @Test
    void renameReachesAClosedLevelAndSaveAllWritesIt() throws IOException {
        Path cave = Fixtures.write(
                home.resolve("game/levels/cave.json"), "{'format': 'ledge-level', 'version': 1, 'background': '@sky'}");
        choose("#palette-menu", "#palette-move-to-the-project");
        await(() -> Palettes.of(level()).isShared("day"));
        click("#swatch-name");
        enter("air");
        await(() -> window.workspace().levels().size() == 2);
        assertThat(level().title()).isEqualTo("Meadow");
        assertThat(cave).content().contains("@sky");

        click("#swatch-sun");
        press(KeyCode.SHORTCUT, KeyCode.ALT, KeyCode.S);
        await(() -> window.workspace().levels().stream().noneMatch(OpenLevel::isModified));
        assertThat(Level.BACKGROUND.get(Ledge.load(cave).props())).isEqualTo("@air");
    }

    @Test
    void palettesAreDuplicatedRenamedAndDeleted() {
        choose("#palette-menu", "#palette-duplicate");
        click("#accept");
        click("#use-palette");
        click("#swap-exact");
        click("#swatch-leaf");
        assertThat(text("#swatch-uses")).isEqualTo("Used only to recolour images");
        choose("#palette-menu", "#palette-rename");
        nameInPrompt("day");
        assertThat(text(".dialog-pane")).contains("There is a palette called “day” already.");
        nameInPrompt("dusk");
        click("#accept");
        await(() -> level().catalog().palette().equals("dusk"));
        assertThat(PaletteSwap.SECTION.in(Palettes.of(level()).definition("dusk")))
                .isEqualTo(Props.EMPTY.with("from", "day").with("match", "exact"));

        choose("#palette-menu", "#palette-delete");
        await(() -> text(".dialog-pane").contains("This level: the level's palette"));
        click("#accept");
        assertThat(Palettes.of(level()).all())
                .containsOnlyKeys(level().catalog().palette());
        assertThat(fillOf("sun")).isEqualTo("@sun");
    }

    @Test
    void blendShowsInTheLevelAndACancelLeavesNothing() {
        click("#swatch-sun");
        choose("#adjust-swatches", "#palette-blend-towards");
        await(() -> pixel(72, 72).equals("#ff8080"));
        click(robot.lookup(".dialog-pane").lookup("Cancel").<Node>query());
        await(() -> pixel(72, 72).equals("#ff0000"));
        assertThat(level().undoLabels()).isEmpty();

        choose("#adjust-swatches", "#palette-blend-towards");
        click("#accept");
        assertThat(level().catalog().color("@sun")).hasToString("#ff8080");
    }

    @Test
    void coloursAreExtractedFromAnImage() throws IOException {
        List<Rgba> colors = Stream.of(0xfffefefe, 0xff000000, 0xfffcfcfc, 0xff000004)
                .map(Rgba::new)
                .toList();
        files.answer(PaletteFiles.write(new NamedPalette("", Swatch.unnamed(colors)), home.resolve("cat.png"))
                .result());
        choose("#palette-menu", "#palette-extract-from-image");
        await(() -> shows("#accept"));
        robot.interact(() -> robot.lookup("#question-at-most .text-field")
                .queryTextInputControl()
                .setText("2"));
        click("#accept");
        await(() -> shows("#swatch-color1"));
        assertThat(Palettes.of(level()).swatches("cat"))
                .extracting(swatch -> swatch.color().toString())
                .containsExactly("#000002", "#fdfdfd");
    }

    private void nameInPrompt(String name) {
        robot.interact(() -> robot.lookup("#name-field").queryTextInputControl().setText(name));
    }

    private void showTab(String title) {
        click(read(() -> robot.lookup((Node node) ->
                        node instanceof Text text && text.getText().equals(title))
                .match(node -> node.getParent() != null && !(node.getParent() instanceof Labeled))
                .<Node>query()));
    }

    private void choose(String menu, String item) {
        click(menu);
        click(item);
    }

    private String fillOf(String id) {
        return ObjectProperties.FILL.get(level().level().object(id).props());
    }

    private String pixel(double x, double y) {
        return pixel(screen(x, y));
    }

    private String pixel(Point2D onScreen) {
        return read(() -> {
            Point2D at = stage.getScene().getRoot().screenToLocal(onScreen);
            return new Rgba(stage.getScene().snapshot(null).getPixelReader().getArgb((int) at.getX(), (int) at.getY()))
                    .toString();
        });
    }

    private static double lightness(String css) {
        return Hsluv.of(Rgba.parse(css).orElseThrow()).lightness();
    }
}
