package dev.ledge.editor.document.kinds;

import static dev.ledge.editor.document.kinds.TestProjects.HERE;
import static dev.ledge.editor.document.kinds.TestProjects.THERE;
import static dev.ledge.editor.document.kinds.TestProjects.faults;
import static dev.ledge.editor.document.kinds.TestProjects.played;
import static dev.ledge.editor.document.kinds.TestProjects.project;
import static dev.ledge.editor.document.kinds.TestProjects.saved;
import static dev.ledge.editor.document.kinds.TestProjects.scene;
import static dev.ledge.editor.interop.Fixtures.level;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.interop.scene.SceneExport;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
    private static final String SHELF = """
            'kinds': {
              'gem': {'extends': 'coin', 'tint': 'red', 'tags': ['shiny']},
              'ruby': {'extends': 'gem', 'width': 30},
              'sign': {'width': 20, 'fill': 'blue'},
              'shelf': {'width': 100, 'height': 50, 'parts': [
                {'id': 'board', 'kind': 'platform', 'x': 0, 'y': 30, 'width': 100, 'height': 20}, {'id': 'prize', 'kind': 'gem', 'x': 10, 'y': 0}]}}""";

    private static final String EMPTY = level("");

    @Test
    void oneObjectGivesItsOverridesToAKindThatExtendsItsOwn() {
        Kinds made = Packing.makeKind(
                project(
                        "",
                        level(
                                "",
                                "{'id': 'e', 'kind': 'enemy', 'x': 5, 'y': 6, 'tint': 'red', 'behaviours': {'patrol': {'speed': 9}}}"),
                        EMPTY),
                Set.of("e"),
                "slug",
                "unused");

        assertThat(saved(made))
                .contains(
                        "'slug': {'extends': 'enemy', 'tint': 'red', 'behaviours': {'patrol': {'speed': 9}}}",
                        "{'id': 'e', 'kind': 'slug', 'x': 5, 'y': 6}");
    }

    @Test
    void referencesIntoAmongAndOutOfTheObjectsAllHold() {
        String link = "'custom': {'to': {'type': 'object', 'value': '%s'}}";
        Kinds made = Packing.makeKind(
                project(
                        "",
                        level(
                                "'camera': {'follow': 'door'},",
                                "{'id': 'lever', 'kind': 'shape', " + link.formatted("door") + "}",
                                "{'id': 'door', 'kind': 'wall', 'x': 100, " + link.formatted("far") + "}",
                                "{'id': 'far', 'kind': 'coin', " + link.formatted("lever") + "}"),
                        EMPTY),
                Set.of("lever", "door"),
                "gate",
                "g");
        Game game = new Game(scene(made, HERE));

        assertThat(faults(made)).isEmpty();
        assertThat(Stream.of("g/lever", "g/door", "far")
                        .map(id -> game.entity(id).orElseThrow().custom().text("to")))
                .containsExactly("g/door", "far", "g/lever");
        assertThat(made.stated("gate").toString()).doesNotContain("far");
    }

    @Test
    void timelineThatSimplyRunsGoesWithThePartsToEveryObject() {
        Kinds before = project(
                "",
                level(
                        "'timelines': [{'id': 'ride', 'autoplay': true, 'loop': 'pingpong', 'tracks': [{'target': 'lift', 'property': 'x',"
                                + " 'keys': [{'frame': 0, 'value': 100}, {'frame': 30, 'value': 200}]}]}],",
                        "{'id': 'lift', 'kind': 'platform', 'x': 100}",
                        "{'id': 'c', 'kind': 'coin', 'x': 90}"),
                EMPTY);
        Kinds made = Packing.makeKind(before, Set.of("lift", "c"), "ferry", "f");
        Game game = new Game(scene(
                made.withLevel(ObjectEdits.add(
                        made.level(), "main", List.of(new LevelObject("g", "ferry", Props.EMPTY.with("x", 500))))),
                HERE));
        IntStream.range(0, 60).forEach(tick -> game.step(Set.of()));

        assertThat(played(made, HERE)).isEqualTo(played(before, HERE));
        assertThat(game.entity("g/lift").orElseThrow().x()).isEqualTo(610);
    }

    @Test
    void partsTimelineIsEditedThroughTheLensAndMirroredWithItsWhole() {
        Kinds before = project(
                SHELF,
                level("", "{'id': 'a', 'kind': 'shelf'}", "{'id': 'b', 'kind': 'shelf', 'y': 100, 'flipX': true}"),
                EMPTY);
        List<String> refusals = new ArrayList<>();
        PartsLens lens = new PartsLens("shelf", new Vec(1000, 0), true, new PartsLens.Listener() {
            @Override
            public void refused(String reason) {
                refusals.add(reason);
            }

            @Override
            public void wantsRename(String from, String to) {
                refusals.add(to);
            }
        });
        Track track = Track.of(Track.Scope.OBJECT, "prize", "x")
                .withKeys(List.of(
                        Props.EMPTY.with("frame", 0).with("value", 1010),
                        Props.EMPTY.with("frame", 5).with("value", 1040)));
        Timeline slide = new Timeline("slide", Timeline.AUTOPLAY.set(Props.EMPTY, true), List.of(track));
        Project after = lens.put(
                before.project(), HERE, lens.view(before.project(), HERE).withTimelines(List.of(slide)));
        Game game = new Game(scene(before.withProject(after), HERE));
        IntStream.range(0, 20).forEach(tick -> game.step(Set.of()));

        assertThat(lens.view(after, HERE).timelines()).containsExactly(slide);
        assertThat(Stream.of("a/prize", "b/prize")
                        .map(id -> game.entity(id).orElseThrow().x()))
                .containsExactly(40.0, 36.0);
        assertThat(lens.put(
                        after,
                        HERE,
                        lens.view(after, HERE)
                                .withTimelines(List.of(slide.withTracks(List.of(track.withTarget("a")))))))
                .isSameAs(after);
        assertThat(refusals).containsExactly("A kind's timeline can animate only its parts.");
    }

    @Test
    void kindThatNeedsTheLevelsOwnDefinitionsStaysInTheLevel() {
        Kinds made = Packing.makeKind(
                project(
                        "",
                        level("'kinds': {'local': {}},", "{'id': 'a', 'kind': 'local'}", "{'id': 'b', 'kind': 'coin'}"),
                        EMPTY),
                Set.of("a", "b"),
                "pair",
                "p");

        assertThat(made.isInLevel("pair")).isTrue();
        assertThat(faults(made)).isEmpty();
    }

    @Test
    void packingAndUnpackingChangeNothingInPlay() {
        List<String> kinds = List.of("coin", "ruby", "sign", "shelf", "enemy", "slope", "lift", "invisibleWall");
        List<String> extras = List.of(
                "", ", 'flipX': true", ", 'width': 77", ", 'opacity': 0.5", ", 'body': false", ", 'rotation': 30");
        Random random = new Random(5);
        for (int round = 0; round < 25; round++) {
            String[] objects = IntStream.range(0, 6)
                    .mapToObj(i -> "{'id': 'o" + i + "', 'kind': '" + kinds.get(random.nextInt(kinds.size()))
                            + "', 'x': " + (i * 150 + random.nextInt(40)) + ", 'y': " + random.nextInt(300)
                            + extras.get(random.nextInt(extras.size())) + "}")
                    .toArray(String[]::new);
            Kinds before = project(SHELF, level("", objects), EMPTY);
            Set<String> ids =
                    IntStream.range(0, 3).mapToObj(i -> "o" + random.nextInt(6)).collect(Collectors.toSet());
            Kinds packed = Packing.makeKind(before, ids, "made", "whole");
            Kinds unpacked = packed.withLevel(Unpacking.unpack(
                    packed.level(),
                    packed,
                    packed.level().objects().map(LevelObject::id).toList()));

            assertThat(played(packed, HERE)).as(saved(packed)).isEqualTo(played(before, HERE));
            assertThat(played(unpacked, HERE)).as(saved(unpacked)).isEqualTo(played(before, HERE));
            assertThat(faults(unpacked)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gem", "ruby", "sign", "shelf"})
    void deletingAKindLeavesEveryLevelPlayingAsItDid(String kind) {
        String level = level(
                "",
                "{'id': 'a', 'kind': 'gem'}",
                "{'id': 'b', 'kind': 'ruby', 'x': 50}",
                "{'id': 'c', 'kind': 'sign'}",
                "{'id': 'd', 'kind': 'shelf', 'x': 200, 'flipX': true}");
        Kinds before = project(SHELF, level, level);
        Kinds after = Unpacking.deleteKind(before, kind, false);

        assertThat(after.catalog().hasKind(kind)).isFalse();
        assertThat(faults(after)).isEmpty();
        assertThat(played(after, THERE)).isEqualTo(played(before, THERE));
        assertThat(new Game(scene(after, THERE)).group("shiny").members()).hasSize(3);
    }

    @Test
    void deletingAKindCanTakeItsObjectsAndPartsAlong() {
        Kinds after = Unpacking.deleteKind(
                project(SHELF, EMPTY, level("", "{'id': 'a', 'kind': 'gem'}", "{'id': 'd', 'kind': 'shelf'}")),
                "gem",
                true);

        assertThat(new Game(scene(after, THERE)).entities())
                .extracting(Entity::id)
                .containsExactly("d", "d/board");
    }

    @Test
    void deletingTheKindOfAPartKeepsOrDropsWhatLevelsSayOfItsParts() {
        String keys = SHELF.replace(
                "'kinds': {",
                "'kinds': {'rack': {'parts': [{'id': 'in', 'kind': 'shelf'}, {'id': 'k', 'kind': 'key'}]},");
        Kinds before = project(
                keys,
                EMPTY,
                level(
                        "'timelines': [{'id': 't', 'autoplay': true, 'tracks': [{'target': 'r/in/board', 'property': 'y', 'keys': [{'frame': 0, 'value': 99}]}]}],",
                        "{'id': 'r', 'kind': 'rack', 'overrides': {'in': {'overrides': {'prize': {'tint': 'green'}}}}}"));

        assertThat(played(Unpacking.deleteKind(before, "shelf", false), THERE)).isEqualTo(played(before, THERE));
        assertThat(faults(Unpacking.deleteKind(before, "shelf", false))).isEmpty();
        assertThat(faults(Unpacking.deleteKind(before, "shelf", true))).isEmpty();
    }

    @Test
    void exportedSceneBringsTheKindsThatOnlyPartsUse(@TempDir Path folder) throws LedgeException {
        SceneExport.write(scene(project(SHELF, level("", "{'id': 'a', 'kind': 'shelf'}"), EMPTY), HERE), folder);
        Level exported = Ledge.load(folder);

        assertThat(exported.definitions().kinds()).containsOnlyKeys("shelf", "platform", "gem", "coin");
        assertThat(new Game(exported).entities()).extracting(Entity::id).containsExactly("a", "a/board", "a/prize");
    }

    @Test
    void applyingOverridesMakesEveryObjectLikeTheOne() {
        Kinds before = project(
                SHELF,
                level("", "{'id': 'a', 'kind': 'shelf', 'width': 200, 'overrides': {'prize': {'tint': 'green'}}}"),
                level("", "{'id': 'a', 'kind': 'shelf'}"));
        Kinds after = Applying.toKind(before, before.level().object("a"), List.of());

        assertThat(played(after, THERE)).isEqualTo(played(before, HERE));
        assertThat(saved(after.withLevel(Applying.revert(after.level(), after.catalog(), Set.of("a")))))
                .doesNotContain("overrides");
    }

    @ParameterizedTest
    @ValueSource(strings = {"coin", "spring"})
    void changeToABuiltInKindKeepsTheRestOfItAndCanBeTakenBack(String kind) {
        Kinds before = project("", EMPTY, EMPTY);
        Kinds after = before.update(kind, entry -> entry.with("width", 99));

        assertThat(after.isBuiltIn(kind)).isTrue();
        assertThat(after.catalog().kind(kind))
                .isEqualTo(before.catalog().kind(kind).with("width", 99));
        assertThat(after.inherited(kind)).isEqualTo(before.catalog().kind(kind));
        assertThat(after.update(kind, entry -> entry.without("width"))).isEqualTo(before);
    }

    @Test
    void editThatWouldBreakAKindIsExplained() {
        Kinds before = project(SHELF, level("'kinds': {'local': {}},"), EMPTY);

        assertThat(before.update("gem", entry -> entry.with("extends", "ruby"))
                        .faultSince(before)
                        .orElseThrow())
                .contains("in a cycle: gem > ruby > gem");
        assertThat(before.update("gem", entry -> entry.with("extends", "shelf"))
                        .faultSince(before)
                        .orElseThrow())
                .contains("is a part of itself");
        assertThat(before.update("gem", entry -> entry.with("extends", "local"))
                        .faultSince(before)
                        .orElseThrow())
                .contains("only one level defines");
    }
}
