package dev.ledge.editor.panels.problems;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the Problems panel.
 *
 * @param culprit what a click on it selects
 * @param place what a click on it brings into view, if that is not the culprit
 * @param offers its buttons
 */
public record Remark(
        Tone tone,
        String message,
        Selection culprit,
        @Nullable Box place,
        List<Offer> offers) {
    /** How much it matters, the gravest first. Only errors and warnings count as problems. */
    public enum Tone {
        ERROR,
        WARNING,
        NOTE,
        SUCCESS
    }

    /** A button on a row. */
    public record Offer(String label, Runnable action) {}

    public Remark {
        offers = List.copyOf(offers);
    }

    /** A row about an object or, if {@code object} is null, about the level as a whole. */
    public static Remark of(Tone tone, String message, @Nullable String object) {
        return new Remark(tone, message, Selection.of(Stream.ofNullable(object).toList()), null, List.of());
    }

    /** This row with one more button. */
    public Remark offering(String label, Runnable action) {
        return new Remark(
                tone,
                message,
                culprit,
                place,
                Stream.concat(offers.stream(), Stream.of(new Offer(label, action)))
                        .toList());
    }

    /** Its message, in which a culprit with a made id is told by its kind and its place in the level. */
    String wordedFor(Level level) {
        LevelObject object = culprit.objects().size() == 1
                ? level.object(culprit.objects().iterator().next())
                : null;
        if (object == null || !Ids.isFresh(object.id(), object.kind())) {
            return message;
        }
        return message.replaceFirst(
                "^\\w+ " + Pattern.quote('"' + object.id() + '"'),
                Matcher.quoteReplacement("The " + Ids.describe(object)));
    }

    boolean isProblem() {
        return tone == Tone.ERROR || tone == Tone.WARNING;
    }
}
