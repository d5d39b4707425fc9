package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Timeline;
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
 * <p>A key or a switch changes what the rest of the level has to offer, and so does a ferry that has come in. So
 * attempts take turns between three frontiers, one for each of the ways in which {@link Landmarks} tells states apart.
 */
final class Search {
    /** How near a goal must be for a move to make for it, in the player's heights. */
    private static final double AIMING_RANGE = 7;

    private static final double AIMING_SHARE = 0.7;

    /** How much later than the quickest an arrival is still worth keeping, in seconds. */
    private static final int LONGEST_DETOUR = 12;

    /** How often every spot is tried before the shading counts as complete. */
    private static final int THOROUGH = 12;

    private final Game game;
    private final Entity player;
    private final Rewinder rewinder;
    private final Coverage coverage;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Frontier places;
    private final Frontier chapters;
    private final Frontier timings;
    private final Race race = new Race();
    private final Landmarks landmarks;
    private final List<Quest> quests;
    private final List<Quest> wanted;
    private final List<Quest> keys;

    private final Map<Goal, Moment> found = new LinkedHashMap<>();
    private final List<Playback> cutScenes;

    private final byte[] masks;
    private long ticks;
    private long attempts;

    private record Arrival(
            int tick,
            long place,
            long chapter,
            long timing,
            Vec centre,
            boolean footing,
            int keysLeft,
            boolean afterDeath) {}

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
        timings = new Frontier(random, LONGEST_DETOUR * game.tickRate());
        landmarks = new Landmarks(game, player, quests);
        cutScenes = game.timelines().all().stream()
                .filter(playback ->
                        Timeline.HOLDS_PLAYER.get(playback.timeline().props()))
                .toList();
        masks = new byte[Move.LONGEST * game.tickRate()];
        coverage.add(player.body());
        file(arrival(false), Moment.start());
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

    /** Whether {@link #hurry} has nothing left to try that could shorten the way to a goal. */
    boolean hasHurried() {
        return race.hasPassed(
                found.values().stream().mapToInt(moment -> moment.tick).max().orElse(0));
    }

    /** Makes one try at a quicker way to where it has been. */
    void hurry() {
        Moment from = race.next();
        ticks += rewinder.goTo(from);
        tryMove(from, null);
    }

    /** Makes one try at getting somewhere new. */
    void attempt() {
        Frontier frontier = nextFrontier();
        Moment from = frontier.next();
        ticks += rewinder.goTo(from);
        // Tries that make for a goal are free, so the spots around a stubborn one get several times their share.
        Entity target = random.nextDouble() < AIMING_SHARE ? chooseTarget() : null;
        if (target == null) {
            frontier.charge();
        }
        tryMove(from, target);
    }

    private void tryMove(Moment from, @Nullable Entity target) {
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

    private Frontier nextFrontier() {
        long turn = attempts++ % 3;
        if (turn == 0) {
            return chapters;
        }
        // Timings soon run out where little moves, and are then worth no more than places.
        boolean timely =
                !timings.isEmpty() && !hasFoundAll() && timings.thoroughness() <= places.thoroughness() + THOROUGH;
        return turn == 1 && timely ? timings : places;
    }

    /** Plays a move to its end, and on through any cut-scene or wait to come back from death. */
    private List<Arrival> play(Move move) {
        List<Arrival> arrivals = new ArrayList<>();
        int deaths = game.deaths();
        long lastPlace = landmarks.place();
        for (int i = 0; i < masks.length; i++) {
            boolean idle = !player.body().isEnabled() || isHeld();
            masks[i] = (byte) (idle ? 0 : move.next());
            game.step(Buttons.keys(masks[i]));
            if (Quest.isOver(game)) {
                break;
            }
            if (player.body().isEnabled()) {
                coverage.add(player.body());
                boolean died = game.deaths() > deaths;
                boolean over = died || (move.isDone() && !isHeld()) || i == masks.length - 1;
                long place = landmarks.place();
                if (place != lastPlace || over) {
                    arrivals.add(arrival(died));
                }
                lastPlace = place;
                if (over) {
                    break;
                }
            }
        }
        return arrivals;
    }

    private Arrival arrival(boolean afterDeath) {
        return new Arrival(
                game.tick(),
                landmarks.place(),
                landmarks.chapter(),
                landmarks.timing(),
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
        if (!arrival.afterDeath() || !chapters.knows(arrival.chapter())) {
            chapters.arrive(arrival.chapter(), moment, arrival.centre(), arrival.footing(), arrival.keysLeft());
        }
        if (!arrival.afterDeath() && (arrival.footing() || moment.tick == 0)) {
            race.arrive(arrival.chapter(), moment);
        }
        if (!arrival.afterDeath() && arrival.timing() != 0) {
            timings.arrive(arrival.timing() + arrival.keysLeft(), moment, arrival.centre(), true, 0);
        }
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
}
