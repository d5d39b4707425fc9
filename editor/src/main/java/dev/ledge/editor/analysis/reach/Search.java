package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Explores a level by playing it. Each attempt goes back to a spot that has been tried little, makes one {@link Move},
 * and notes the spots that it passes. Its chance is seeded and it never looks at a clock, so it always goes alike.
 *
 * <p>A key or a switch changes what the rest of the level has to offer. So attempts take turns between two frontiers:
 * one of places alone, and one in which each chapter of the level, as keys and switches make them, is new ground.
 */
final class Search {
    /** How near a goal must be for a move to make for it, in the player's heights. */
    private static final double AIMING_RANGE = 7;

    private static final double AIMING_SHARE = 0.7;

    /** How much later than the quickest an arrival is still worth keeping, in seconds. */
    private static final int LONGEST_DETOUR = 12;

    /** How often every spot is tried before the shading counts as complete. */
    private static final int THOROUGH = 12;

    private static final long MIXER = 0x9e3779b97f4a7c15L;

    private final Game game;
    private final Entity player;
    private final Rewinder rewinder;
    private final Coverage coverage;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Frontier places;
    private final Frontier chapters;
    private final List<Quest> quests;
    private final List<Quest> wanted;
    private final List<Quest> keys;
    private final List<Playback> switches;
    private final Map<Goal, Moment> found = new LinkedHashMap<>();
    private final List<Playback> cutScenes;
    private final Box surroundings;
    private final double spotSize;
    private final byte[] masks;
    private long ticks;
    private long attempts;
    private boolean hurrying;

    private record Arrival(
            int tick, long place, long placeInChapter, Vec centre, boolean footing, int keysLeft, boolean afterDeath) {}

    /** Prepares to look for these goals in a game that has not begun, keeping at most so many snapshots. */
    Search(Game unplayed, String playerId, List<Goal> goals, int snapshots) {
        game = unplayed;
        player = game.entity(playerId).orElseThrow();
        rewinder = new Rewinder(game, snapshots);
        coverage = new Coverage(game.level().bounds());
        places = new Frontier(random, LONGEST_DETOUR * game.tickRate());
        chapters = new Frontier(random, LONGEST_DETOUR * game.tickRate());
        quests = Quest.in(game, goals);
        wanted = new ArrayList<>(quests);
        keys = wanted.stream()
                .filter(quest -> quest.goal().type() == Goal.Type.KEY)
                .toList();
        switches = game.timelines().all().stream()
                .filter(playback -> !Timeline.AUTOPLAY.get(playback.timeline().props()))
                .toList();
        cutScenes = game.timelines().all().stream()
                .filter(playback ->
                        Timeline.HOLDS_PLAYER.get(playback.timeline().props()))
                .toList();
        surroundings = goals.stream()
                .map(Goal::box)
                .reduce(game.level().bounds(), Box::union)
                .grown(AIMING_RANGE * player.height());
        spotSize = Math.max(
                2,
                Math.min(
                                player.body().horizontal().size(),
                                player.body().vertical().size())
                        / 2);
        masks = new byte[Move.LONGEST * game.tickRate()];
        coverage.add(player.body());
        file(arrival(place(), false), Moment.start());
    }

    /** How many ticks it has simulated. */
    long ticks() {
        return ticks;
    }

    Coverage coverage() {
        return coverage.copy();
    }

    /** The earliest moment at which each goal has been reached. */
    Map<Goal, Moment> found() {
        return found;
    }

    boolean hasFoundAll() {
        return wanted.isEmpty();
    }

    boolean hasSeenAll() {
        return places.thoroughness() >= THOROUGH;
    }

    Moment nearestTo(Goal goal) {
        return places.nearestTo(goal.box().centre());
    }

    /** Sets whether it looks for quicker ways to where it has been, and not for new places. */
    void hurry(boolean on) {
        hurrying = on;
        chapters.hurry(on ? game.tickRate() / 2 : Integer.MAX_VALUE);
    }

    void attempt() {
        Frontier frontier = attempts++ % 2 == 0 && !hurrying ? places : chapters;
        Moment from = frontier.next();
        ticks += rewinder.goTo(from);
        // Tries that make for a goal are free, so the spots around a stubborn one get several times their share.
        Entity target = random.nextDouble() < AIMING_SHARE ? chooseTarget() : null;
        if (target == null) {
            frontier.charge();
        }
        List<Arrival> arrivals = play(new Move(game, player, from.lastMask(), target, random));
        byte[] played = Arrays.copyOf(masks, game.tick() - from.tick);
        ticks += played.length;
        for (Quest quest : quests) {
            int tick = quest.reachedAt(game);
            if (tick > from.tick) {
                found.merge(
                        quest.goal(),
                        new Moment(from, played, tick),
                        (known, latest) -> latest.tick < known.tick ? latest : known);
                wanted.remove(quest);
            }
        }
        for (Arrival arrival : arrivals) {
            file(arrival, new Moment(from, played, arrival.tick()));
        }
    }

    /** Plays a move to its end, and on through any cut-scene or wait to come back from death. */
    private List<Arrival> play(Move move) {
        List<Arrival> arrivals = new ArrayList<>();
        int deaths = game.deaths();
        long lastPlace = place();
        for (int i = 0; i < masks.length; i++) {
            boolean idle = !player.body().isEnabled() || isHeld();
            masks[i] = (byte) (idle ? 0 : move.next());
            game.step(Buttons.keys(masks[i]));
            if (game.status() != Status.PLAYING) {
                break;
            }
            if (player.body().isEnabled()) {
                coverage.add(player.body());
                boolean died = game.deaths() > deaths;
                boolean over = died || (move.isDone() && !isHeld()) || i == masks.length - 1;
                long place = place();
                if (place != lastPlace || over) {
                    arrivals.add(arrival(place, died));
                }
                lastPlace = place;
                if (over) {
                    break;
                }
            }
        }
        return arrivals;
    }

    private Arrival arrival(long place, boolean afterDeath) {
        return new Arrival(
                game.tick(),
                place,
                mix(chapter(), place),
                player.body().centre(),
                Move.hasFooting(player),
                game.keysLeft(),
                afterDeath);
    }

    /** A death is a way to get somewhere only if there is no other. */
    private void file(Arrival arrival, Moment moment) {
        if (!arrival.afterDeath() || !places.knows(arrival.place())) {
            places.arrive(arrival.place(), moment, arrival.centre(), arrival.footing(), 0);
        }
        if (!arrival.afterDeath() || !chapters.knows(arrival.placeInChapter())) {
            chapters.arrive(arrival.placeInChapter(), moment, arrival.centre(), arrival.footing(), arrival.keysLeft());
        }
    }

    /** Where the player is, coarsely, and how: on its feet, pushing something, rising or falling. */
    private long place() {
        Body body = player.body();
        boolean footing = Move.hasFooting(player);
        boolean pushing = (body.horizontal().touchingEnd() && !body.isBlocked(Side.RIGHT))
                || (body.horizontal().touchingStart() && !body.isBlocked(Side.LEFT));
        int manner = footing ? (pushing ? 1 : 0) : player.velocityY() < 0 ? 2 : 3;
        double size = footing ? spotSize : 2 * spotSize;
        // All that lies well outside the level is one ring of places, or an endless fall would be endlessly new.
        double x = Math.max(surroundings.x(), Math.min(surroundings.right(), player.x()));
        double y = Math.max(surroundings.y(), Math.min(surroundings.bottom(), player.y()));
        return mix(mix(manner, (long) Math.floor(x / size)), (long) Math.floor(y / size));
    }

    /** Which keys have been taken, and what the timelines that wait for the player are doing. */
    private long chapter() {
        long chapter = 0;
        for (Quest key : keys) {
            chapter = mix(chapter, key.entity().isAlive() ? 0 : 1);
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
        return chapter;
    }

    private boolean isHeld() {
        for (Playback playback : cutScenes) {
            if (playback.isPlaying()) {
                return true;
            }
        }
        return false;
    }

    /** Any goal in range that is wanted, or that an exit waits for. */
    private @Nullable Entity chooseTarget() {
        boolean locked = game.keysLeft() > 0;
        boolean exitWanted = wanted.stream().anyMatch(quest -> quest.goal().type() == Goal.Type.EXIT);
        double range = AIMING_RANGE * player.height();
        List<Entity> near = Stream.concat(wanted.stream(), exitWanted ? keys.stream() : Stream.empty())
                .filter(quest -> !(locked && quest.goal().type() == Goal.Type.EXIT))
                .map(Quest::entity)
                .filter(goal -> goal.isAlive()
                        && Math.abs(goal.x() - player.x()) < range
                        && Math.abs(goal.y() - player.y()) < range)
                .toList();
        return near.isEmpty() ? null : near.get(random.nextInt(near.size()));
    }

    private static long mix(long hash, long value) {
        long mixed = ((hash + 1) * MIXER ^ value) * MIXER;
        return mixed ^ mixed >>> 32;
    }
}
