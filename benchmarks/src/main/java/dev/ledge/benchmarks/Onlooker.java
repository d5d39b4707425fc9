package dev.ledge.benchmarks;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Has the display as a user has it: pixels to look at and keys to press, with no help from the program in view. */
final class Onlooker {
    private static final int PATIENCE_SECONDS = 20;
    private static final String ADVICE = "Use a display on which nothing else moves, such as that of xvfb-run.";
    private static final int LOOK_EVERY_MS = 5;
    private static final int STILL_LOOK_EVERY_MS = 200;

    private final Robot robot;
    private final Rectangle whole;

    /** What a part of the screen shows. */
    record Sight(Rectangle area, BufferedImage image) {
        /** The smallest area that holds every pixel in which another sight of the same area differs; it may be empty. */
        Rectangle differenceFrom(Sight other) {
            Rectangle different = new Rectangle(0, 0, -1, -1);
            for (int y = 0; y < area.height; y++) {
                int[] mine = row(y);
                int[] theirs = other.row(y);
                for (int x = 0; x < area.width; x++) {
                    if (mine[x] != theirs[x]) {
                        different.add(new Rectangle(area.x + x, area.y + y, 1, 1));
                    }
                }
            }
            return different;
        }

        private int[] row(int y) {
            return image.getRGB(0, y, area.width, 1, null, 0, area.width);
        }
    }

    Onlooker() throws AWTException {
        // Through GTK, each look would cost several times as much.
        System.setProperty("awt.robot.gtk", "false");
        robot = new Robot();
        whole = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        // Out of the way, where it lights nothing up.
        robot.mouseMove(whole.width - 1, whole.height - 1);
    }

    Sight look() {
        return look(whole);
    }

    Sight look(Rectangle area) {
        return new Sight(area, robot.createScreenCapture(area));
    }

    /** Waits until the screen has changed from how it was, and has then stayed the same for a while. */
    Sight awaitStill(Sight before, int stillMs) throws IOException {
        long deadline = deadline();
        Sight last = before;
        for (int still = 0; still < stillMs; ) {
            if (System.nanoTime() > deadline) {
                throw new IOException("No window came to rest. " + ADVICE);
            }
            robot.delay(STILL_LOOK_EVERY_MS);
            Sight now = look(before.area());
            boolean same = now.differenceFrom(last).isEmpty()
                    && !now.differenceFrom(before).isEmpty();
            still = same ? still + STILL_LOOK_EVERY_MS : 0;
            last = now;
        }
        return last;
    }

    /**
     * Waits until every pixel is as in a sight, and returns {@link System#nanoTime} as of the look that showed it. It
     * watches one row that is still wrong, since looking at all of them would take a core from the program.
     */
    long await(Sight wanted) throws IOException {
        long deadline = deadline();
        Rectangle area = wanted.area();
        int row = area.height / 2;
        while (true) {
            Rectangle line = new Rectangle(area.x, area.y + row, area.width, 1);
            while (!Arrays.equals(look(line).row(0), wanted.row(row))) {
                if (System.nanoTime() > deadline) {
                    throw new IOException("The screen differs from the first run's in "
                            + look(area).differenceFrom(wanted) + ". " + ADVICE);
                }
                robot.delay(LOOK_EVERY_MS);
            }
            Sight now = look(area);
            long seen = System.nanoTime();
            row = 0;
            while (Arrays.equals(now.row(row), wanted.row(row))) {
                if (++row == area.height) {
                    return seen;
                }
            }
        }
    }

    /** Presses keys together, given by their AWT codes. */
    void press(List<Integer> keys) {
        keys.forEach(robot::keyPress);
        keys.forEach(robot::keyRelease);
    }

    private static long deadline() {
        return System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    }
}
