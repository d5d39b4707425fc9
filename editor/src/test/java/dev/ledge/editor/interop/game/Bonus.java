package dev.ledge.editor.interop.game;

import dev.ledge.runtime.game.Action;
import dev.ledge.runtime.game.GameExtension;
import dev.ledge.runtime.model.rules.Clause;
import java.util.List;

/** An extension that a test packs into a jar of its own. */
public final class Bonus implements GameExtension {
    @Override
    public List<ActionType> actions() {
        return List.of(new ActionType(
                Clause.of("bonus", "Mine", "give a bonus", ""),
                Action.atOnce(run -> run.game().addScore(42))));
    }
}
