package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.color.Hsluv;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteEditsTest {
    private static final String PROJECT = """
            {'format': 'ledge-project', 'version': 1,
             'kinds': {'cloud': {'extends': 'shape', 'fill': '@sky', 'palette': 'night', 'timelines': [{'id': 'glow', 'tracks': [
               {'property': 'tint', 'keys': [{'frame': 0, 'value': '@sky'}]}]}]}},
             'sprites': {'dot': {'colors': ['@sky', '#000'], 'pixels': ['01']}},
             'palettes': {'day': {'colors': {'sky': '#87ceeb', 'sun': 'gold'}},
                          'night': {'colors': {'sky': '#102040', 'sun': '#403810'}, 'swap': {'from': 'day'}}}}
            """;
    private static final String FIRST = """
            {'format': 'ledge-level', 'version': 1, 'name': '@sky', 'background': '@sky', 'palette': 'day', 'fadeTo': 'night',
             'layers': [{'id': 'main', 'type': 'objects', 'objects': [
               {'id': 'pond', 'kind': 'shape', 'x': 0, 'y': 0, 'fill': '@sky', 'tint': '@sun'}]}],
             'timelines': [{'id': 'dusk', 'tracks': [
               {'target': 'pond', 'property': 'fill', 'keys': [{'frame': 0, 'value': '@sky'}, {'frame': 9, 'value': 'red'}]},
               {'scope': 'level', 'property': 'palette', 'keys': [{'frame': 0, 'value': 'night'}]},
               {'type': 'event', 'keys': [{'frame': 0, 'value': '@sky'}, {'frame': 1, 'value': 'night'}]}]}]}
            """;

    private final Workspace workspace = new Workspace(Assets::blocking);

    @TempDir
    Path folder;

    private OpenLevel level;

    @BeforeEach
    void openProject() throws IOException {
        Fixtures.write(folder.resolve("ledge.json"), PROJECT);
        writeLevel("cave", "'background': '@sky', 'palette': 'night'");
        writeLevel(
                "plain", "'background': 'red', 'palette': 'own', 'palettes': {'own': {'colors': {'moss': 'green'}}}");
        level = Documents.open(workspace, Fixtures.write(folder.resolve("levels/a.json"), FIRST));
    }

    @Test
    void renamingASwatchReachesEveryLinkInOpenAndClosedLevelsInOneStep() {
        String before = text(level);
        assertThat(editEverywhere(Renaming.ofSwatch("sky", "air")::apply)).containsExactly("cave");

        // Only the level's name and an event's are left, and they are no links.
        assertThat(text(level).split("@sky", -1)).hasSize(3);
        assertThat(text(level).split("@air", -1)).hasSize(7);
        assertThat(Palettes.of(level).swatchNames("night")).containsExactly("air", "sun");
        assertThat(workspace.levels()).extracting(OpenLevel::title).containsExactly("@sky", "cave");
        assertThat(workspace.current()).contains(level);
        OpenLevel cave = workspace.levels().get(1);
        assertThat(Level.BACKGROUND.get(cave.level().props())).isEqualTo("@air");

        level.undo();
        assertThat(text(level)).isEqualTo(before);
        assertThat(cave.isModified()).isFalse();
    }

    @Test
    void renamingAPaletteReachesLevelsKindsSwapsAndKeys() {
        editEverywhere(Renaming.ofPalette("night", "dark")::apply);
        editEverywhere(Renaming.ofPalette("day", "noon")::apply);
        assertThat(text(level))
                .doesNotContain("\"day\"")
                .containsOnlyOnce("\"night\"")
                .contains("\"from\": \"noon\"");
        assertThat(Palettes.of(level).all().keySet()).containsExactly("noon", "dark");
        assertThat(Palettes.of(workspace.levels().get(1)).inUse()).isEqualTo("dark");
    }

    @Test
    void nameThatOnlyAClosedLevelHasIsStillTaken() {
        Renaming renaming = Renaming.ofSwatch("sky", "moss");
        assertThat(renaming.objection(Palettes.of(level))).isEmpty();
        assertThat(renaming.objection(closed().around(level))).contains("There is a swatch called “moss” already.");
    }

    @Test
    void levelThatCannotBeReadIsNamedAndTheRestAreReached() throws IOException {
        Fixtures.write(folder.resolve("levels/broken.json"), "{");
        assertThat(closed().unreadable()).singleElement().asString().contains("broken.json:1:");
        assertThat(closed().files()).hasSize(2);
    }

    @Test
    void deletingASwatchSaysWhereItIsUsedAndLeavesEachLevelItsColour() {
        assertThat(closed().around(level).whereSwatchesAreUsed("day", Set.of("sky")))
                .containsExactly(
                        "This level: the level's background, 1 object, timeline “dusk”",
                        "The project: kind “cloud”, sprite “dot”, timeline “glow”",
                        "Level “cave”: the level's background");
        editEverywhere(palettes -> SwatchEdits.delete(palettes, "day", Set.of("sky"), ""));
        assertThat(text(level).split("#87ceeb", -1)).hasSize(7);
        assertThat(Level.BACKGROUND.get(workspace.levels().get(1).level().props()))
                .isEqualTo("#102040");
    }

    @Test
    void linksToADeletedSwatchCanGoToAnother() {
        editEverywhere(palettes -> SwatchEdits.delete(palettes, "day", Set.of("sky"), "sun"));
        assertThat(level.catalog().color(Level.BACKGROUND.get(level.level().props())))
                .hasToString("#ffd700");
    }

    @Test
    void swatchAddedByDayIsDarkByNight() {
        Palettes.edit(
                level,
                "Add",
                palettes -> SwatchEdits.add(palettes, "day", "sky", List.of(new Swatch("haze", new Rgba(0xffa0d0f0)))));
        assertThat(Palettes.of(level).swatchNames("night")).containsExactly("sky", "haze", "sun");
        assertThat(Hsluv.of(Palettes.of(level).swatches("night").get(1).color()).lightness())
                .isBetween(0.1, 0.25);
    }

    @Test
    void reorderingIsAnEditThatIsSavedAndUndone() {
        Palettes.edit(level, "Move", palettes -> SwatchEdits.reorder(palettes, "day", List.of("sun", "sky")));
        assertThat(level.isModified()).isTrue();
        assertThat(text(level)).contains("{\"sun\": \"gold\", \"sky\": \"#87ceeb\"}");
        level.undo();
        assertThat(level.catalog().swatchNames()).containsExactly("sky", "sun");
    }

    @Test
    void sharingAPaletteSwitchesNoOtherLevel() throws IOException {
        Fixtures.write(folder.resolve("other/ledge.json"), "{'format': 'ledge-project', 'version': 1}");
        writeLevel("../other/levels/b", "'palettes': {'cold': {'colors': {'sky': 'blue'}}}");
        level = Documents.open(
                workspace, writeLevel("../other/levels/a", "'palettes': {'warm': {'colors': {'sky': 'red'}}}"));
        editEverywhere(palettes -> PaletteEdits.share(palettes, "warm"));
        assertThat(Palettes.of(level).isShared("warm")).isTrue();
        assertThat(Palettes.of(workspace.levels().get(2)).inUse()).isEqualTo("cold");
    }

    @Test
    void gestureIsOneStepEvenIfItPassesThroughWhereItBegan() {
        for (List<Integer> drag :
                List.of(List.of(0xff000001, 0xff000002), List.of(0xff000003, 0xff000002, 0xff000004, 0xff000005))) {
            Gesture gesture = new Gesture(level);
            drag.forEach(argb -> gesture.run(() -> Palettes.edit(
                    level,
                    "Recolour",
                    palettes -> SwatchEdits.recolor(palettes, "day", Set.of("sky"), old -> new Rgba(argb)))));
        }
        assertThat(level.undoLabels()).hasSize(2);
        level.undo();
        assertThat(level.catalog().color("@sky")).hasToString("#000002");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void noRunOfEditsBreaksALinkAndUndoTakesAllBack(int seed) throws IOException {
        Random random = new Random(seed);
        String before = text(level);
        for (int i = 0; i < 25; i++) {
            editEverywhere(randomEdit(random, "name" + i));
            for (OpenLevel open : workspace.levels()) {
                Save save = open.saveTo(open.file().orElseThrow());
                AtomicFile.writeAll(save.contents());
                open.markSaved(save);
            }
            for (String name : List.of("a", "cave", "plain")) {
                assertThat(new Loader(Behaviours.SCHEMA)
                                .load(folder.resolve("levels/" + name + ".json"))
                                .problems())
                        .as("%s after %s edits", name, i)
                        .noneMatch(problem -> problem.file().endsWith(name + ".json"));
            }
        }
        while (!level.undoLabels().isEmpty()) {
            level.undo();
        }
        assertThat(text(level)).isEqualTo(before);
    }

    private UnaryOperator<Palettes> randomEdit(Random random, String fresh) {
        Palettes now = Palettes.of(level);
        List<Swatch> one = List.of(new Swatch(fresh, new Rgba(random.nextInt())));
        if (now.all().isEmpty()) {
            return palettes -> PaletteEdits.addToLevelsPalette(palettes, one);
        }
        String palette =
                List.copyOf(now.all().keySet()).get(random.nextInt(now.all().size()));
        List<String> names = new ArrayList<>(now.swatchNames(palette));
        Collections.shuffle(names, random);
        return switch (names.isEmpty() ? 0 : random.nextInt(9)) {
            case 1 -> Renaming.ofSwatch(names.get(0), fresh)::apply;
            case 2 -> Renaming.ofPalette(palette, fresh)::apply;
            case 3 -> palettes -> SwatchEdits.delete(palettes, palette, names.subList(0, 1), "");
            case 4 -> palettes -> SwatchEdits.reorder(palettes, palette, names);
            case 5 -> palettes -> PaletteEdits.derive(palettes, palette, fresh, Rgba::invert);
            case 6 -> palettes -> PaletteEdits.delete(palettes, palette);
            case 7 -> palettes -> palettes.isShared(palette) ? PaletteEdits.override(palettes, palette) : palettes;
            default -> palettes -> SwatchEdits.add(palettes, palette, "", one);
        };
    }

    private Path writeLevel(String name, String json) throws IOException {
        return Fixtures.write(
                folder.resolve("levels/" + name + ".json").normalize(),
                "{'format': 'ledge-level', 'version': 1, 'name': '" + name + "', " + json + "}");
    }

    private ClosedLevels closed() {
        return ClosedLevels.read(
                level.projectFile().orElseThrow(),
                workspace.levels().stream()
                        .flatMap(open -> open.file().stream())
                        .collect(Collectors.toSet()));
    }

    private List<String> editEverywhere(UnaryOperator<Palettes> edit) {
        ClosedLevels closed = closed();
        return closed.commit(
                workspace, level, "Edit", edit.apply(closed.around(level)).project());
    }

    /** The level's file and the project's, as they would be saved. */
    private String text(OpenLevel open) {
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        return form.text(open.level(), folder) + form.text(open.project(), folder);
    }
}
