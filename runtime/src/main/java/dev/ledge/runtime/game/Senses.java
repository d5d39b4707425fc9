package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Which parts of the {@link Input} a game has a use for. A view gives it no others, so that the replay of a level that is
 * played with the keys alone holds nothing else.
 */
@Internal
public final class Senses {
    private static final Pattern POINTER = Pattern.compile("pointer", Pattern.CASE_INSENSITIVE);
    private static final Pattern CLOCK = Pattern.compile("\\bnow\\b");
    private static final Pattern KEY = Pattern.compile("\"key\": ?\"(\\w+)\"");
    private static final String CURSOR = "cursor";
    private static final int MOST_REMEMBERED = 1000;

    private final Role<Entity> cursors;

    /** By identity: the entities of a kind share its rules. */
    private final Set<Props> read = Collections.newSetFromMap(new IdentityHashMap<>(4));

    /** The words for keys that rules and buttons use. */
    private final Set<String> keys = new HashSet<>();

    private boolean platformer;
    private boolean pointer;
    private boolean clock;

    Senses(Cast cast) {
        cursors = Role.ofEntities(
                cast,
                entity -> entity.props().child(ObjectProperties.BEHAVIOURS).get(CURSOR) instanceof Props);
    }

    /** Whether anything that has been in the game looks at the pointer. */
    public boolean usesPointer() {
        return pointer;
    }

    /** Whether anything that has been in the game looks at the date or the time of day. */
    public boolean usesClock() {
        return clock;
    }

    /** Whether a rule or a button that has been in the game names this very key. */
    public boolean names(Key key) {
        return keys.contains(key.word());
    }

    /** Whether a rule that has been in the game listens for any key. */
    public boolean usesAnyKey() {
        return keys.contains("any");
    }

    /** Whether anything that has been in the game runs and jumps. */
    public boolean hasPlatformer() {
        return platformer;
    }

    /** Whether one of its entities stands in for the system's cursor. */
    public boolean drawsCursor() {
        return pointer && cursors.members().stream().anyMatch(Entity::isAlive);
    }

    /** Looks through the properties of an entity or of the level. It errs on the side of yes. */
    void note(Props owner) {
        Props behaviours = owner.child(ObjectProperties.BEHAVIOURS);
        pointer |= behaviours.has("button") || behaviours.has("draggable") || behaviours.has(CURSOR);
        platformer |= behaviours.get("platformer") instanceof Props;
        if (behaviours.get("button") instanceof Props button) {
            keys.add(button.text("key", ""));
        }
        owner.forEach((key, value) -> {
            if (value instanceof Value.Text text && text.value().indexOf('{') >= 0) {
                noteWords(text.value());
            }
        });
        if (read.size() > MOST_REMEMBERED) {
            read.clear();
        }
        if (owner.has(Rule.KEY) && read.add(owner.child(Rule.KEY))) {
            noteWords(JsonText.line(owner.child(Rule.KEY)));
        }
    }

    private void noteWords(String words) {
        pointer |= POINTER.matcher(words).find();
        clock |= CLOCK.matcher(words).find();
        KEY.matcher(words).results().forEach(found -> keys.add(found.group(1)));
    }
}
