package dev.ledge.editor.interop.foreign;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What designers' names for things usually mean. The first meaning that has one of a name's words wins. */
public final class Vocabulary {
    private static final String SCENERY =
            "background backgrounds backdrop bg back deco decor decoration sky parallax shadow shading"
                    + " foreground fg fringe overlay above detail scenery prop light camera";
    private static final String HAZARD =
            "spike lava hazard acid death deadly kill killzone damage danger trap saw thorn hurt";
    private static final String LADDER = "ladder climb climbable vine rope";
    private static final String ONE_WAY = "oneway semisolid jumpthrough jumpthru passthrough plank";
    private static final String COLLISION = "collision collider collide collidable solid blocked blocking obstacle";
    private static final String GROUND = "ground wall terrain platform floor block dirt stone rock brick";

    private static final List<Meaning> OF_TILES = List.of(
            new Meaning(Mapping.NONE, SCENERY),
            new Meaning("hazard", HAZARD),
            new Meaning("ladder", LADDER),
            new Meaning("oneWay", ONE_WAY),
            new Meaning("solid", COLLISION + " " + GROUND));

    private static final List<Meaning> OF_OBJECTS = List.of(
            new Meaning(Mapping.NONE, SCENERY + " trigger path waypoint route"),
            new Meaning("invisibleWall", "invisiblewall enemywall enemybound turnaround"),
            new Meaning("checkpoint", "checkpoint savepoint respawn"),
            new Meaning("ghost", "ghost"),
            new Meaning(
                    "enemy",
                    "enemy enemies mob monster slime spider zombie skeleton goblin goomba baddie foe bat boss"),
            new Meaning("spikes", HAZARD),
            new Meaning("ladder", LADDER),
            new Meaning("spring", "spring trampoline bouncer jumppad"),
            new Meaning("key", "key"),
            new Meaning(
                    "coin",
                    "coin gem diamond collectible collectable pickup star ring fruit cherry gold treasure item"),
            new Meaning("exit", "exit goal finish levelend end portal flag"),
            new Meaning("lift", "lift elevator movingplatform"),
            new Meaning("plank", ONE_WAY),
            new Meaning("crate", "crate barrel pushable pushblock dynamic"),
            new Meaning("bomb", "bomb"),
            new Meaning("player", "player hero avatar spawn spawnpoint start"),
            new Meaning("wall", "wall bound boundary boundaries"),
            new Meaning("platform", COLLISION + " " + GROUND));

    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    private record Meaning(String choice, Set<String> words) {
        Meaning(String choice, String words) {
            this(choice, Set.copyOf(List.of(words.split(" "))));
        }
    }

    private Vocabulary() {}

    /** The collision that a name for a layer or for tiles suggests; {@link Mapping#NONE} for scenery, and empty for no idea. */
    public static Optional<String> collision(String name) {
        return meaning(OF_TILES, name);
    }

    /** The built-in kind that a name suggests; {@link Mapping#NONE} for scenery, and empty for no idea. */
    public static Optional<String> kind(String name) {
        return meaning(OF_OBJECTS, name);
    }

    /** Whether the name says outright that it is for collision, where "ground" only suggests it. */
    static boolean saysCollision(String name) {
        return mentions(name, COLLISION);
    }

    /** Whether the name has any of these words, which have spaces between them. */
    static boolean mentions(String name, String words) {
        return meaning(List.of(new Meaning("", words)), name).isPresent();
    }

    private static Optional<String> meaning(List<Meaning> meanings, String name) {
        Set<String> words = new HashSet<>();
        String before = "";
        for (String part : BETWEEN_WORDS.split(name, -1)) {
            String word = part.toLowerCase(Locale.ROOT);
            for (String form : List.of(word, before + word)) {
                words.add(form);
                words.add(form.endsWith("s") ? form.substring(0, form.length() - 1) : form);
            }
            before = word;
        }
        return meanings.stream()
                .filter(meaning -> !Collections.disjoint(meaning.words(), words))
                .map(Meaning::choice)
                .findFirst();
    }
}
