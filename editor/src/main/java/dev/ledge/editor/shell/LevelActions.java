package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.editor.tools.Toolbox;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Adds actions that work on the level in front. */
record LevelActions(Actions actions, Workspace workspace, Toolbox toolbox) {
    Action add(String id, String label, Predicate<OpenLevel> possible, Consumer<OpenLevel> effect) {
        return actions.add(id, label, () -> workspace.current().ifPresent(effect))
                .when(holds(possible));
    }

    /** Adds an action that goes to the tool in hand if that takes it. */
    Action add(
            ToolCommand command, String id, String label, Predicate<OpenLevel> possible, Consumer<OpenLevel> effect) {
        return add(id, label, level -> toolbox.tool().takes(level, command) || possible.test(level), level -> {
            if (!toolbox.offer(level, command)) {
                effect.accept(level);
            }
        });
    }

    /** Whether there is a level in front, and it passes a test. */
    BooleanSupplier holds(Predicate<OpenLevel> test) {
        return () -> workspace.current().filter(test).isPresent();
    }
}
