package dev.ledge.runtime.format;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns JSON text into values, and the parser's complaints into a designer's words. */
final class JsonReader {
    private static final int DEEPEST_NESTING = 100;
    private static final int USUAL_KEYS = 6;
    private static final int RECENT_BITS = 11;
    private static final String CONFLICT_MARK = "<<<<<<< ";

    /** A double holds any number of this many characters exactly as written. */
    private static final int SAFE_DIGITS = 15;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .build())
            .build();

    private final Path path;
    private final JsonParser parser;
    /** Lately read numbers and texts, by a hash. A large level repeats a few, and collecting garbage copies each instance. */
    private final @Nullable Value[] recent = new Value[1 << RECENT_BITS];

    private Props last = Props.EMPTY;
    private long values;

    private JsonReader(Path path, JsonParser parser) {
        this.path = path;
        this.parser = parser;
    }

    static JsonParser parser(String text) throws IOException {
        return JSON.createParser(text);
    }

    static Value read(Path path, String text) throws LedgeException {
        try (JsonParser parser = parser(text)) {
            return new JsonReader(path, parser).document(text);
        } catch (LedgeException e) {
            throw e;
        } catch (IOException e) {
            throw LedgeException.failed(path, "read", e);
        }
    }

    private Value document(String text) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new LedgeException(List.of(new Problem(Severity.ERROR, "the file is empty.", path, 1, 1, null)));
            }
            Value root = value();
            if (parser.nextToken() != null) {
                throw error(
                        parser.currentTokenLocation(),
                        "more text follows the end of the JSON. Is a { or [ missing above?");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw error(requireNonNullElse(e.getLocation(), parser.currentLocation()), explain(e, text));
        }
    }

    private Value value() throws IOException {
        check(Limit.VALUES, ++values);
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> list();
            case VALUE_STRING -> text(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE, VALUE_FALSE -> Value.of(parser.getBooleanValue());
            default -> Value.Null.NULL;
        };
    }

    private Props object() throws IOException {
        Props.Builder entries = Props.builder(USUAL_KEYS);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (entries.get(key) != null) {
                throw error(
                        parser.currentTokenLocation(),
                        "the key " + Subject.quote(key) + " stands twice in one object. Remove one.");
            }
            check(Limit.KEYS, entries.size() + 1L);
            parser.nextToken();
            entries.put(key, value());
        }
        last = entries.build().sharingKeysWith(last);
        return last;
    }

    private Value list() throws IOException {
        List<Value> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value());
        }
        return new Value.Items(items);
    }

    private Value text(String text) {
        int slot = slotOf(text.hashCode());
        return recent[slot] instanceof Value.Text known && known.value().equals(text)
                ? known
                : remember(slot, Value.of(text));
    }

    private Value whole(long number) {
        int slot = slotOf(Long.hashCode(number));
        return recent[slot] instanceof Value.Num known && known.value() == (double) number
                ? known
                : remember(slot, Value.of((double) number));
    }

    private Value remember(int slot, Value value) {
        recent[slot] = value;
        return value;
    }

    private static int slotOf(int hash) {
        return (hash * 0x9e3779b9) >>> (Integer.SIZE - RECENT_BITS);
    }

    private Value number() throws IOException {
        // Most are small and whole, which the parser reads without making a string.
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() <= SAFE_DIGITS) {
            return whole(parser.getLongValue());
        }
        double value = parser.getDoubleValue();
        if (!Double.isFinite(value)) {
            throw error(parser.currentTokenLocation(), "the number here is too large to be finite.");
        }
        if (parser.getTextLength() <= SAFE_DIGITS || value == 0) {
            return Value.of(value);
        }
        boolean exact = new BigDecimal(Names.number(value)).compareTo(new BigDecimal(parser.getText())) == 0;
        return new Value.Num(value, exact ? null : parser.getText());
    }

    private void check(Limit limit, long count) throws LedgeException {
        if (limit.isPassedBy(count)) {
            throw error(parser.currentTokenLocation(), "here the file passes " + limit.wording(count) + ".");
        }
    }

    private LedgeException error(JsonLocation at, String message) {
        return new LedgeException(List.of(new Problem(
                Severity.ERROR, message, path, Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), null)));
    }

    private static String explain(JsonProcessingException failure, String text) {
        String said = requireNonNullElse(failure.getOriginalMessage(), "");
        if (failure instanceof StreamConstraintsException) {
            return said.contains("nesting")
                    ? "the JSON is nested more than " + DEEPEST_NESTING + " deep."
                    : "a key, number or text here is longer than Ledge reads.";
        }
        if (said.contains("'<'") && (text.startsWith(CONFLICT_MARK) || text.contains("\n" + CONFLICT_MARK))) {
            return "git has marked a conflict here. Set Ledge as its merge driver (git config merge.ledge.driver"
                    + " \"ledge merge %O %A %B\"), abort the merge and do it again; or keep one side and delete the marks.";
        }
        String cause;
        if (failure instanceof JsonEOFException || said.contains("end-of-input")) {
            cause = "the file ends too soon. A closing }, ] or \" is missing.";
        } else if (said.contains("comment")) {
            cause = "a comment starts with //, or stands between /* and */.";
        } else if (said.contains("expecting comma")) {
            cause = "a comma or a closing bracket is missing before this point.";
        } else if (said.contains("to start field name")) {
            cause = "a key or a closing } must come here.";
        } else if (said.contains("Non-standard token")) {
            cause = "a number must be finite and written in digits.";
        } else {
            // What follows these marks is advice to programmers.
            String plain = said.replaceAll(
                            "(?s)(: enable `| \\(for \\w+ starting at|: was expecting \\(JSON|: expected a valid value).*",
                            "")
                    .replaceAll(" \\(code \\d+[^)]*\\)", "")
                    .replaceAll("\\p{Cntrl}", "?");
            cause = plain.replaceFirst("^Un", "un").replaceFirst("^I", "i") + ".";
        }
        return "this is not valid JSON: " + cause;
    }
}
