package dev.ledge.benchmarks;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.fx.Director;
import dev.ledge.runtime.fx.GameView;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.render.View;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/**
 * Sets the frames of a {@link Swarm} in a game view, tick included, against a loop that draws the same images at the same
 * places straight to a canvas. The two take turns in one window, so it needs a display.
 */
public final class Sprites {
    private static final int FRAMES = 30;
    private static final int WARMING_ROUNDS = 4;
    private static final int ROUNDS = 7;
    private static final int BLACK = 0xff000000;
    private static final View WHOLE = new View(Vec.ZERO, 1, new Vec(Swarm.WIDTH, Swarm.HEIGHT));

    /** The rows that the game's score lies in. */
    private static final int SCORE_HEIGHT = 64;

    private final Group root = new Group();
    private final Canvas canvas = new Canvas(Swarm.WIDTH, Swarm.HEIGHT);
    private final Image[] images;
    private final Game game;
    private final GameView view;

    /** Plays ahead, outside the measured frames, to tell the loop where the sprites are. */
    private final Game scout;

    /** Plays one tick in each frame, as a display of 60 Hz would have it, however slow this one is. */
    private record TickEachFrame(Game game) implements Director {
        @Override
        public boolean advance(double seconds, Supplier<Input> input) {
            step(input.get());
            return true;
        }

        @Override
        public void step(Input input) {
            game.step(input);
        }

        @Override
        public void restart() {
            throw new UnsupportedOperationException("The measurement cannot start again");
        }

        @Override
        public Replay replay() {
            return Replay.NONE;
        }
    }

    private Sprites(Level level, Path folder) {
        images = Swarm.COLORS.stream()
                .map(color -> new Image(Swarm.image(folder, color).toUri().toString()))
                .toArray(Image[]::new);
        game = new Game(level);
        scout = new Game(level);
        view = new GameView(new TickEachFrame(game), Assets.blocking());
        Stage stage = new Stage(StageStyle.UNDECORATED);
        stage.setScene(new Scene(root, Swarm.WIDTH, Swarm.HEIGHT));

        stage.show();
    }

    public static void main(String[] arguments) throws IOException {
        Platform.startup(() -> {});
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Level level = Swarm.writeIn(scratch.path());
            onFxThread(() -> new Sprites(level, scratch.path())).run();
        } finally {
            Platform.exit();
        }
    }

    private void run() {
        List<Frames.Cost> played = new ArrayList<>();
        List<Frames.Cost> plain = new ArrayList<>();
        for (int round = 0; round < WARMING_ROUNDS + ROUNDS; round++) {
            Frames.once(() -> root.getChildren().setAll(view));
            int first = onFxThread(game::tick);
            played.add(Frames.measure(FRAMES, frame -> {}));
            int[] shown = onFxThread(this::lookAtGame);
            List<int[]> places = placesIn(first, game.tick());
            Frames.once(() -> draw(places.get(0)));
            plain.add(Frames.measure(frame -> {
                draw(places.get(frame));
                return frame < FRAMES;
            }));
            check(shown, places);
        }
        System.out.printf(Locale.ROOT, "Both showed the same %,d moving sprites%n", Swarm.BALLS);
        report("a frame", cost -> 1000 / cost.perSecond(), played, plain);
        report("processor time", Frames.Cost::workMillis, played, plain);
    }

    /** Takes the game's picture, and stops it by putting the canvas in its place. */
    private int[] lookAtGame() {
        int[] pixels = pixels(view);
        root.getChildren().setAll(canvas);
        return pixels;
    }

    /** For each of these ticks, the x and y of every sprite as the game draws it: at the start of the tick, on whole pixels. */
    private List<int[]> placesIn(int first, int last) {
        scout.play(Replay.NONE, first - scout.tick());
        List<int[]> places = new ArrayList<>();
        while (true) {
            places.add(scout.entities().stream()
                    .map(entity -> WHOLE.toSurface(entity.box(0)))
                    .flatMapToInt(box -> IntStream.of((int) box.x(), (int) box.y()))
                    .toArray());
            if (scout.tick() == last) {
                return places;
            }
            scout.step(Input.NONE);
        }
    }

    private void draw(int[] places) {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setImageSmoothing(false);
        graphics.setFill(Color.BLACK);
        graphics.fillRect(0, 0, Swarm.WIDTH, Swarm.HEIGHT);
        for (int i = 0; i < Swarm.BALLS; i++) {
            graphics.drawImage(images[i % images.length], places[2 * i], places[2 * i + 1]);
        }
    }

    private void check(int[] shown, List<int[]> places) {
        int[] drawn = onFxThread(() -> {
            draw(places.get(places.size() - 1));
            return pixels(canvas);
        });
        long unlike = IntStream.range(0, shown.length)
                .filter(i -> !isAlike(shown[i], drawn[i]))
                .count();
        long bare = Arrays.stream(shown).filter(argb -> argb == BLACK).count();
        if (unlike > 0 || bare > shown.length / 10) {
            throw new IllegalStateException(
                    unlike + " of the game's pixels are not the loop's, and " + bare + " show no sprite");
        }
        Box screen = game.camera(0);
        for (Entity ball : game.entities()) {
            if (!ball.box().overlaps(screen) || ball.velocityX() == 0) {
                throw new IllegalStateException(ball + " has stopped or is out of view");
            }
        }
    }

    /** A soft edge is rounded a little differently when JavaFX loads the file itself. */
    private static boolean isAlike(int one, int other) {
        return IntStream.of(0, 8, 16).allMatch(shift -> Math.abs((one >> shift & 0xff) - (other >> shift & 0xff)) <= 4);
    }

    private static int[] pixels(Node node) {
        int rows = Swarm.HEIGHT - SCORE_HEIGHT;
        int[] argb = new int[Swarm.WIDTH * rows];
        node.snapshot(null, null)
                .getPixelReader()
                .getPixels(0, SCORE_HEIGHT, Swarm.WIDTH, rows, PixelFormat.getIntArgbInstance(), argb, 0, Swarm.WIDTH);
        return argb;
    }

    private static void report(
            String name, ToDoubleFunction<Frames.Cost> measure, List<Frames.Cost> played, List<Frames.Cost> plain) {
        double inGame = median(played, measure);
        double onCanvas = median(plain, measure);
        System.out.printf(
                Locale.ROOT,
                "%s: game %.1f ms, canvas %.1f ms, ratio %.2f (target: at most 1.2)%n",
                name,
                inGame,
                onCanvas,
                inGame / onCanvas);
    }

    private static double median(List<Frames.Cost> costs, ToDoubleFunction<Frames.Cost> measure) {
        return costs.stream().skip(WARMING_ROUNDS).mapToDouble(measure).sorted().toArray()[ROUNDS / 2];
    }

    private static <T> T onFxThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
