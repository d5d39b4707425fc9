package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Motion;
import dev.ledge.runtime.physics.Side;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sums up the state of a game in three ways, each so coarse that a search can tell what is new from what it has seen. */
final class Landmarks {
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    /** How far around the player moving solids count, and how far outside the level places differ, in its heights. */
    private static final double NEAR = 7;

    /** What takes more values than this is a clock or a counter, and its later ones are no news. */
    private static final int MOST_READINGS = 6;

    private static final int MOST_DIALS = 32;

    private final Game game;
    private final Entity player;
    private final List<Entity> keys;
    private final List<Playback> switches;
    private final List<Body> movers;
    private final List<Dial> dials;
    private final Box surroundings;
    private final double spot;

    /** Something that rules may change, with the values that it has been seen to have. */
    private record Dial(Supplier<Object> reader, List<Object> readings) {
        Dial(Supplier<Object> reader) {
            this(reader, new ArrayList<>());
        }

        int read() {
            Object now = reader.get();
            if (readings.size() < MOST_READINGS && !readings.contains(now)) {
                readings.add(now);
            }
            return readings.indexOf(now);
        }
    }

    Landmarks(Game unplayed, Entity player, List<Quest> quests) {
        game = unplayed;
        this.player = player;
        keys = quests.stream()
                .filter(quest -> quest.goal().type() == Goal.Type.KEY)
                .map(Quest::entity)
                .toList();
        switches = game.timelines().all().stream()
                .filter(playback -> !Timeline.AUTOPLAY.get(playback.timeline().props()))
                .toList();
        movers = game.entities().stream()
                .map(Entity::body)
                .filter(body -> body.type() == BodyType.KINEMATIC)
                .toList();
        surroundings = quests.stream()
                .map(quest -> quest.goal().box())
                .reduce(game.level().bounds(), Box::union)
                .grown(NEAR * player.height());
        spot = Math.max(
                2,
                Math.min(
                                player.body().horizontal().size(),
                                player.body().vertical().size())
                        / 2);
        dials = game.rules().exist() ? dials() : List.of();
    }

    /** Where the player is, and how: on its feet, pushing something, rising or falling. */
    long place() {
        Body body = player.body();
        boolean footing = Move.hasFooting(player);
        boolean pushing = (body.horizontal().touchingEnd() && !body.isBlocked(Side.RIGHT))
                || (body.horizontal().touchingStart() && !body.isBlocked(Side.LEFT));
        int manner = footing ? (pushing ? 1 : 0) : player.velocityY() < 0 ? 2 : 3;
        // All that lies well outside the level is one ring of places, or an endless fall would be endlessly new.
        double x = Math.max(surroundings.x(), Math.min(surroundings.right(), player.x()));
        double y = Math.max(surroundings.y(), Math.min(surroundings.bottom(), player.y()));
        return mix(manner, x, y, footing ? spot : 2 * spot);
    }

    /** The place, with which keys have been taken and what switches and rules have done. */
    long chapter() {
        long chapter = place();
        for (Entity key : keys) {
            chapter = mix(chapter, key.isAlive() ? 0 : 1);
        }
        for (Playback playback : switches) {
            Props settings = playback.timeline().props();
            boolean spent = playback.hasStarted() && !Timeline.REPEATABLE.get(settings);
            // Only time passes in a cut-scene, so each second of it must count as progress.
            long second = playback.isPlaying() && Timeline.HOLDS_PLAYER.get(settings)
                    ? (long) (playback.frame() / Timeline.FPS.get(settings))
                    : 0;
            chapter = mix(chapter, playback.isPlaying() ? 2 + second : spent ? 1 : 0);
        }
        for (Dial dial : dials) {
            chapter = mix(chapter, dial.read());
        }
        return chapter;
    }

    /** Roughly where the player stands, with where the moving solids near it are and are going; 0 if there are none. */
    long timing() {
        long timing = 0;
        double near = NEAR * player.height();
        for (int i = 0; i < movers.size() && Move.hasFooting(player); i++) {
            Motion across = movers.get(i).horizontal();
            Motion down = movers.get(i).vertical();
            if (gap(across, player.body().horizontal()) < near
                    && gap(down, player.body().vertical()) < near) {
                timing = mix(
                        mix(timing, across.velocity() + down.velocity() > 0 ? 1 : 0),
                        across.position(),
                        down.position(),
                        4 * spot);
            }
        }
        return timing == 0 ? 0 : mix(timing, player.x(), player.y(), 4 * spot);
    }

    /** The variables that rules name, and the solids that have rules or are named by one. */
    private List<Dial> dials() {
        List<Props> owners = Stream.concat(
                        Stream.of(game.level().props()),
                        game.entities().stream().map(Entity::props))
                .filter(owner -> owner.has(Rule.KEY))
                .toList();
        Set<String> targets = namesIn(owners, Field.Sort.OBJECTS);
        Stream<Dial> variables = namesIn(owners, Field.Sort.VARIABLE).stream()
                .filter(name -> !name.equals("score"))
                .map(name -> new Dial(() -> game.variables().get(name)));
        Stream<Dial> solids = game.entities().stream()
                .filter(entity ->
                        entity.body().type() == BodyType.STATIC || entity.body().type() == BodyType.KINEMATIC)
                .filter(entity -> entity.props().has(Rule.KEY)
                        || targets.contains(Target.OBJECT + entity.id())
                        || entity.groups().stream().anyMatch(group -> targets.contains(Target.GROUP + group)))
                .map(entity -> new Dial(() ->
                        List.of(entity.isAlive(), entity.body().type(), mix(0, entity.x(), entity.y(), 4 * spot))));
        return Stream.concat(variables, solids).limit(MOST_DIALS).toList();
    }

    private static Set<String> namesIn(List<Props> owners, Field.Sort sort) {
        return owners.stream()
                .flatMap(owner -> Rule.namesIn(owner, sort).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static double gap(Motion one, Motion other) {
        return Math.max(
                one.position() - other.position() - other.size(), other.position() - one.position() - one.size());
    }

    private static long mix(long hash, double x, double y, double cell) {
        return mix(mix(hash, (long) Math.floor(x / cell)), (long) Math.floor(y / cell));
    }

    private static long mix(long hash, long value) {
        long mixed = ((hash + 1) * MIXER ^ value) * MIXER;
        return mixed ^ mixed >>> 32;
    }
}
