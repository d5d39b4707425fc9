package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a tileset says of one tile.
 *
 * @param height how much of its cell a solid, one-way or hazard tile fills, from the bottom up, from 0 to 1
 * @param left for a slope, its height at the tile's left edge, from 0 to 1
 * @param right the same at its right edge
 * @param animation whose frames are the numbers of tiles in the same tileset; null for a still tile
 * @param picture its own picture, in a collection; null for a tile that is cut from the sheet
 */
@Internal
public record Tile(
        Collision collision,
        double height,
        double left,
        double right,
        @Nullable Clip animation,
        @Nullable Sprite picture) {
    public static final Property<String> IMAGE =
            Sprite.IMAGE.latecomer().help("Its own picture, in a tileset that is a collection of images.");
    public static final Property<String> COLLISION = Property.choice(
                    "collision",
                    Arrays.stream(Collision.values()).map(Collision::key).toList())
            .latecomer()
            .help("What it is to a body. A tile that states none has its tileset's.");
    public static final Property<Double> HEIGHT = Property.number("height", 1)
            .forgiving()
            .atLeast(0.01)
            .atMost(1)
            .relevantWhen(props -> !List.of(Collision.NONE, Collision.SLOPE, Collision.LADDER)
                    .contains(Collision.of(COLLISION.get(props))))
            .help(
                    "How much of its cell a solid, one-way or hazard tile fills, from the bottom up: 0.5 for low spikes.");
    public static final Property<Double> LEFT = height("left", 0);
    public static final Property<Double> RIGHT = height("right", 1);
    public static final Property<List<String>> FRAMES = Property.texts("frames")
            .latecomer()
            .help("The tiles that it shows in turn, each as \"column,row\". It keeps its own collision.");
    public static final Property<Double> FPS =
            Clip.FPS.forgiving().relevantWhen(props -> !FRAMES.get(props).isEmpty());
    public static final Property<List<Double>> TIMES =
            Clip.TIMES.forgiving().relevantWhen(props -> !FRAMES.get(props).isEmpty());
    public static final Property<Double> CHANCE = Property.number("chance", 1)
            .forgiving()
            .atLeast(0)
            .atMost(1000)
            .help(
                    "How often the editor takes it among tiles that would do as well: in a random stamp, or in a terrain.");
    public static final Section SECTION = Section.of(
            "Tile",
            "An entry of a tileset's \"tiles\", under the key \"column,row\".",
            IMAGE,
            COLLISION,
            HEIGHT,
            LEFT,
            RIGHT,
            FRAMES,
            FPS,
            TIMES,
            CHANCE);

    /** What a tile is to a body. */
    public enum Collision {
        NONE("none"),
        SOLID("solid"),
        ONE_WAY("oneWay"),
        SLOPE("slope"),
        HAZARD("hazard"),
        LADDER("ladder");

        private final String key;

        Collision(String key) {
            this.key = key;
        }

        /** What files call it. */
        public String key() {
            return key;
        }

        /** The one that files call by this key, or else {@link #NONE}. */
        private static Collision of(String key) {
            return Arrays.stream(values())
                    .filter(each -> each.key.equals(key))
                    .findFirst()
                    .orElse(NONE);
        }
    }

    static Tile of(Props props, @Nullable Sprite picture) {
        List<Integer> frames = FRAMES.get(props).stream()
                .flatMapToInt(name -> Cells.parseTile(name).stream())
                .boxed()
                .toList();
        return new Tile(
                Collision.of(COLLISION.get(props)),
                HEIGHT.get(props),
                LEFT.get(props),
                RIGHT.get(props),
                frames.isEmpty() ? null : new Clip(frames, FPS.get(props), true, TIMES.get(props), 0),
                picture);
    }

    private static Property<Double> height(String side, double usual) {
        return Property.number(side, usual)
                .forgiving()
                .atLeast(0)
                .atMost(1)
                .label(Names.label(side) + " height")
                .relevantWhen(props -> COLLISION.get(props).equals(Collision.SLOPE.key()))
                .help("How high a slope is at the tile's " + side + " edge: 0 at its bottom, 1 at its top.");
    }
}
