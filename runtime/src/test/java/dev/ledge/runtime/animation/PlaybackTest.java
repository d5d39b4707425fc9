package dev.ledge.runtime.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaybackTest {
    private static final String EVENTS =
            "tracks: [{type: 'event', keys: [{frame: 0, value: 'a'}, {frame: 5, value: 'b'}, {frame: 10, value: 'c'}]}]";

    private final StringBuilder heard = new StringBuilder();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        loop: 'once'                              | 25 | 10  | abc
        loop: 'loop'                              | 25 | 5   | abcabcab
        loop: 'pingpong'                          | 27 | 7   | abcbab
        reverse: true                             | 6  | 4   | cb
        loop: 'loop', reverse: true               | 12 | 8   | cbac
        loop: 'loop', speed: 25                   | 1  | 5   | abcabcab
        speed: 0.5                                | 9  | 4.5 | a
        speed: 0                                  | 9  | 0   | a
        loop: 'loop', from: 'middle'              | 7  | 7   | bcb
        from: 'middle', to: 'start'               | 9  | 0   | ba
        """)
    void reachesItsFrameAndPassesEachEventOnce(String settings, int ticks, double frame, String events) {
        Playback playback = playback(settings);
        advance(playback, ticks);
        assertThat(playback.frame()).isEqualTo(frame);
        assertThat(heard).hasToString(events);
        assertThat(new Playback(playback.timeline()).frameAfter(ticks / 60.0)).isEqualTo(frame);
    }

    @Test
    void changesCourseWhereItStands() {
        Playback playback = playback("loop: 'pingpong'");
        advance(playback, 13);
        assertThat(playback.isReversed()).isTrue();
        playback.setReversed(false);
        playback.setSpeed(0.5);
        advance(playback, 2);
        assertThat(playback.frame()).isEqualTo(8);
        playback.pause();
        advance(playback, 2);
        playback.setLoop(Loop.ONCE);
        playback.play();
        advance(playback, 9);
        assertThat(playback.frame()).isEqualTo(10);
        assertThat(playback.isPlaying()).isFalse();
    }

    @Test
    void playsBetweenLabelsAndSeeksWithoutEvents() {
        Playback playback = playback("loop: 'once'");
        playback.seek(9);
        advance(playback, 3);
        playback.play("middle", "start");
        advance(playback, 2);
        assertThat(playback.frame()).isEqualTo(3);
        assertThat(heard).hasToString("cb");
        assertThatThrownBy(() -> playback.seek("midle")).hasMessageContaining("Did you mean \"middle\"?");
    }

    private static Playback playback(String settings) {
        return new Playback(
                Levels.level("timelines: [{id: 't', fps: 60, autoplay: true, labels: {start: 0, middle: 5}, " + settings
                                + ", " + EVENTS + "}]")
                        .timelines()
                        .get(0));
    }

    private void advance(Playback playback, int ticks) {
        Channel events = Channel.of(playback.timeline().tracks().get(0), List.of(), Map.of())
                .orElseThrow();
        for (int i = 0; i < ticks; i++) {
            playback.advance(
                    60,
                    (from, to, includesStart) -> events.forEachKeyOn(
                            from, to, includesStart, name -> heard.append(((Value.Text) name).value())));
        }
    }
}
