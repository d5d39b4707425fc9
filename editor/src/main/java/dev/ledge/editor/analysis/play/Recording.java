package dev.ledge.editor.analysis.play;

import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A run as it is played: its keys, the edits made during it, and a snapshot now and then. Any tick of its last ten
 * minutes can be had again by playing on from the snapshot before it. Use it on one thread at a time.
 */
@SuppressWarnings("ReferenceEquality") // Games are told apart, and unchanged levels known, by identity.
public final class Recording {
    private static final int SECONDS_KEPT = 600;
    private static final long SNAPSHOT_BUDGET = 64L << 20;

    /** Each holds a version of the level. This many are five minutes of dragging without a rest. */
    private static final int MOST_EDITS = 20_000;

    /** More edits than this between two ticks are not worth playing again one by one. */
    private static final int MOST_EDITS_IN_A_TICK = 4;

    /** Snapshots come each second, or so much more seldom that they take no more than this many bytes in one. */
    private static final long BYTES_PER_SECOND = 256 << 10;

    /** How long a run goes on after a win, a loss or its last key, in seconds. */
    private static final int AFTERMATH = 2;

    private final @Nullable Vec start;
    private final NavigableMap<Integer, Input> keys = new TreeMap<>();
    private final List<Moment.Edit> edits = new ArrayList<>();
    private final Keyframes marks;
    private final Trail trail;

    /** The versions that the game has taken since the last tick. */
    private final List<Campaign> pending = new ArrayList<>();

    /** Whether more has happened to the game since the last tick than {@link #pending} tells. */
    private boolean disturbed;

    /** The levels as they were before the first of the edits that are kept. */
    private Campaign original;

    private Campaign current;
    private int end;
    private int tickRate;
    private @Nullable Retake retake;

    /** The tick of the first edit since the last key was let go, which {@link #retake} stops at; negative if none. */
    private int settledAt = -1;

    /** Starts with a game at its start; {@code start} is where its player is to be put, or null to leave it. */
    public Recording(Game game, @Nullable Vec start) {
        this(game, start, SNAPSHOT_BUDGET);
    }

    Recording(Game game, @Nullable Vec start, long snapshotBudget) {
        this.start = start;
        if (start != null) {
            game.movePlayerTo(start);
        }
        tickRate = game.tickRate();
        original = Campaign.of(game.journey().path(), game.level());
        current = original;
        trail = new Trail(game);
        marks = new Keyframes(snapshotBudget);
        marks.add(new Keyframes.Mark(0, game.snapshot(), false));
    }

    /** The earliest tick that can be gone back to. */
    public int first() {
        return marks.first().tick();
    }

    /** The last tick. */
    public int end() {
        return end;
    }

    /** The way that the player took. It changes as the recording does. */
    public Trail trail() {
        return trail;
    }

    /** Whether any key or button has been held. */
    public boolean hasKeys() {
        return keys.values().stream().anyMatch(held -> !held.isIdle());
    }

    /** The keys from the very start. */
    public Replay keys() {
        return Replay.of(keys).withStart(start);
    }

    /** Has the game take an edit; says, as {@link Game#revise} does, whether it could take all of it. */
    public boolean revise(Game game, Level level) {
        current = current.with(game.journey().path(), level);
        if (pending.size() < MOST_EDITS_IN_A_TICK) {
            pending.add(current);
        } else {
            disturbed = true;
        }
        return game.revise(level);
    }

    /** The latest version of each level that the run has been in. */
    public Campaign levels() {
        return current;
    }

    /** Notes that another game, which has this version of its level, is played from now on. */
    public void swapGame(Game game, Level level) {
        current = current.with(game.journey().path(), level);
        disturbed = true;
    }

    /** Call before each tick. If the game stands before the end, all that came after is forgotten. */
    public void beforeTick(Game game, Input held) {
        int tick = game.journey().ticks();
        tickRate = game.tickRate();
        if (hasRunOut(tick)) {
            return;
        }
        if (tick < end) {
            keys.tailMap(tick, true).clear();
            edits.removeIf(edit -> edit.tick() > tick);
            marks.forgetAfter(tick);
        }
        if (keys.isEmpty() || !keys.lastEntry().getValue().equals(held)) {
            keys.put(tick, held);
        }
        trail.extend(game);
        settle(tick, held);
        noteEdits(game);
        end = tick + 1;
    }

    /** Call after each tick. */
    public void afterTick(Game game) {
        trail.extend(game);
    }

    /** A tick of the run; the nearest one if it is not among those that are kept. */
    public Moment at(int wanted) {
        int tick = Math.max(first(), Math.min(end, wanted));
        Keyframes.Mark mark = marks.at(tick);
        return new Moment(
                tick,
                mark.snapshot(),
                edits.stream()
                        .takeWhile(edit -> edit.tick() <= mark.tick())
                        .map(Moment.Edit::levels)
                        .reduce(original, (earlier, later) -> later),
                edits.stream()
                        .filter(edit -> edit.tick() > mark.tick() && edit.tick() <= tick)
                        .toList(),
                keys());
    }

    /** The run so far, to be played again on other versions of the level. */
    public Retake retake() {
        if (retake == null) {
            retake = retakeOf(end);
        }
        return retake;
    }

    /** Whether further ticks add nothing to the {@link #retake}: the run is over, or the designer has turned to editing. */
    public boolean isSettled() {
        return settledAt >= 0 || hasRunOut(end);
    }

    /** What its snapshots take. */
    long bytes() {
        return marks.bytes();
    }

    private boolean hasRunOut(int tick) {
        return trail.isOver() && tick >= trail.ending().tick() + AFTERMATH * tickRate;
    }

    /** Edits that are made with the hands off the keys are not part of the run, but what it is to be tried against. */
    private void settle(int tick, Input held) {
        if (!held.isIdle() || tick < settledAt) {
            settledAt = -1;
        }
        if (settledAt < 0) {
            retake = null;
            if (held.isIdle() && !current.agreesWith(played())) {
                settledAt = tick;
                retake = retakeOf(Math.max(tick, lastDeed() + AFTERMATH * tickRate));
            }
        }
    }

    /** The tick from which the player has been idle. */
    private int lastDeed() {
        return keys.descendingMap().entrySet().stream()
                .takeWhile(entry -> entry.getValue().isIdle())
                .mapToInt(Map.Entry::getKey)
                .min()
                .orElse(end);
    }

    private Retake retakeOf(int ticks) {
        int lastEdit = edits.isEmpty() ? 0 : edits.get(edits.size() - 1).tick();
        return new Retake(
                keys(), ticks, played(), trail.ending(), edits.isEmpty() && first() == 0 ? null : at(lastEdit));
    }

    /** The levels that the last tick was played on. */
    private Campaign played() {
        return edits.isEmpty() ? original : edits.get(edits.size() - 1).levels();
    }

    private void noteEdits(Game game) {
        int tick = game.journey().ticks();
        if (!disturbed) {
            pending.forEach(levels -> edits.add(new Moment.Edit(tick, levels, false)));
        } else if (!current.agreesWith(played()) || !current.paths().equals(played().paths())) {
            edits.add(new Moment.Edit(tick, current, true));
        }
        Keyframes.Mark last = marks.last();
        long interval = game.tickRate() * (1 + last.snapshot().bytes() / BYTES_PER_SECOND);
        if (disturbed || tick - last.tick() >= interval || (tick == last.tick() && !pending.isEmpty())) {
            marks.add(new Keyframes.Mark(tick, game.snapshot(), disturbed || (tick == last.tick() && last.pinned())));
            forgetTheOldest(tick - SECONDS_KEPT * game.tickRate());
        }
        pending.clear();
        disturbed = false;
    }

    private void forgetTheOldest(int before) {
        marks.forgetBefore(
                edits.size() > MOST_EDITS
                        ? Math.max(before, edits.get(edits.size() - MOST_EDITS).tick())
                        : before);
        if (first() > trail.first()) {
            trail.forgetBefore(first());
        }
        int stale =
                (int) edits.stream().takeWhile(edit -> edit.tick() < first()).count();
        if (stale > 0) {
            original = edits.get(stale - 1).levels();
            edits.subList(0, stale).clear();
        }
    }
}
