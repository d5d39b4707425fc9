package dev.ledge.editor.analysis.reach;

import static dev.ledge.editor.analysis.reach.Courses.at;
import static dev.ledge.editor.analysis.reach.Courses.box;

import dev.ledge.editor.interop.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A level made by chance from all that can move a player, and strewn with coins. */
final class RandomLevel {
    private static final int WIDTH = 800;
    private static final int FLOOR = 560;

    private final SplittableRandom random;
    private final List<String> objects = new ArrayList<>();
    private final List<String> timelines = new ArrayList<>();
    private int ids;

    private RandomLevel(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The level's JSON. */
    static String text(long seed) {
        RandomLevel level = new RandomLevel(seed);
        level.build();
        return Fixtures.level(
                "'width': " + WIDTH + ", 'gravity': {'x': 0, 'y': " + level.pick(1200, 1200, 700, 2200) + "}, "
                        + "'physics': {'tickRate': " + level.pick(60, 60, 60, 30, 20) + "}, "
                        + "'timelines': [" + String.join(", ", level.timelines) + "], ",
                level.objects.toArray(String[]::new));
    }

    private void build() {
        int shore = pick(WIDTH, WIDTH, 200, 320);
        objects.add(box(id(), "platform", 0, FLOOR, shore, 40, ""));
        objects.add(box(id(), "platform", shore + between(0, 480), FLOOR, WIDTH, 40, ""));
        objects.add(at("hero", "player", 40, pick(520, 520, 400), player()));
        for (int i = between(1, 7); i > 0; i--) {
            objects.add(solid());
        }
        for (int i = between(0, 4); i > 0; i--) {
            objects.add(random.nextInt(3) > 0 ? fixture() : mover());
        }
        if (random.nextInt(3) == 0) {
            objects.add(Courses.cell(between(120, 700), between(100, 496)));
        }
        for (int y = -120; y < FLOOR; y += 48) {
            for (int x = 0; x < WIDTH; x += 96) {
                objects.add(box(id(), "coin", x + between(0, 96), y + between(0, 48), 8, 8, ""));
            }
        }
        objects.add(at(id(), pick("key", "coin", "looseCoin"), x(), y(), ""));
        objects.add(at(id(), "exit", x(), pick(496, y()), ""));
    }

    private String player() {
        return "'behaviours': {'platformer': {'jumpSpeed': " + between(250, 620) + ", 'runSpeed': " + between(100, 340)
                + sometimes("'jumpHold': 0.2") + sometimes("'airJumps': " + between(1, 3))
                + sometimes("'coyoteTime': 0.3")
                + sometimes("'wallJump': true") + sometimes("'cornerCorrection': 24") + sometimes("'acceleration': 900")
                + sometimes("'airControl': 0.3") + sometimes("'keepsFloorSpeed': 1") + sometimes("'jumpCut': 0")
                + sometimes("'climbSpeed': 500")
                + "}}, 'body': {'type': 'dynamic'" + sometimes("'collideWorldBounds': true")
                + sometimes("'maxVelocity': {'x': 900, 'y': 300}")
                + (random.nextInt(12) == 0
                        ? pick(
                                ", 'bounce': {'x': 0.9, 'y': 0.9}",
                                ", 'drag': {'x': 0, 'y': 500}",
                                ", 'collideWorldSides': false")
                        : "")
                + "}";
    }

    private String solid() {
        int height = between(16, 300);
        return switch (random.nextInt(5)) {
            case 0 -> box(id(), "wall", x(), FLOOR - height, between(8, 64), height, "");
            case 1 -> box(id(), "plank", x(), y(), between(32, 200), 16, "");
            case 2 -> box(id(), "invisibleWall", x(), FLOOR - 42, 16, 42, "");
            default -> box(id(), "platform", x(), y(), between(32, 200), between(8, 48), "");
        };
    }

    private String fixture() {
        int height = between(32, 200);
        return switch (random.nextInt(9)) {
            case 0 ->
                at(
                        id(),
                        "spring",
                        x(),
                        pick(536, y()),
                        "'behaviours': {'spring': {'launch': {'x': " + pick(0, 0, 700, -400) + ", 'y': "
                                + -between(0, 900) + "}}}");
            case 1 -> box(id(), "ladder", x(), pick(FLOOR - height, y()), 32, height, "");
            case 2 ->
                box(
                        id(),
                        "slope",
                        x(),
                        pick(FLOOR - height, y()),
                        between(32, 200),
                        height,
                        "'flipX': " + random.nextBoolean() + sometimes("'flipY': true"));
            case 3 -> at(id(), "checkpoint", x(), pick(496, y()), "") + ",\n" + at(id(), "spikes", x(), 544, "");
            case 4, 5 ->
                at(
                        id(),
                        pick("enemy", "sentry"),
                        x(),
                        pick(528, 528, y()),
                        "'behaviours': {'hostile': {'bounceSpeed': " + between(200, 800) + "}}");
            case 6, 7 -> at(id(), pick("crate", "heavyCrate"), x(), pick(520, 520, y()), "");
            default -> at(id(), pick("bat", "ghost", "ball", "bomb", "spawner"), x(), y(), "");
        };
    }

    /** A solid or a coin on a path or a timeline. */
    private String mover() {
        String id = id();
        int x = x();
        int y = pick(540, y());
        String kind = pick("plank", "platform", "platform", "coin");
        if (random.nextInt(4) == 0) {
            objects.add(at(id(), kind, x + between(0, 60), y, "'parent': '" + id + "'"));
            kind = "group";
        }
        if (random.nextBoolean()) {
            return at(
                    id,
                    kind,
                    x,
                    y,
                    "'behaviours': {'path': {'points': [{'x': " + between(-200, 200) + ", 'y': " + between(-200, 60)
                            + "}], 'speed': " + between(40, 600) + "}}");
        }
        boolean across = random.nextBoolean();
        int from = across ? x : y;
        timelines.add("{'id': '" + id + "', 'loop': '" + pick("once", "loop", "pingpong") + "', "
                + pick(
                        "'autoplay': true",
                        "'autoplay': true",
                        "'trigger': '" + id + "'",
                        "'trigger': '" + id + "', 'repeatable': true")
                + ", 'tracks': [{'target': '" + id + "', 'property': '" + (across ? "x" : "y")
                + "', 'keys': [{'frame': 0, 'value': " + pick(from, from, from - 90)
                + "}, {'frame': " + between(5, 60) + ", 'value': " + (from + between(-220, 120)) + ", 'easing': '"
                + pick("linear", "step", "backOut", "elasticOut") + "'}]}]}");
        return at(id, kind, x, y, "");
    }

    private String id() {
        return "o" + ids++;
    }

    private int x() {
        return between(90, WIDTH - 40);
    }

    private int y() {
        return between(160, 520);
    }

    private String sometimes(String entry) {
        return random.nextInt(7) == 0 ? ", " + entry : "";
    }

    private int between(int least, int most) {
        return random.nextInt(least, most);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
