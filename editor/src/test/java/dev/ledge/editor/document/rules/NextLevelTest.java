package dev.ledge.editor.document.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Rule.Part;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NextLevelTest {
    @Test
    void choosingTwiceLeavesOneRule() {
        Rulebook none = Rulebook.of(Props.EMPTY, Props.EMPTY);
        Rulebook twice = NextLevel.set(NextLevel.set(none, "levels/a.json"), "levels/b.json");

        assertThat(NextLevel.of(none)).isEmpty();
        assertThat(NextLevel.of(twice)).contains("levels/b.json");
        assertThat(twice.names()).containsExactly("Next level");
    }

    @Test
    void designersOwnRuleIsTurnedAndKeepsItsOtherActions() throws Exception {
        Rulebook before = Rulebook.of(
                Ledge.load(Path.of("../samples/last-beacon/levels/2-mine.json")).props(), Props.EMPTY);
        Rulebook after = NextLevel.set(before, "levels/ending.json");

        assertThat(NextLevel.of(before)).contains("levels/3-tower.json");
        assertThat(NextLevel.of(after)).contains("levels/ending.json");
        assertThat(after.names()).isEqualTo(before.names());
        assertThat(after.find("On to the next").orElseThrow().statements(Part.DO))
                .hasSize(3);
    }
}
