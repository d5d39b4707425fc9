package dev.ledge.editor.shell;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Senses;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Words the status bar's hint in play, from the keys that the game has a use for. */
final class PlayHint {
    private PlayHint() {}

    static String of(Game game) {
        Senses senses = game.senses();
        List<String> uses = new ArrayList<>();
        List<String> ruled = new ArrayList<>();
        boolean topDown = game.player()
                .filter(player ->
                        player.props().child(ObjectProperties.BEHAVIOURS).get("topDown") instanceof Props)
                .isPresent();
        if (topDown) {
            uses.add("Arrows move");
        } else if (senses.hasPlatformer()) {
            uses.add("Arrows run, Space jumps");
        } else if (Stream.of(Key.LEFT, Key.RIGHT, Key.UP, Key.DOWN).anyMatch(senses::names)) {
            ruled.add("Arrows");
        }
        if (senses.names(Key.JUMP) && (topDown || !senses.hasPlatformer())) {
            ruled.add("Space");
        }
        if (senses.names(Key.FIRE) || senses.names(Key.X)) {
            ruled.add("X");
        }
        if (senses.names(Key.ACTION)) {
            ruled.add("Enter");
        }
        Stream.of(Key.values())
                .filter(key -> key != Key.X && !Key.CONTROLS.contains(key) && senses.names(key))
                .forEach(key -> ruled.add(key.name().replace("DIGIT", "")));
        if (senses.usesPointer()) {
            ruled.add("the mouse");
        }
        uses.add("Backspace rewinds");
        if (!senses.names(Key.P)) {
            uses.add("P pauses");
        }
        if (!senses.names(Key.R)) {
            uses.add("R starts again");
        }
        return (ruled.isEmpty() ? "" : "The game uses " + String.join(", ", ruled) + ". ")
                + String.join(", ", uses) + ", Esc stops. "
                + (senses.usesPointer() ? "Press Tab to edit it." : "Click the game, or press Tab, to edit it.");
    }
}
