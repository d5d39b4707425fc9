package dev.ledge.runtime.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.model.Extension;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Extensions are looked for once in a program, so this one runs in a program of its own. */
class ExtensionTest {
    @Test
    void gamesOwnKindBehaviourAndActionAreCheckedPlayedAndRewound(@TempDir Path folder)
            throws IOException, InterruptedException {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Extension.class.getName()),
                Meters.class.getName());

        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path") + File.pathSeparator + folder,
                        Meters.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo("[] 42 30 30");
        assertThat(program.waitFor()).isZero();
    }

    /** Adds a meter that counts up by a step, and an action that doubles a number into the score. */
    public static final class Meters implements GameExtension {
        private static final Property<Double> STEP = Property.number("step", 1);

        public static void main(String[] arguments) throws LedgeException {
            LevelFile file = Levels.read(Levels.text(
                    "rules: {r: {when: {type: 'start'}, do: [{type: 'double', number: '{20 + 1}'}]}}",
                    "{id: 'm', kind: 'meter'}"));
            Game game = new Game(file.scene());
            Levels.hold(game, 5);
            Snapshot half = game.snapshot();
            Levels.hold(game, 5);
            int first = (int) game.variables().number("reading");
            game.restore(half);
            Levels.hold(game, 5);
            System.out.println(file.problems() + " " + game.score() + " " + first + " "
                    + (int) game.variables().number("reading"));
        }

        @Override
        public String definitions() {
            return "{kinds: {meter: {extends: \"shape\", behaviours: {meter: {step: 3}}}}}";
        }

        @Override
        public List<ActionType> actions() {
            return List.of(new ActionType(
                    Clause.of("double", "Meters", "score twice {number}", "", Field.number("number", 1, "")),
                    Action.atOnce(run -> run.game().addScore(2 * (long) run.number("number")))));
        }

        @Override
        public List<BehaviourType> behaviours() {
            return List.of(new BehaviourType(Section.behaviour("meter", "Counts.", STEP), entity -> new Conduct() {
                private double step;
                private double reading;

                @Override
                public void configure(Props settings) {
                    step = STEP.get(settings);
                }

                @Override
                public void tick(Game game) {
                    reading += step;
                    game.variables().set("reading", reading);
                }

                @Override
                public void exchange(DoubleUnaryOperator state) {
                    reading = state.applyAsDouble(reading);
                }
            }));
        }
    }
}
