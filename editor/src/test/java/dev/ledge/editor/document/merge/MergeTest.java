package dev.ledge.editor.document.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static final String A = "{'id': 'a', 'kind': 'coin', 'x': 1}";
    private static final String B = "{'id': 'b', 'kind': 'coin'}";
    private static final String C = "{'id': 'c', 'kind': 'coin'}";
    private static final String D = "{'id': 'd', 'kind': 'coin'}";

    @Test
    void changesToDifferentPropertiesOfOneObjectAreBothKept() {
        assertMerges(
                objects(A),
                objects("{'id': 'a', 'kind': 'key', 'x': 1, 'body': {'mass': 2}}"),
                objects("{'id': 'a', 'kind': 'coin', 'x': 5, 'body': {'oneWay': true}}"),
                objects("{'id': 'a', 'kind': 'key', 'x': 5, 'body': {'mass': 2, 'oneWay': true}}"));
    }

    @Test
    void samePropertyConflictsWithBothValuesAndAllElseIsMerged() {
        assertMerges(
                objects(A),
                objects(A.replace("1", "2")),
                objects(A.replace("1", "3, 'y': 9"), B),
                objects(A.replace("1", "2, 'y': 9"), B),
                "object \"a\", x: ours is 2, theirs is 3. Kept ours.");
    }

    @Test
    void additionsDeletionsAndDrawingOrderOfBothSidesAreKept() {
        assertMerges(objects(A, B), objects(A, B, C), objects(B, D), objects(B, C, D));
        assertMerges(objects(A, B, C, D), objects(B, C, D, A), objects(D, A, B, C), objects(D, B, C, A));
        assertMerges(
                objects(A, B, C),
                objects(B, C, A),
                objects(A.replace("1", "2"), B, C),
                objects(B, C, A.replace("1", "2")));
    }

    @Test
    void objectSentForwardByOneSideAndBackByTheOtherConflicts() {
        String e = B.replace("'b'", "'e'");
        assertMerges(
                objects(A, B, C, D, e),
                objects(A, B, D, e, C),
                objects(C, A, B, D, e),
                objects(A, B, D, e, C),
                "object \"c\", order: ours is number 5 of 5, theirs is number 1 of 5. Kept ours.");
    }

    @Test
    void objectThatOneSideDeletedAndTheOtherChangedIsKeptInItsPlace() {
        assertMerges(
                objects(A, B),
                objects(B),
                objects(A.replace("1", "2"), B),
                objects(A.replace("1", "2"), B),
                "object \"a\": ours is deleted, theirs is {\"kind\": \"coin\", \"x\": 2}. Kept theirs.");
    }

    @Test
    void objectMovedToAnotherLayerTakesTheOtherSidesChangeAlong() {
        String changed = A.replace("1", "2");
        assertMerges(
                layers(layer("main", A), layer("top")),
                layers(layer("top", A)),
                layers(layer("main", changed), layer("top")),
                layers(layer("top", changed)));
    }

    @Test
    void deletedLayerComesBackWholeIfTheOtherSideAddedToIt() {
        assertMerges(
                layers(layer("main", A), layer("top")),
                layers(layer("top")),
                layers(layer("main", A, B), layer("top")),
                layers(layer("main", A, B), layer("top")),
                "layer \"main\": ours is deleted, theirs is changed. Kept theirs.");
    }

    @Test
    void layersOfTwoTypesUnderOneNewIdAreBothKept() {
        Merged<Level> merged =
                merge(layers(), layers(layer("new", A)), tiles("'t'", "0").replace("ground", "new"));
        assertThat(merged.result().layers()).extracting(Layer::id).containsExactly("new", "new-2");
        assertThat(merged.conflicts()).hasSize(1);
    }

    @Test
    void tilesMergeByCellThoughEachSideNumbersItsTilesetsDifferently() {
        assertMerges(
                tiles("'rock'", "0 0 0"),
                tiles("'rock', 'ice'", "1:4 0 0"),
                tiles("'sand', 'rock'", "1:0 . 1:0 7x"),
                tiles("'rock', 'ice', 'sand'", "1:4 . 0 2:7x"));
    }

    @Test
    void tilesetRenamedOnOneSideKeepsWhatTheOtherPaintedWithIt() {
        assertMerges(
                tiles("'rock'", "0 0"), tiles("'rock'", "1 0 2"), tiles("'stone'", "0 0"), tiles("'stone'", "1 0 2"));
    }

    @Test
    void neighbouringCellsWithOneConflictAreNamedTogether() {
        assertMerges(
                tiles("'rock'", "0*40"),
                tiles("'rock'", "1*40"),
                tiles("'rock'", "0 .*39 5"),
                tiles("'rock'", "1*40 5"),
                "layer \"ground\", columns 1 to 39 of row 0: ours is tile 1 of \"rock\", theirs is empty. Kept ours.");
    }

    @Test
    void timelinesMergeByKeyAndAMovedKeyIsStillThatKey() {
        assertMerges(
                keys(0, 1, 10, 2), keys(0, 1, 5, 7, 20, 2), keys(0, 4, 10, 3, 30, 9), keys(0, 4, 5, 7, 20, 3, 30, 9));
        assertMerges(
                keys(0, 1),
                keys(0, 2),
                keys(0, 3),
                keys(0, 2),
                "timeline \"t\", track \"x\" of \"a\", key at frame 0, value: ours is 2, theirs is 3. Kept ours.");
    }

    @Test
    void keyMovedOntoOneThatTheOtherSideAddedLeavesOneKeyThere() {
        Merged<Level> merged = merge(keys(0, 1), keys(0, 1, 5, 8), keys(5, 1));
        assertThat(merged.result()).isEqualTo(level(keys(5, 8)));
        assertThat(merged.conflicts()).hasSize(1);
    }

    @Test
    void objectThatTheOtherSideAnimatesIsNotDeleted() {
        Merged<Level> merged = merge(objects(A), objects(), keys(0, 1));
        assertThat(merged.result()).isEqualTo(level(keys(0, 1)));
        assertThat(merged.conflicts()).extracting(Conflict::place).containsExactly("object \"a\"");
    }

    @Test
    void kindThatTheOtherSideStartedToUseIsNotDeleted() {
        String gem = "'kinds': {'gem': {'extends': 'coin'}}, ";
        String used = objects("{'id': 'g', 'kind': 'gem'}");
        assertMerges(
                gem + objects(),
                objects(),
                gem + used,
                gem + used,
                "kind \"gem\": ours is deleted, theirs is in use. Kept theirs.");
        assertMerges(
                "'kinds': {'coin': {'width': 9}}, " + objects(A),
                objects(A),
                "'kinds': {'coin': {'width': 9}}, " + objects(A, B),
                objects(A, B));
    }

    @Test
    void rulesTagsAndUnknownKeysMergeByName() {
        assertMerges(
                "'rules': {'old': {'do': []}}, 'mine': {'tags': ['a', 'b']}",
                "'mine': {'tags': ['b', 'c'], 'x': 1}",
                "'rules': {'old': {'do': []}, 'new': {'enabled': false}}, 'mine': {'tags': ['a', 'b', 'd']}",
                "'rules': {'new': {'enabled': false}}, 'mine': {'tags': ['b', 'c', 'd'], 'x': 1}");
    }

    @Test
    void behaviourTakenOffByOneSideAndTunedByTheOtherConflicts() {
        String patrol = "{'id': 'a', 'kind': 'crate', 'behaviours': {'patrol': {%s}}}";
        assertThat(merge(
                                objects(patrol.formatted("")),
                                objects("{'id': 'a', 'kind': 'crate'}"),
                                objects(patrol.formatted("'speed': 5")))
                        .conflicts())
                .hasSize(1);
    }

    @Test
    void projectsMergeByDefinitionPartAndSwatchOrder() throws LedgeException {
        String form =
                "{'title': '%s', 'kinds': {'gate': {'parts': [{'id': 'p', 'kind': 'wall', 'x': %d}, {'id': 'q', 'kind': 'wall', 'x': %d}]}}, 'palettes': {'day': {'colors': {%s}}}, 'sprites': {'s': {'image': 'a.png', 'scale': %d}}}";
        Merged<Project> merged = Merge.projects(
                project(form.formatted("Old", 0, 0, "'a': 'red', 'b': 'blue'", 1)),
                project(form.formatted("New", 1, 0, "'a': 'pink', 'b': 'blue'", 1)),
                project(form.formatted("Old", 0, 2, "'b': 'blue', 'a': 'red'", 3)));
        assertThat(merged.result()).isEqualTo(project(form.formatted("New", 1, 2, "'b': 'blue', 'a': 'pink'", 3)));
        assertThat(merged.conflicts()).isEmpty();
    }

    /** Also holds that the same number of conflicts is found with the sides changed over. */
    private static void assertMerges(String base, String ours, String theirs, String expected, String... conflicts) {
        Merged<Level> merged = merge(base, ours, theirs);
        assertThat(merged.conflicts()).map(Conflict::toString).containsExactly(conflicts);
        assertThat(merged.result()).isEqualTo(level(expected));
        assertThat(merge(base, theirs, ours).conflicts()).hasSameSizeAs(conflicts);
    }

    private static Merged<Level> merge(String base, String ours, String theirs) {
        return Merge.levels(level(base), level(ours), level(theirs));
    }

    private static String objects(String... objects) {
        return layers(layer("main", objects));
    }

    private static String layers(String... layers) {
        return "'layers': [" + String.join(", ", layers) + "]";
    }

    private static String layer(String id, String... objects) {
        return "{'id': '" + id + "', 'objects': [" + String.join(", ", objects) + "]}";
    }

    private static String tiles(String tilesets, String row) {
        return layers("{'id': 'ground', 'type': 'tiles', 'tilesets': [" + tilesets + "], 'rows': ['" + row + "']}");
    }

    private static String keys(int... framesAndValues) {
        return objects(A) + ", 'timelines': [{'id': 't', 'tracks': [{'target': 'a', 'property': 'x', 'keys': ["
                + IntStream.range(0, framesAndValues.length / 2)
                        .mapToObj(i -> "{'frame': " + framesAndValues[2 * i] + ", 'value': "
                                + framesAndValues[2 * i + 1] + "}")
                        .collect(Collectors.joining(", "))
                + "]}]}]";
    }

    private static Level level(String keys) {
        try {
            return FileSort.LEVEL.read(parse("{'format': 'ledge-level', " + keys + "}"));
        } catch (LedgeException e) {
            throw new AssertionError(e);
        }
    }

    private static Project project(String json) throws LedgeException {
        return FileSort.PROJECT.read(parse(json));
    }

    private static JsonFile parse(String json) throws LedgeException {
        return JsonFile.parse(Path.of("file.json"), json.replace('\'', '"'));
    }
}
