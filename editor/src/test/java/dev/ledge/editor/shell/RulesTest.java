package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.rules.NextLevel;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.Rulebook;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Rule.Part;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class RulesTest extends WindowTestBase {
    private static final String COUNT =
            "'Count': {'when': {'type': 'start'}, 'do': [{'type': 'changeVariable', 'variable': 'lives', 'by': 2}, {'type': 'wait'}]}";
    private static final String COIN_RULES = "'kinds': {'coin': {'rules': {" + COUNT + "}}}";

    @Test
    void ruleIsBuiltByKeyboardAloneAndPlays() throws IOException {
        start("", "");
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.L);
        choose("start");
        press(KeyCode.ENTER);
        choose("reset score");
        press(KeyCode.RIGHT);
        press(KeyCode.ENTER);
        choose("lives");
        press(KeyCode.RIGHT);
        press(KeyCode.ENTER);

        press(KeyCode.TAB);
        choose("max");
        robot.targetWindow(stage).write("7", 0);
        assertThat(read(() ->
                        robot.lookup("#rule-value").queryTextInputControl().getText()))
                .isEqualTo("{max(7, b)}");
        enter("{max(7, lives)}");

        assertThat(level().undoLabels()).hasSize(4);
        assertThat(livesAfterATick()).isEqualTo(7);

        chooseFromMenu("#choose-next-level");
        await(() -> shows("#question-go-on-to"));
        click("#accept");
        assertThat(read(() -> NextLevel.of(RuleOwner.LEVEL.read(level())))).contains("levels/cave.json");
    }

    @Test
    void newVariableAndItsBlankAreOneUndoStep() throws IOException {
        start("", "'rules': {" + COUNT + "},");
        click("#rule-0-do-0-variable");
        choose("gems");
        answer("gems");

        assertThat(text("#rule-0-do-0-variable")).isEqualTo("gems");
        assertThat(text("#variable-list")).contains("gems");
        shortcut(KeyCode.Z);
        assertThat(level().isModified()).isFalse();
    }

    @Test
    void objectIsPickedInTheViewportAndLevelFromTheProject() throws IOException {
        start("", "'rules': {'r': {'when': {'type': 'start'}, 'do': [{'type': 'remove'}, {'type': 'goToLevel'}]}},");
        click("#rule-0-do-0-who");
        choose("click one");
        click(310, 210);
        click("#rule-0-do-1-level");
        choose("cave");
        click("#rule-0-do-1-arguments");
        choose("door");
        answer("door");
        click("#rule-0-do-1-argument-0");
        enter("north");

        assertThat(JsonText.line(new Value.Items(List.copyOf(actions(RuleOwner.LEVEL, 0)))))
                .contains("object:prize", "levels/cave.json", "\"door\": \"north\"");
        assertThat(selected()).isEmpty();
    }

    @Test
    void everySortOfBlankOffersWhatTheLevelHas() throws IOException {
        start("", "");
        Set<Field.Sort> seen = EnumSet.of(Field.Sort.COLOR, Field.Sort.FLAG);
        List<Field.Sort> empty = new ArrayList<>();
        for (Part part : Part.values()) {
            for (Clause clause : Vocabulary.of(part)) {
                for (Field field : clause.fields().stream()
                        .filter(each -> seen.add(each.sort()))
                        .toList()) {
                    Rule rule = new Rule("r", Props.EMPTY.with("when", Props.EMPTY.with("type", "start")))
                            .with(part, List.of(Rulebook.statementOf(clause)));
                    robot.interact(() -> RuleOwner.LEVEL.edit(
                            level(), "Set", book -> book.without("r").added(rule, "")));
                    settle();
                    click("#rule-0-" + part.key() + "-0-" + field.name());
                    await(() -> !options().getItems().isEmpty()
                            || text("#rule-options").contains("Nothing"));
                    if (read(() -> options().getItems().isEmpty())) {
                        empty.add(field.sort());
                    }
                    press(KeyCode.ESCAPE);
                }
            }
        }

        assertThat(empty).containsExactlyInAnyOrder(Field.Sort.EVENT, Field.Sort.TIMELINE, Field.Sort.PALETTE);
    }

    @Test
    void sumThatCannotBeWorkedOutIsRefusedWithItsCause() throws IOException {
        start("", "'rules': {" + COUNT + "},");
        click("#rule-0-do-0-by");
        enter("lives *");
        assertThat(text(".rule-value-box")).contains("a value is missing");
        assertThat(level().undoLabels()).isEmpty();

        enter("lives * 2");
        assertThat(livesAfterATick()).isEqualTo(9);
    }

    @Test
    void inheritedRuleIsOverriddenSwitchedOffTakenAwayAndBroughtBack() throws IOException {
        start(COIN_RULES + ",", "");
        click(310, 210);
        assertThat(text("#rule-0-origin")).isEqualTo("from coin");
        click("#rule-0-do-0-by");
        enter("10");
        assertThat(livesAfterATick()).isEqualTo(15);

        click("#rule-0-origin");
        assertThat(level().isModified()).isFalse();
        click("#rule-0-on");
        assertThat(livesAfterATick()).isEqualTo(5);

        click("#rule-0 .rule-name");
        press(KeyCode.DELETE);
        press(KeyCode.DELETE);
        assertThat(text("#rule-sheet")).contains("taken away");
        assertThat(selected()).hasSize(1);
        click(".rule-restore");
        click("#rule-0-origin");
        click("#rule-0-do-0-by");
        enter("10");
        assertThat(livesAfterATick()).isEqualTo(23);
    }

    @Test
    void rulesAndActionsAreDuplicatedMovedRenamedAndSaved() throws IOException {
        Path file = start("", "'rules': {" + COUNT + "},");
        drag(middle(node("#rule-0-do-1 .rule-word")), middle(node("#rule-0-do-0 .rule-word")), MouseButton.PRIMARY);
        assertThat(actions(RuleOwner.LEVEL, 0))
                .extracting(action -> action.text("type", ""))
                .containsExactly("wait", "changeVariable");
        press(KeyCode.ALT, KeyCode.DOWN);
        assertThat(level().isModified()).isFalse();

        click("#rule-0 .rule-name");
        shortcut(KeyCode.D);
        press(KeyCode.F2);
        answer("Last");
        await(() -> text("#rule-0").contains("Last"));
        click("#rule-0 .rule-name");
        press(KeyCode.ALT, KeyCode.DOWN);
        shortcut(KeyCode.S);
        await(() -> !level().isModified());

        assertThat(level().undoLabels()).hasSize(5);
        assertThat(Rule.allIn(Ledge.load(file).props())).extracting(Rule::name).containsExactly("Count 2", "Last");
    }

    @Test
    void ruleIsCutFromTheLevelAndPastedInAKindThatHasNoObject() throws IOException {
        start("", "'rules': {" + COUNT + "},");
        click("#rule-0 .rule-name");
        shortcut(KeyCode.X);
        click("#find-rules");
        choose("crate");
        shortcut(KeyCode.V);

        assertThat(read(() -> RuleOwner.LEVEL.read(level()).names())).isEmpty();
        assertThat(actions(RuleOwner.kind("crate"), 0)).hasSize(2);
    }

    @Test
    void problemLeadsToItsRuleWhereTheFaultStandsBesideItsBlank() throws IOException {
        start(COIN_RULES.replace("'lives'", "'livs'") + ",", "");
        showProblems();
        click("Show the rule");
        await(() -> text("#rule-sheet").contains("Did you mean \"lives\"?"));
        assertThat(read(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("rule-0-do-0");

        click("#rule-0-do-0-variable");
        choose("lives");
        await(() -> !text("#rule-sheet").contains("livs"));
        assertThat(livesAfterATick()).isEqualTo(7);
    }

    @Test
    void playShowsLiveValuesAndStoppedRulesAndTakesEdits() throws IOException {
        start(
                "",
                "'rules': {'Set': {'when': {'type': 'tick'}, 'do': [{'type': 'setVariable', 'variable': 'lives', 'value': 8}]},"
                        + " 'Bad': {'when': {'type': 'start'}, 'do': [{'type': 'setProperty', 'who': 'player', 'property': 'nope'}]}},");
        press(KeyCode.F5);
        await(() ->
                text("#variable-0-live").equals("now 8") && text("#rule-sheet").contains("was stopped"));
        click("#rule-0-do-0-value");
        enter("9");
        await(() -> text("#variable-0-live").equals("now 9"));

        press(KeyCode.F5);
        assertThat(text("#variable-0-live")).isEmpty();
        assertThat(text("#rule-sheet")).contains("was stopped");
    }

    @Test
    void variableIsSetRenamedInClosedLevelsAndDeleted() throws IOException {
        start(COIN_RULES + ",", "");
        click("#variable-0-first");
        enter("5");
        assertThat(livesAfterATick()).isEqualTo(9);

        press(KeyCode.F2);
        answer("hearts");
        await(() -> text("#variable-list").contains("hearts"));
        assertThat(read(() -> window.workspace()
                        .levels()
                        .get(1)
                        .level()
                        .object("hud")
                        .props()
                        .text("text", "")))
                .isEqualTo("lives: {hearts}");
        assertThat(actions(RuleOwner.kind("coin"), 0).get(0).text("variable", ""))
                .isEqualTo("hearts");

        click("#variable-0 > .label");
        press(KeyCode.DELETE);
        assertThat(level().project().props().has(Rule.VARIABLES)).isFalse();
        assertThat(level().undoLabels())
                .containsExactlyInAnyOrder("Set first value", "Rename variable", "Delete variable");
    }

    /** Opens a project with three lives and a closed level, and shows the panel. JSON is written with ' in place of ". */
    private Path start(String projectKeys, String levelKeys) throws IOException {
        Path levels = Files.createDirectories(home.resolve("game/levels"));
        String level =
                "{'format': 'ledge-level', 'version': 1, 'width': 640, 'height': 400, 'gravity': {'x': 0, 'y': 0}, %s 'layers': [{'id': 'main', 'type': 'objects', 'objects': [%s]}]}";
        write(
                levels.resolveSibling("ledge.json"),
                "{'format': 'ledge-project', 'version': 1, " + projectKeys + " 'variables': {'lives': 3}}");
        write(
                levels.resolve("cave.json"),
                level.formatted("", "{'id': 'hud', 'kind': 'text', 'text': 'lives: {lives}'}"));
        Path file = write(
                levels.resolve("field.json"),
                level.formatted(
                        levelKeys,
                        "{'id': 'hero', 'kind': 'player', 'x': 40, 'y': 200}, {'id': 'prize', 'kind': 'coin', 'x': 300, 'y': 200}, {'id': 'spare', 'kind': 'coin', 'x': 400, 'y': 200}, {'id': 'door', 'kind': 'exit', 'x': 500, 'y': 200}"));
        open(file);
        await(() -> window.workspace().current().isPresent());
        shortcut(KeyCode.L);
        return file;
    }

    private static Path write(Path file, String json) throws IOException {
        return Files.writeString(file, json.replace('\'', '"'));
    }

    /** Searches the picker that is open, and takes the best match. */
    private void choose(String words) {
        robot.targetWindow(stage).write(words, 0);
        await(() -> !options().getItems().isEmpty());
        press(KeyCode.ENTER);
    }

    private ListView<?> options() {
        return robot.lookup("#rule-options").queryListView();
    }

    private void answer(String name) {
        await(() -> shows("#name-field"));
        robot.interact(() -> robot.lookup("#name-field").queryTextInputControl().setText(name));
        click("#accept");
        robot.interact(stage::requestFocus);
        settle();
    }

    private Node node(String query) {
        return read(() -> robot.lookup(query).query());
    }

    private List<Props> actions(RuleOwner owner, int rule) {
        return read(() -> owner.read(level()).rules().get(rule).statements(Part.DO));
    }

    private double livesAfterATick() {
        Game game = new Game(level().scene());
        game.step(Input.NONE);
        return game.variables().number("lives");
    }
}
