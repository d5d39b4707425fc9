package dev.ledge.editor.preview;

import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.physics.BodyType;
import java.util.LinkedHashMap;
import java.util.Map;

/** Puts into words what a running game has made of the selected object, or with none selected, how the game stands. */
public final class LiveValues {
    private LiveValues() {}

    /** Each value by its name, in the order in which to show them. */
    public static Map<String, String> of(Game game, Selection selection) {
        Map<String, String> values = new LinkedHashMap<>();
        if (selection.equals(Selection.NONE)) {
            values.put("Status", game.status() + ", tick " + game.tick());
            values.put("Score", Long.toString(game.score()));
            values.put("Deaths", Integer.toString(game.deaths()));
            if (game.keysInLevel() > 0) {
                values.put("Keys left", game.keysLeft() + " of " + game.keysInLevel());
            }
            game.variables().all().forEach((name, value) -> values.putIfAbsent(name, JsonText.line(value)));
        } else if (selection.objects().size() == 1) {
            game.entity(selection.objects().iterator().next()).ifPresent(entity -> describe(entity, values));
        }
        return values;
    }

    private static void describe(Entity entity, Map<String, String> values) {
        values.put("Position", pair(entity.x(), entity.y()) + " px");
        if (entity.body().type() != BodyType.STATIC) {
            values.put("Velocity", pair(entity.velocityX(), entity.velocityY()) + " px/s");
        }
        if (entity.body().type() != BodyType.STATIC || !entity.isAlive()) {
            values.put("State", state(entity));
        }
    }

    private static String state(Entity entity) {
        if (!entity.isAlive()) {
            return entity.wasCollected() ? "collected" : entity.isHurt() ? "defeated" : "removed";
        }
        return entity.body().type() != BodyType.DYNAMIC
                ? entity.clip()
                : entity.clip() + (entity.body().vertical().touchingEnd() ? ", on the ground" : ", in the air");
    }

    private static String pair(double x, double y) {
        return Math.round(x) + ", " + Math.round(y);
    }
}
