package dev.ledge.editor.document;

import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;

/** Edits of a level's collision table. */
public final class CollisionEdits {
    private CollisionEdits() {}

    /**
     * Sets what one group does on meeting another, in place of any entry for the pair.
     *
     * @param inherited the project's table
     * @param response one of {@link Groups#RESPONSES}, or {@link Groups#USUAL} for no entry
     */
    public static Level respond(Level level, Props inherited, String group, String other, String response) {
        Props table =
                cleared(cleared(level.props().child(Groups.TABLE), inherited, group, other), inherited, other, group);
        if (!response.equals(Groups.USUAL)) {
            table = table.withAt(List.of(group, other), Value.of(response));
        }
        return level.withProps(
                table.isEmpty()
                        ? level.props().without(Groups.TABLE)
                        : level.props().with(Groups.TABLE, table));
    }

    private static Props cleared(Props table, Props inherited, String group, String other) {
        Props row = Groups.stated(inherited, group, other).isEmpty()
                ? table.child(group).without(other)
                : table.child(group).with(other, Groups.USUAL);
        return row.isEmpty() ? table.without(group) : table.with(group, row);
    }
}
