package dev.ledge.editor.document.kinds;

import static dev.ledge.editor.document.kinds.TestProjects.HERE;
import static dev.ledge.editor.document.kinds.TestProjects.THERE;
import static dev.ledge.editor.document.kinds.TestProjects.faults;
import static dev.ledge.editor.document.kinds.TestProjects.project;
import static dev.ledge.editor.document.kinds.TestProjects.saved;
import static dev.ledge.editor.document.kinds.TestProjects.scene;
import static dev.ledge.editor.interop.Fixtures.level;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Renaming;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.RuleRenaming;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** In each project the old name is "old", and nothing else is called so unless a test says otherwise. */
class RenamingTest {
    private static final String EMPTY = level("");

    @Test
    void kindIsFollowedEverywhere() {
        String spawner = "'behaviours': {'spawner': {'kind': 'old'}}";
        Kinds before = project(
                "'collisions': {'old': {'old': 'ignore'}}, 'groups': {'nest': {" + spawner
                        + "}}, 'kinds': {'old': {}, 'child': {'extends': 'old'},"
                        + " 'box': {'parts': [{'id': 'p', 'kind': 'old'}, {'id': 'q', 'kind': 'spawner', " + spawner
                        + "}]}}",
                EMPTY,
                level(
                        "'kinds': {'old': {'width': 5}}, 'collisions': {'player': {'old': 'ignore'}},",
                        "{'id': 'a', 'kind': 'old'}",
                        "{'id': 'b', 'kind': 'box', 'overrides': {'p': {" + spawner + "}}}"));

        assertRenamed(before, KindRenaming.renameKind(before, "old", "new"));
    }

    @Test
    void levelsOwnKindIsRenamedInThatLevelAlone() {
        String level = level("'kinds': {'old': {}},", "{'id': 'a', 'kind': 'old'}");
        Kinds after = KindRenaming.renameKind(project("", level, level), "old", "new");

        assertThat(Stream.of(HERE, THERE)
                        .map(key -> scene(after, key).object("a").kind()))
                .containsExactly("new", "old");
    }

    @Test
    void objectIsFollowedAndSoAreItsParts() {
        Kinds before = project(
                "'kinds': {'box': {'parts': [{'id': 'p', 'kind': 'link'}]}, 'link': {'custom': {'to': {'type': 'list', 'of': 'object'}}}}",
                level(
                        "'camera': {'follow': 'old/p'}, " + track("old/p", "x", "1") + ",",
                        "{'id': 'old', 'kind': 'box', 'overrides': {'p': {'custom': {'to': {'value': ['old']}}}}}",
                        "{'id': 'b', 'kind': 'link', 'custom': {'to': {'value': ['b', 'old', 'old/p']}}}"),
                EMPTY);

        assertRenamed(before, before.withLevel(ObjectRenaming.rename(before.level(), before.catalog(), "old", "new")));
    }

    @Test
    void partIsFollowedInOverridesReferencesAndTracks() {
        String link = "'custom': {'to': {'type': 'object', 'value': '%s'}}";
        Kinds before = project(
                "'kinds': {'box': {" + link.formatted("old")
                        + ", 'parts': [{'id': 'old', 'kind': 'coin'}, {'id': 'q', 'kind': 'key', "
                        + link.formatted("old") + "}]},"
                        + " 'big': {'extends': 'box', 'overrides': {'old': {'x': 1}}}, 'rack': {'parts': [{'id': 'in', 'kind': 'big'}, {'id': 'k', 'kind': 'key', "
                        + link.formatted("in/old") + "}]}}",
                EMPTY,
                level(
                        track("r/in/old", "x", "1") + ",",
                        "{'id': 'r', 'kind': 'rack', 'overrides': {'in': {'overrides': {'old': {'y': 2}}}}}",
                        "{'id': 'c', 'kind': 'coin', " + link.formatted("r/in/old") + "}"));

        assertRenamed(before, KindRenaming.renamePart(before, "box", "old", "new"));
    }

    @Test
    void customPropertyIsFollowedByItsValues() {
        String value = "'custom': {'old': {'value': 2}}";
        Kinds before = project(
                "'kinds': {'foe': {'custom': {'old': {'type': 'integer'}}}, 'boss': {'extends': 'foe', " + value
                        + "}, 'pack': {'parts': [{'id': 'p', 'kind': 'boss', " + value + "}]}}",
                EMPTY,
                level(
                        "",
                        "{'id': 'a', 'kind': 'boss', " + value + "}",
                        "{'id': 'b', 'kind': 'pack', 'overrides': {'p': {" + value + "}}}"));

        assertRenamed(before, CustomEdits.redeclare(before, "foe", "old", "new", Props.EMPTY.with("type", "integer")));
        assertThat(saved(CustomEdits.remove(before, "foe", "old"))).doesNotContain("custom");
    }

    @Test
    void propertyThatAPartDeclaresIsFollowedInOverrides() {
        Kinds before = project(
                "'kinds': {'pack': {'parts': [{'id': 'p', 'kind': 'coin', 'custom': {'old': {'type': 'integer'}}}]}}",
                EMPTY,
                level("", "{'id': 'b', 'kind': 'pack', 'overrides': {'p': {'custom': {'old': {'value': 2}}}}}"));

        assertRenamed(
                before,
                CustomEdits.redeclareOnPart(before, "pack", "p", "old", "new", Props.EMPTY.with("type", "integer")));
    }

    @Test
    void retypedPropertyKeepsTheValuesThatStillSuitIt() {
        Kinds before = project(
                "'kinds': {'foe': {'custom': {'hp': {'type': 'number'}}}}",
                EMPTY,
                level(
                        "",
                        "{'id': 'a', 'kind': 'foe', 'custom': {'hp': {'value': 2}}}",
                        "{'id': 'b', 'kind': 'foe', 'custom': {'hp': {'value': 2.5}}}"));
        Kinds after = CustomEdits.redeclare(
                before, "foe", "hp", "hp", Props.EMPTY.with("type", "list").with("of", "integer"));

        assertThat(saved(after))
                .contains("{'id': 'a', 'kind': 'foe', 'custom': {'hp': {'value': [2]}}}", "{'id': 'b', 'kind': 'foe'}");
    }

    @Test
    void clipIsFollowedInKindsPartsAndKeysOfItsOwnSpriteOnly() {
        Kinds before = project(
                "'kinds': {'npc': {'sprite': 'hero', 'clip': 'run', " + track("", "clip", "'run'")
                        + "}, 'crowd': {'parts': [{'id': 'p', 'kind': 'player', 'clip': 'run'}]}}",
                EMPTY,
                level(
                        track("a", "clip", "'run'") + ",",
                        "{'id': 'a', 'kind': 'npc'}",
                        "{'id': 'bug', 'kind': 'npc', 'sprite': 'enemy'}"));
        String after = saved(before.withProject(new SpriteEdits(before.project(), HERE, true)
                .withClipRenamed("hero", "run", "dash")
                .project()));

        assertThat(after)
                .isEqualTo(saved(before)
                        .replace("'run'", "'dash'")
                        .replace("'sprite': 'enemy'", "'sprite': 'enemy', 'clip': 'run'"));
    }

    @Test
    void spriteAndSwatchAreFollowedIntoPartsAndCustomProperties() {
        Kinds before = project(
                "'sprites': {'old': {'image': 'builtin:coin.png'}}, 'palettes': {'day': {'colors': {'old': 'red'}}},"
                        + " 'kinds': {'box': {'custom': {'glow': {'type': 'color'}}, 'parts': [{'id': 'p', 'kind': 'coin', 'sprite': 'old', 'tint': '@old'}]}}",
                EMPTY,
                level(
                        "",
                        "{'id': 'a', 'kind': 'box', 'custom': {'glow': {'value': '@old'}}, 'overrides': {'p': {'sprite': 'old', 'fill': '@old'}}}"));
        Project sprite = new SpriteEdits(before.project(), HERE, true)
                .renamed("old", "new")
                .project();

        assertRenamed(
                before,
                before.withProject(Renaming.ofSwatch("old", "new")
                        .apply(new Palettes(sprite, HERE))
                        .project()));
    }

    @Test
    void rulesFollowKindsObjectsPropertiesClipsAndTimelines() {
        assertRulesFollow(
                "{'type': 'spawn', 'kind': 'old'}, {'type': 'setProperty', 'who': 'group:old'}",
                "'old': {}",
                kinds -> KindRenaming.renameKind(kinds, "old", "new"));
        assertRulesFollow(
                "{'type': 'setProperty', 'property': 'old', 'who': 'object:a', 'value': '{1 + player.old}'}",
                "'player': {'custom': {'old': {'type': 'number'}}}",
                kinds -> CustomEdits.redeclare(kinds, "player", "old", "new", Props.EMPTY.with("type", "number")));
        assertRulesFollow(
                "{'type': 'playClip', 'clip': 'old', 'who': 'player'}",
                "",
                kinds -> kinds.withProject(new SpriteEdits(kinds.project(), HERE, true)
                        .withClipRenamed("hero", "old", "new")
                        .project()));
        assertRulesFollow(
                "{'type': 'timeline', 'timeline': 'old'}",
                "",
                kinds -> KindRenaming.followTimeline(kinds, "", "old", "new"));
        assertRulesFollow(
                "{'type': 'setProperty', 'who': 'object:old'}",
                "",
                kinds -> kinds.withLevel(ObjectRenaming.rename(kinds.level(), kinds.catalog(), "old", "new")));
    }

    @Test
    void valuesThatRulesGiveToPropertiesAreFollowed() {
        assertRulesFollow(
                "{'type': 'setProperty', 'property': 'sprite', 'value': 'old'}",
                "",
                kinds -> kinds.withProject(new SpriteEdits(kinds.project(), HERE, true)
                        .renamed("old", "new")
                        .project()));
        assertRulesFollow(
                "{'type': 'setProperty', 'property': 'clip', 'who': 'player', 'value': 'old'}",
                "",
                kinds -> kinds.withProject(new SpriteEdits(kinds.project(), HERE, true)
                        .withClipRenamed("hero", "old", "new")
                        .project()));
        assertRulesFollow(
                "{'type': 'setVariable', 'value': '{count(\\u0027old\\u0027) + 1}'}",
                "'old': {}",
                kinds -> KindRenaming.renameKind(kinds, "old", "new"));
        String rules = "'rules': {'r': {'when': {'type': 'start'}, 'do': [{'type': 'switchPalette', 'palette': 'old'},"
                + " {'type': 'setLevelProperty', 'property': 'fadeTo', 'value': 'old'}, {'type': 'setProperty', 'property': 'fill', 'value': '@gold'}]}}";
        Kinds before = project(rules + ", 'palettes': {'old': {'colors': {'gold': 'red'}}}", EMPTY, level(rules + ","));
        Palettes palettes = new Palettes(before.project(), HERE);

        assertThat(saved(before.withProject(Renaming.ofSwatch("gold", "gnew")
                        .apply(Renaming.ofPalette("old", "new").apply(palettes))
                        .project())))
                .isEqualTo(saved(before).replace("old", "new"));
    }

    @Test
    void objectIsFollowedByTheRulesOfItsLevelsKinds() {
        Kinds before = project(
                "",
                level(
                        "'kinds': {'lever': {'rules': {'r': {'when': {'type': 'contact', 'with': 'object:old'}}}}},",
                        "{'id': 'old', 'kind': 'coin'}"),
                EMPTY);

        assertRenamed(before, before.withLevel(ObjectRenaming.rename(before.level(), before.catalog(), "old", "new")));
    }

    @Test
    void customPropertyIsFollowedInTextsAndArguments() {
        Kinds before = project(
                "'kinds': {'foe': {'text': '{self.old}', 'custom': {'old': {'type': 'integer'}},"
                        + " 'rules': {'r': {'when': {'type': 'start'}, 'do': [{'type': 'goToLevel', 'arguments': {'a': '{self.old}'}}]}}}}",
                EMPTY,
                EMPTY);

        assertRenamed(before, CustomEdits.redeclare(before, "foe", "old", "new", Props.EMPTY.with("type", "integer")));
    }

    @Test
    void variableIsFollowedInRulesSumsAndTextsButNotInPlainWords() {
        String rules =
                "'rules': {'r': {'when': {'type': 'variable', 'variable': 'old'}, 'do': [{'type': 'say', 'text': 'Has {old + 1}'},"
                        + " {'type': 'goToLevel', 'arguments': {'a': '{old}'}}]}}";
        Kinds before = project(
                "'variables': {'old': 1}, " + rules + ", 'kinds': {'box': {" + rules
                        + ", 'parts': [{'id': 'p', 'kind': 'text', 'text': '{old}'}]}}",
                EMPTY,
                level(
                        "'variables': {'old': 2}, " + rules + ",",
                        "{'id': 'b', 'kind': 'box', 'overrides': {'p': {'text': '{-old}'}}, " + rules + "}"));
        Kinds wordy =
                project("", level("", "{'id': 't', 'kind': 'text', 'text': 'old {gold} {self.old} {{old}'}"), EMPTY);

        assertRenamed(before, before.withProject(RuleRenaming.renameVariable(before.project(), "old", "new")));
        assertThat(RuleRenaming.renameVariable(wordy.project(), "old", "new")).isEqualTo(wordy.project());
    }

    @Test
    void kindsRuleIsFollowedByWhatOverridesItOrDoesWithout() {
        Kinds before = project(
                "'kinds': {'foe': {'rules': {'old': {'when': {'type': 'start'}}}}, 'boss': {'extends': 'foe', 'rules': {'old': {'enabled': false}}}}",
                EMPTY,
                level("", "{'id': 'a', 'kind': 'boss', 'rules': {'old': false}}"));

        assertRenamed(before, RuleRenaming.renameInherited(before, RuleOwner.kind("foe"), "old", "new"));
    }

    /** Gives the same actions to the level and to an object. */
    private static void assertRulesFollow(String actions, String kinds, UnaryOperator<Kinds> rename) {
        String rules = "'rules': {'r': {'when': {'type': 'start'}, 'do': [" + actions + "]}}";
        Kinds before = project(
                "'kinds': {" + kinds + "}", level(rules + ",", "{'id': 'a', 'kind': 'player', " + rules + "}"), EMPTY);

        assertThat(saved(rename.apply(before))).isEqualTo(saved(before).replace("old", "new"));
    }

    private static String track(String target, String property, String value) {
        return "'timelines': [{'id': 't', 'tracks': [{" + (target.isEmpty() ? "" : "'target': '" + target + "', ")
                + "'property': '" + property + "', 'keys': [{'frame': 0, 'value': " + value + "}]}]}]";
    }

    private static void assertRenamed(Kinds before, Kinds after) {
        assertThat(faults(before)).isEmpty();
        assertThat(saved(after)).isEqualTo(saved(before).replace("old", "new"));
    }
}
