package dev.ledge.editor.shell;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.Comments;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Form;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.format.Tidier;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The file of the preferences. Ledge writes it unasked, so it writes only the keys that it has changed, and first copies
 * a file that would lose something. Once it is made, use it from one thread.
 */
final class PreferencesFile {
    private final Path path;
    private final Form.Keyed form;
    private final Reading first;
    /** What this editor had when it last read or wrote the file. */
    private Props known;

    /**
     * What the file holds.
     *
     * @param fragile whether it holds something besides, which writing would lose
     */
    private record Reading(Props props, List<Problem> problems, boolean fragile) {}

    /** Reads the file. A missing or damaged one counts as empty, since nothing in it is worth refusing to start for. */
    PreferencesFile(Path path, Form.Keyed form) {
        this.path = path;
        this.form = form;
        first = read();
        known = first.props;
    }

    Path path() {
        return path;
    }

    /** What it held at the start. */
    Props stated() {
        return first.props;
    }

    /** Lines that say what was wrong with it at the start, and what will be done about that. */
    List<String> complaints() {
        return Stream.concat(
                        first.problems.stream().map(Problem::toString),
                        first.fragile
                                ? Stream.of("Ledge rewrites this file as you work, and keeps the one that it found as "
                                        + copy().getFileName() + ".")
                                : Stream.empty())
                .toList();
    }

    /** Keeps what a person or another editor has put there since, unless this one has changed the same key. */
    void write(Props props) throws LedgeException {
        Reading now = read();
        if (now.fragile) {
            try {
                Files.copy(path, copy(), StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw LedgeException.failed(copy(), "written", e);
            }
        }
        Map<String, Value> merged = now.props.over(props).toMap();
        props.forEach((key, value) ->
                merged.merge(key, value, (theirs, ours) -> ours.equals(known.get(key)) ? theirs : ours));
        AtomicFile.write(path, JsonText.document(Props.of(merged), List::isEmpty));
        known = props;
    }

    private Path copy() {
        return path.resolveSibling(path.getFileName() + ".old");
    }

    private Reading read() {
        if (!Files.isRegularFile(path)) {
            return new Reading(Props.EMPTY, List.of(), false);
        }
        try {
            JsonFile file = Tidier.tidy(JsonFile.read(path), form);
            if (!(file.root() instanceof Props props)) {
                throw new LedgeException(path, "must hold settings between { and }.");
            }
            List<Problem> comment = Comments.firstIn(path).stream().toList();
            List<Problem> problems = new ArrayList<>(file.warnings());
            problems.addAll(file.locate(misfits(props)));
            problems.addAll(comment);
            return new Reading(props, problems, !comment.isEmpty());
        } catch (LedgeException e) {
            return new Reading(Props.EMPTY, e.problems(), true);
        }
    }

    private List<Finding> misfits(Props props) {
        List<Finding> found = new ArrayList<>();
        props.forEach((key, value) -> {
            if (form.keys().get(key) instanceof Form.Described setting) {
                setting.property()
                        .objection(value)
                        .map(wanted -> "\"" + key + "\" must be " + wanted + ", so its default is used.")
                        .ifPresent(
                                message -> found.add(new Finding(Severity.WARNING, message, Place.ROOT.at(key), null)));
            }
        });
        return found;
    }
}
