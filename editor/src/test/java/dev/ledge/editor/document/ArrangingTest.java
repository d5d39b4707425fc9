package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArrangingTest {
    private final OpenLevel open = Documents.blank();
    private final Catalog catalog = open.catalog();

    private void add(String id, String kind, double x, double y, double width, double height) {
        add(ObjectEdits.create(catalog, kind, new Box(x, y, width, height)).withId(id));
    }

    private void add(LevelObject object) {
        open.edit(
                "Add",
                level -> ObjectEdits.add(level, open.activeLayer().orElseThrow().id(), List.of(object)));
    }

    private void group(String id, String... members) {
        open.edit("Group", level -> GroupEdits.group(level, catalog, List.of(members), id));
    }

    private <T> void set(String id, Section section, Property<T> property, T value) {
        open.edit(
                "Set",
                level -> ObjectEdits.update(
                        level, List.of(id), object -> ObjectEdits.with(catalog, object, section, property, value)));
    }

    private void turn(double degrees, String... ids) {
        Reshaping reshaping = Reshaping.of(open);
        open.edit(
                "Turn",
                level -> reshaping.turn(
                        level,
                        List.of(ids),
                        reshaping.frame(List.of(ids)).orElseThrow().centre(),
                        degrees));
    }

    private LevelObject object(String id) {
        return open.level().object(id);
    }

    private Box box(String id) {
        return catalog.box(object(id));
    }

    private List<String> order() {
        return open.level().objects().map(LevelObject::id).toList();
    }

    private void addNestedGroups() {
        add("a", "shape", 0, 0, 10, 10);
        add("b", "shape", 30, 10, 10, 10);
        add("c", "shape", 100, 50, 20, 10);
        group("inner", "a", "b");
        group("outer", "inner", "c");
    }

    @Test
    void groupThatIsMovedOrResizedByItsNumbersTakesAllThatIsInIt() {
        addNestedGroups();
        set("outer", ObjectProperties.BOX, ObjectProperties.X, 5.0);
        assertThat(box("b")).isEqualTo(new Box(35, 10, 10, 10));

        set("outer", ObjectProperties.BOX, ObjectProperties.WIDTH, 240.0);
        assertThat(box("b")).isEqualTo(new Box(65, 10, 20, 10));
        assertThat(box("inner")).isEqualTo(new Box(5, 0, 80, 20));
    }

    @Test
    void groupsFitAroundAChildThatMovesAndGoWithTheirLastChild() {
        addNestedGroups();
        Documents.move(open, "a", -20, 0);
        assertThat(box("outer")).isEqualTo(new Box(-20, 0, 140, 60));
        assertThat(box("c").x()).isEqualTo(100);

        open.edit("Delete", level -> ObjectEdits.remove(level, Set.of("a", "b")));
        assertThat(order()).containsExactly("c", "outer");
        assertThat(box("outer")).isEqualTo(box("c"));
    }

    @Test
    void ungroupingLeavesChildrenInTheOuterGroupAndRenamingKeepsThem() {
        addNestedGroups();
        open.edit("Ungroup", level -> GroupEdits.ungroup(level, catalog, List.of("inner")));
        open.edit("Rename", level -> ObjectEdits.rename(level, "outer", "raft"));

        assertThat(GroupEdits.children(open.level(), catalog, object("raft")))
                .extracting(LevelObject::id)
                .containsExactly("a", "b", "c");
    }

    @Test
    void groupCannotBePutInsideItself() {
        addNestedGroups();

        assertThat(GroupEdits.reparent(open.level(), catalog, List.of("outer"), "inner"))
                .isEqualTo(open.level());
    }

    @Test
    void groupTakesItsChildrenToAnotherLayerWhereasAChildLeavesItsGroup() {
        addNestedGroups();
        ObjectLayer layer = LayerEdits.objectLayer(open.level());
        open.edit("Layer", level -> LayerEdits.insert(level, 0, layer));
        open.edit("Move", level -> ObjectEdits.moveToLayer(level, Set.of("inner"), layer.id()));

        assertThat(List.of("a", "b", "inner"))
                .allMatch(id -> ObjectEdits.layerOf(open.level(), id).equals(layer.id()));
        assertThat(object("inner").props().has("parent")).isFalse();
        assertThat(GroupEdits.children(open.level(), catalog, object("inner"))).hasSize(2);
        assertThat(box("outer")).isEqualTo(box("c"));
    }

    @Test
    void rightAngleTakesABodyRoundAndFourOfThemChangeNothing() {
        add("spikes", "spikes", 0, 24, 64, 16);
        add("ramp", "slope", 100, 0, 128, 64);
        Level before = open.level();
        turn(90, "spikes");
        turn(90, "ramp");
        assertThat(box("spikes")).isEqualTo(new Box(24, 0, 16, 64));
        assertThat(object("spikes").props().keys()).contains("quarterTurns").doesNotContain("rotation");
        assertThat(object("ramp").props().keys()).contains("flipX").doesNotContain("quarterTurns", "flipY");

        for (int i = 0; i < 3; i++) {
            turn(90, "spikes");
            turn(90, "ramp");
        }
        assertThat(open.level()).isEqualTo(before);
    }

    @Test
    void arrangementTurnsAndMirrorsAsOneWithItsPaths() {
        add("sign", "shape", 0, 0, 20, 20);
        add("lift", "lift", 80, 0, 20, 20);
        open.edit("Path", level -> ShapeEdits.setPath(level, catalog, "lift", List.of(new Vec(50, 0)), false));
        turn(90, "sign", "lift");
        open.edit("Flip", level -> Reshaping.of(open).mirror(level, List.of("sign", "lift"), new Vec(50, 10), false));

        assertThat(box("sign")).isEqualTo(new Box(40, 40, 20, 20));
        assertThat(ObjectProperties.ROTATION.get(object("sign").props())).isEqualTo(-90);
        assertThat(PathProperties.POINTS.get(
                        PathProperties.SECTION.in(object("lift").props())))
                .containsExactly(new Vec(0, -50));
    }

    @Test
    void reshapingWhatIsShownElsewhereChangesTheObjectByAsMuch() {
        add("a", "shape", 0, 0, 10, 10);
        Level shown = ObjectEdits.move(open.level(), catalog, List.of("a"), new Vec(500, 0));
        Level result = new Reshaping(catalog, shown)
                .resize(
                        open.level(),
                        "a",
                        Footprint.of(new Box(500, 0, 10, 10)),
                        Footprint.of(new Box(490, 0, 20, 10)));

        assertThat(catalog.box(result.object("a"))).isEqualTo(new Box(-10, 0, 20, 10));
    }

    @Test
    void alignmentTreatsAGroupAsOneAndASingleObjectByTheLevel() {
        addNestedGroups();
        open.edit("Align", level -> Alignment.BOTTOM.apply(level, Reshaping.of(open), List.of("inner", "c")));
        assertThat(List.of(box("a").y(), box("b").y(), box("c").y())).containsExactly(40.0, 50.0, 50.0);

        open.edit("Align", level -> Alignment.CENTRE.apply(level, Reshaping.of(open), List.of("outer")));
        assertThat(box("outer").centre().x())
                .isEqualTo(open.level().bounds().centre().x());
    }

    @Test
    void distributingEvensTheGapsBetweenObjectsOfDifferentSizes() {
        add("last", "shape", 200, 0, 10, 10);
        add("wide", "shape", 20, 0, 70, 10);
        add("first", "shape", 0, 0, 10, 10);
        open.edit("Distribute", level -> Alignment.distribute(level, Reshaping.of(open), order(), true));

        assertThat(List.of(box("first").x(), box("wide").x(), box("last").x())).containsExactly(0.0, 70.0, 200.0);
    }

    @Test
    void stepPassesTheNextNeighbourAndKeepsTheOrderOfTheRest() {
        List.of("a", "far", "b", "c").forEach(id -> add(id, "shape", 0, 0, 10, 10));
        open.edit("Forward", level -> ObjectEdits.step(level, Set.of("a"), Set.of("b", "c"), true));
        assertThat(order()).containsExactly("far", "b", "a", "c");

        assertThat(ObjectEdits.step(open.level(), Set.of("b"), Set.of("a", "c"), false))
                .isSameAs(open.level());
        assertThat(ObjectEdits.restack(open.level(), Set.of("c"), true)).isSameAs(open.level());
    }

    @Test
    void pointsOfAnOutlineComeBackAsTheyWereSetHoweverItIsTurnedOrFlipped() {
        Random random = new Random(5);
        for (int i = 0; i < 200; i++) {
            LevelObject shape =
                    ShapeEdits.create(catalog, random.nextBoolean() ? "polygon" : "line", new Box(10, 20, 50, 30));
            shape = shape.withProps(shape.props()
                    .with("rotation", random.nextInt(360))
                    .with("scale", 1 + random.nextInt(2))
                    .with("flipX", Value.of(random.nextBoolean())));
            List<Vec> points = Stream.generate(() -> new Vec(random.nextInt(300), random.nextInt(300)))
                    .limit(3 + random.nextInt(4))
                    .toList();

            List<Vec> read = ShapeEdits.outline(
                            catalog, ShapeEdits.through(catalog, shape, points, random.nextBoolean()))
                    .orElseThrow()
                    .points();

            assertThat(read)
                    .zipSatisfy(
                            points,
                            (actual, wanted) ->
                                    assertThat(actual.distanceTo(wanted)).isLessThan(0.01));
        }
    }

    @Test
    void boxOfATextHugsItsWordsUntilItIsGivenAWidth() {
        add("t", "text", 0, 0, 40, 24);
        set("t", ObjectProperties.LOOK, ShapeProperties.TEXT, "Text Text");
        assertThat(box("t")).isEqualTo(new Box(0, 0, 88, 24));

        set("t", ObjectProperties.BOX, ObjectProperties.WIDTH, 60.0);
        set("t", ObjectProperties.LOOK, ShapeProperties.TEXT, "Text Text Text");
        assertThat(box("t")).isEqualTo(new Box(0, 0, 60, 72));
    }

    @Test
    void pasteBringsGroupsSwatchesAndAnimationAndPointsCopiesAtCopies() {
        Palettes.edit(
                open,
                "Swatches",
                palettes -> PaletteEdits.addToLevelsPalette(
                        palettes, List.of(new Swatch("rust", new Rgba(0xffaa4400)), new Swatch("unused", Rgba.WHITE))));
        addNestedGroups();
        set("a", ObjectProperties.LOOK, ShapeProperties.STROKE, "@rust");
        Track track = Track.of(Track.Scope.OBJECT, "inner", "x")
                .withKeys(List.of(Props.EMPTY.with("frame", 0).with("value", 7)));
        open.edit(
                "Animate",
                level -> level.withTimelines(
                        List.of(Timeline.of(Props.EMPTY.with("id", "ride")).withTracks(List.of(track)))));
        OpenLevel other = Documents.blank();
        String empty = Documents.savedText(other);

        Clipping.parse(Clipping.of(open.scene(), Set.of("inner")).text())
                .orElseThrow()
                .pasteInPlace(other);

        LevelObject copy = other.selectedObjects().get(0);
        assertThat(other.selectedObjects()).hasSize(1);
        assertThat(copy.props().has("parent")).isFalse();
        assertThat(GroupEdits.children(other.level(), catalog, copy))
                .map(catalog::box)
                .containsExactly(box("a"), box("b"));
        assertThat(other.catalog().swatchNames()).contains("rust").doesNotContain("unused");
        assertThat(other.level().timelines().get(0).tracks())
                .extracting(Track::target)
                .containsExactly(copy.id());
        other.undo();
        assertThat(Documents.savedText(other)).isEqualTo(empty);
    }

    @Test
    void duplicateOfAGroupHasChildrenOfItsOwnAndStaysInTheOuterGroup() {
        addNestedGroups();
        Copies copies = Copies.beside(open.level(), catalog, List.of("inner"));
        open.edit("Duplicate", copies::addBesideOriginals, copies.selection());

        assertThat(GroupEdits.children(
                        open.level(), catalog, open.selectedObjects().get(0)))
                .map(child -> catalog.box(child).x())
                .containsExactly(40.0, 70.0);
        assertThat(GroupEdits.children(open.level(), catalog, object("inner"))).hasSize(2);
        assertThat(GroupEdits.children(open.level(), catalog, object("outer"))).hasSize(3);
    }

    @Test
    void randomArrangingKeepsGroupsFittedAndWhollyUndoable() {
        String empty = Documents.savedText(open);
        Random random = new Random(11);
        for (int i = 0; i < 12; i++) {
            add(
                    "o" + i,
                    List.of("shape", "lift", "slope", "polygon", "text", "spikes")
                            .get(i % 6),
                    40 * i,
                    random.nextInt(200),
                    32,
                    24);
        }
        for (int step = 0; step < 600; step++) {
            List<String> ids =
                    order().stream().filter(id -> random.nextInt(6) == 0).toList();
            open.edit("Step", randomEdit(random, ids, "g" + step));

            for (LevelObject object : open.level().objects().toList()) {
                assertThat(GroupEdits.ancestors(open.level(), catalog, object.id())
                                .isEmpty())
                        .isNotEqualTo(object.props().has("parent"));
                if (Nesting.isGroup(catalog, object)) {
                    Box around = Reshaping.bounds(catalog, GroupEdits.children(open.level(), catalog, object))
                            .orElseThrow();
                    assertThat(box(object.id()))
                            .as("step " + step)
                            .usingRecursiveComparison()
                            .withEqualsForType((a, b) -> Math.abs(a - b) < 0.05, Double.class)
                            .isEqualTo(around);
                }
            }
        }
        assertThat(Clipping.parse(Clipping.of(open.scene(), Set.copyOf(order())).text()))
                .isPresent();
        open.travel(-open.undoLabels().size());
        assertThat(Documents.savedText(open)).isEqualTo(empty);
    }

    private UnaryOperator<Level> randomEdit(Random random, List<String> ids, String newId) {
        Reshaping reshaping = Reshaping.of(open);
        Box frame = reshaping.frame(ids).map(Footprint::bounds).orElse(new Box(0, 0, 1, 1));
        boolean coin = random.nextBoolean();
        List<String> all = order();
        return level -> switch (random.nextInt(11)) {
            case 0, 1 -> GroupEdits.group(level, catalog, ids, newId);
            case 2 -> GroupEdits.ungroup(level, catalog, ids);
            case 3 -> GroupEdits.reparent(level, catalog, ids, coin ? "" : all.get(random.nextInt(all.size())));
            case 4 -> ObjectEdits.move(level, catalog, ids, new Vec(random.nextInt(40) - 20, 3));
            case 5 -> reshaping.turn(level, ids, frame.centre(), coin ? 90 : random.nextInt(360));
            case 6 -> reshaping.mirror(level, ids, frame.centre(), coin);
            case 7 ->
                reshaping.stretch(
                        level, ids, frame, new Box(0, 0, 100 + random.nextInt(300), 100 + random.nextInt(300)));
            case 8 ->
                coin
                        ? Alignment.MIDDLE.apply(level, reshaping, ids)
                        : Alignment.distribute(level, reshaping, ids, true);
            case 9 -> ObjectEdits.restack(level, Set.copyOf(ids), coin);
            default ->
                all.size() < 30
                        ? Copies.beside(level, catalog, ids).addBesideOriginals(level)
                        : ObjectEdits.remove(level, Set.copyOf(ids));
        };
    }

    @Test
    void duplicateOfAWholeAnimatesItsOwnParts() {
        LevelObject part = new LevelObject("lamp", "shape", Props.EMPTY);
        open.edit(
                "Kind",
                level -> level.withDefinitions(
                        level.definitions().withKinds(Map.of("post", Parts.with(Props.EMPTY, List.of(part))))));
        add("p", "post", 0, 0, 32, 32);
        Track track = Track.of(Track.Scope.OBJECT, "p/lamp", "x")
                .withKeys(List.of(Props.EMPTY.with("frame", 0).with("value", 7)));
        open.edit(
                "Animate",
                level -> level.withTimelines(
                        List.of(Timeline.of(Props.EMPTY.with("id", "swing")).withTracks(List.of(track)))));
        Copies copies = Copies.beside(open.level(), open.catalog(), List.of("p"));

        Track copied = copies.addBesideOriginals(open.level())
                .timelines()
                .get(0)
                .tracks()
                .get(1);

        assertThat(copied.target()).isEqualTo(copies.copies().get(0).id() + "/lamp");
        assertThat(Track.valueOf(copied.keys().get(0))).isEqualTo(Value.of(39));
    }
}
