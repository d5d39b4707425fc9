package dev.ledge.editor.analysis.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JumpArcsTest {
    private final JumpArcs jumps = new JumpArcs();

    private static Level withHero(String setting, double value) {
        return ObjectEdits.update(
                Runs.level(),
                List.of("hero"),
                hero -> hero.withProps(
                        hero.props().withAt(List.of("behaviours", "platformer", setting), Value.of(value))));
    }

    @Test
    void playersFullJumpRisesAsItsSpeedSaysAndFollowsAnEdit() {
        List<JumpArcs.Arc> arcs = jumps.from("hero", Runs.level());

        assertThat(arcs).hasSize(4);
        assertThat(arcs.get(0).height()).isCloseTo(560 * 560 / 2400.0, within(0.1));
        assertThat(arcs.get(1).height()).isBetween(1.0, arcs.get(0).height() / 2);
        assertThat(jumps.from("hero", withHero("jumpSpeed", 600)).get(0).height())
                .isCloseTo(150, within(0.1));
    }

    @Test
    void jumpOffAPlatformIsMadeAtFullSpeedAndLandsOnTheNext() {
        JumpArcs.Arc arc = jumps.from("near", withHero("acceleration", 300)).get(0);
        Trail trail = arc.trail();

        assertThat(trail.at(trail.first()).x()).isCloseTo(400, within(2.0));
        assertThat(arc.length()).isCloseTo(220 * 2 * 560 / 1200.0, within(4.0));
        assertThat(trail.boxAt(trail.last()).bottom()).isCloseTo(560, within(0.01));
    }

    @Test
    void ceilingCutsTheJumpShort() {
        Level low = Runs.level("{id: 'roof', kind: 'platform', x: 0, y: 440, width: 400, height: 20}");

        assertThat(jumps.from("hero", low).get(0).height()).isCloseTo(60, within(0.01));
    }

    @Test
    void levelWithNoPlayerHasNoJumps() {
        assertThat(jumps.from("near", ObjectEdits.remove(Runs.level(), Set.of("hero"))))
                .isEmpty();
    }
}
