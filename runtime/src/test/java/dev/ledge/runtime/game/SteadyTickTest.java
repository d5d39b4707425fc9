package dev.ledge.runtime.game;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.ledge.runtime.Levels;
import java.lang.management.ManagementFactory;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SteadyTickTest {
    @Test
    void steadyTickAllocatesNothing() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Game game = Levels.game(
                Levels.GROUND, "{id: 'e', kind: 'enemy', x: 400, y: 528, behaviours: {patrol: {turnAtLedges: true}}}");
        Set<Key> keys = Set.of(Key.RIGHT, Key.JUMP);
        Levels.hold(game, 5000, Key.RIGHT);
        long before = threads.getCurrentThreadAllocatedBytes();

        for (int i = 0; i < 5000; i++) {
            game.step(keys);
        }

        // The smallest object in each tick would come to 16 bytes a tick.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8 * 5000);
    }
}
