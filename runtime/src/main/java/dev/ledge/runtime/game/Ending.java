package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Form;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a game stands at the end of a run.
 *
 * @param player the top left of the first player, in whole pixels; 0, 0 if there is none
 * @param level the path of the level that the run has gone to; empty if it has never left its first
 */
public record Ending(int tick, Status status, long score, int deaths, Vec player, String level) {
    private static final String STATUS = "status";
    private static final String SCORE = "score";
    private static final String LEVEL = "level";
    private static final String DEATHS = "deaths";

    static final Form FORM = Form.Keyed.of("In the last entry: how the run ended, and where the player was.")
            .with(
                    Property.text(LEVEL, PropertyType.TEXT),
                    Property.choice(
                            STATUS,
                            Stream.of(Status.values()).map(Status::toString).toList()),
                    Property.number(SCORE, 0),
                    Property.integer(DEATHS, 0),
                    Property.number("x", 0),
                    Property.number("y", 0));

    /** How a game stands now. */
    public static Ending of(Game game) {
        Vec player = game.player()
                .map(entity -> new Vec(Math.round(entity.x()), Math.round(entity.y())))
                .orElse(Vec.ZERO);
        return new Ending(
                game.journey().ticks(),
                game.status(),
                game.score(),
                game.deaths(),
                player,
                game.journey().hasTravelled() ? game.journey().path() : "");
    }

    /** Whether the two came to the same. When and where a game was won or lost does not count. */
    public boolean isLike(Ending other) {
        return status == other.status
                && level.equals(other.level)
                && score == other.score
                && deaths == other.deaths
                && (status != Status.PLAYING || player.minus(other.player).length() < 2);
    }

    /** In words that follow "the run", such as "is won with 350 points". */
    public String describe() {
        int setbacks = status == Status.LOST ? deaths - 1 : deaths;
        return (status == Status.PLAYING
                        ? "stops at " + Names.number(player.x()) + ", " + Names.number(player.y())
                        : "is " + status)
                + (level.isEmpty() ? "" : " in " + level) + " with " + score + (score == 1 ? " point" : " points")
                + (setbacks <= 0 ? "" : " after " + setbacks + (setbacks == 1 ? " death" : " deaths"));
    }

    /** Null unless the properties are those of an ending. */
    static @Nullable Ending read(int tick, Props stored) {
        Optional<Status> status = Stream.of(Status.values())
                .filter(one -> one.toString().equals(stored.text(STATUS, "")))
                .findFirst();
        return status.isPresent()
                        && stored.get(SCORE) instanceof Value.Num score
                        && stored.get(DEATHS) instanceof Value.Num deaths
                        && stored.get("x") instanceof Value.Num x
                        && stored.get("y") instanceof Value.Num y
                ? new Ending(
                        tick,
                        status.get(),
                        (long) score.value(),
                        (int) deaths.value(),
                        new Vec(x.value(), y.value()),
                        stored.text(LEVEL, ""))
                : null;
    }

    Props toProps() {
        return (level.isEmpty() ? Props.EMPTY : Props.EMPTY.with(LEVEL, level))
                .with(STATUS, status.toString())
                .with(SCORE, (double) score)
                .with(DEATHS, deaths)
                .with("x", player.x())
                .with("y", player.y());
    }
}
