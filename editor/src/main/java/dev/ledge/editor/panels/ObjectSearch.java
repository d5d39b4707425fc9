package dev.ledge.editor.panels;

import dev.ledge.editor.document.Ids;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Finds objects by their id, their kind, and any text that they state, such as a tag or a sprite. Not thread-safe. */
public final class ObjectSearch implements Predicate<LevelObject> {
    private final List<String> words;
    private final Map<String, String> kindLabels = new HashMap<>();

    public ObjectSearch(List<String> words) {
        this.words = words;
    }

    @Override
    public boolean test(LevelObject object) {
        StringBuilder text =
                new StringBuilder(kindLabels.computeIfAbsent(object.kind(), kind -> kind + " " + Names.label(kind)));
        // The random letters of a fresh id would match by chance, unless the whole of it is being looked for.
        if (words.contains(object.id()) || !Ids.isFresh(object.id(), object.kind())) {
            text.append(' ').append(object.id());
        }
        addTexts(object.props(), text);
        return Fuzzy.contains(words, text.toString());
    }

    private static void addTexts(Value value, StringBuilder text) {
        if (value instanceof Value.Text stated) {
            text.append(' ').append(stated.value());
        } else if (value instanceof Value.Items items) {
            items.values().forEach(item -> addTexts(item, text));
        } else if (value instanceof Props props) {
            props.forEach((key, nested) -> addTexts(nested, text));
        }
    }
}
