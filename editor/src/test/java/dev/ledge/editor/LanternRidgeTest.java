package dev.ledge.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.analysis.DesignCheck;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LanternRidgeTest {
    private static final Path SAMPLE = Path.of(System.getProperty("ledge.root"), "samples", "lantern-ridge");

    /** The hash is pinned: a change to it means that saved replays play differently. */
    @Test
    void replayRidesBothLiftsSeesNightFallAndWins() throws LedgeException {
        Game game = new Game(Ledge.load(SAMPLE));
        List<String> events = new ArrayList<>();
        game.timelines().listen((name, playback, owner) -> events.add(name));
        game.play(Replay.read(SAMPLE.resolve("replays/to-the-summit.json")), 1278);

        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(game.entities()).extracting(Entity::kind).doesNotContain("coin");
        assertThat(events).containsExactly("dusk", "dark");
        assertThat(game.catalog().color("@sky")).hasToString("#141b45");
        assertThat(game.hash()).isEqualTo("1710a0cd439318f7");
    }

    @Test
    void hasNoProblemsAndIsInTheSavedForm() throws LedgeException {
        LevelFile file = new Loader(Behaviours.SCHEMA).load(SAMPLE);
        SavedForm form = new SavedForm(Behaviours.SCHEMA);

        assertThat(file.problems()).isEmpty();
        assertThat(DesignCheck.check(file.scene())).isEmpty();
        assertThat(file.json().path())
                .content(UTF_8)
                .isEqualTo(form.text(file.level(), file.json().folder()));
        assertThat(SAMPLE.resolve("ledge.json")).content(UTF_8).isEqualTo(form.text(file.project(), SAMPLE));
    }
}
