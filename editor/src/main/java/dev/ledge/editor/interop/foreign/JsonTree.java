package dev.ledge.editor.interop.foreign;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Limit;
import dev.ledge.runtime.format.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads foreign JSON, with any comments, trailing commas, unquoted keys and single quotes. */
final class JsonTree {
    /** In letters; enough for a layer of 2,048 by 2,048 cells in base64. */
    private static final int LONGEST_TEXT = 24_000_000;

    static final JsonFactory FORGIVING = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(LONGEST_TEXT)
                    .build())
            .build();

    private static final long LARGEST_BITS = 0xffff_ffffL;

    private static final int LONGEST_LIST = 4096 * 4096;

    /** The texts last met, by their hashes. */
    private final @Nullable String[] recent = new String[4096];

    private final Path file;
    private final JsonParser parser;
    private final Allowance allowance;

    private JsonTree(Path file, JsonParser parser, Allowance allowance) {
        this.file = file;
        this.parser = parser;
        this.allowance = allowance;
    }

    static Node read(Path file, String text, Allowance allowance) throws LedgeException {
        try (JsonParser parser = FORGIVING.createParser(text)) {
            return new JsonTree(file, parser, allowance).document();
        } catch (LedgeException e) {
            throw e;
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
    }

    private Node document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw Node.at(file, 1, 1).error("the file is empty.");
            }
            Node root = value("", 1);
            if (parser.nextToken() != null) {
                throw here().error("more text follows the end of the JSON. Is a { or [ missing above?");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = requireNonNullElse(e.getLocation(), parser.currentLocation());
            // What follows these marks is advice to programmers.
            String said = String.valueOf(e.getOriginalMessage())
                    .replaceAll("(?s)(: enable `| \\((for|start marker|code|\\d+, from)|: was expecting \\(JSON).*", "")
                    .replaceAll("\\p{Cntrl}", "?")
                    .replaceFirst(" \\(('.+')$", " $1");
            throw Node.at(file, Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()))
                    .error("this is not valid JSON. " + said + ".");
        }
    }

    private Node value(String name, int depth) throws IOException {
        Node place = here();
        JsonLocation at = parser.currentTokenLocation();
        allowance.spendValues(1, place);
        if (depth > Allowance.DEEPEST_NESTING) {
            throw place.error("the JSON is nested more than " + Allowance.DEEPEST_NESTING + " deep.");
        }
        if (parser.isExpectedStartObjectToken()) {
            return place.holdingFields(name, fields(place, depth));
        }
        Object content =
                switch (parser.currentToken()) {
                    case START_ARRAY -> list(name, depth, at);
                    case VALUE_STRING -> shared(text(place), place);
                    case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
                    case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                    default -> null;
                };
        if (content instanceof Double number && number.isInfinite()) {
            throw place.error("the number here is too large to be finite.");
        }
        return new Node(file, at.getLineNr(), at.getColumnNr(), name, content);
    }

    private List<Node> fields(Node object, int depth) throws IOException {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (fields.containsKey(key)) {
                throw here().error("the key " + Subject.quote(key) + " stands twice in one object. Remove one.");
            }
            if (Limit.KEYS.isPassedBy(fields.size() + 1L)) {
                throw here().error("there are more than " + Limit.KEYS.wording(fields.size() + 1L) + ".");
            }
            parser.nextToken();
            fields.put(key, value(shared(key, object), depth + 1));
        }
        return List.copyOf(fields.values());
    }

    private String text(Node place) throws IOException {
        try {
            return parser.getText();
        } catch (StreamConstraintsException tooLong) {
            throw place.error("this text is longer than the limit of 24,000,000 letters.");
        }
    }

    /** Keys and words come again and again, and are held once. Other text is counted by its length. */
    private String shared(String text, Node place) throws LedgeException {
        int slot = Math.floorMod(text.hashCode(), recent.length);
        String known = recent[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        allowance.spendValues(1 + text.length() / Allowance.LETTERS_IN_A_VALUE, place);
        recent[slot] = text;
        return text;
    }

    /** Stays an array of ints for as long as the items allow, since a layer's cells come by the million. */
    private Object list(String name, int depth, JsonLocation start) throws IOException {
        int[] numbers = new int[4];
        int count = 0;
        while (parser.nextToken() == JsonToken.VALUE_NUMBER_INT && holdsBits()) {
            if (count == LONGEST_LIST) {
                throw here().error("this list is longer than the limit of 4,096 × 4,096 numbers.");
            }
            numbers = count == numbers.length ? Arrays.copyOf(numbers, 2 * count) : numbers;
            numbers[count++] = (int) parser.getLongValue();
        }
        numbers = count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
        if (parser.currentToken() == JsonToken.END_ARRAY) {
            return numbers;
        }
        allowance.spendValues(count, here());
        List<Node> items =
                new ArrayList<>(new Node(file, start.getLineNr(), start.getColumnNr(), name, numbers).items());
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            items.add(value(name, depth + 1));
        }
        return items.toArray(new Node[0]);
    }

    private boolean holdsBits() throws IOException {
        return parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
                && parser.getLongValue() >= 0
                && parser.getLongValue() <= LARGEST_BITS;
    }

    private Node here() {
        JsonLocation at = parser.currentTokenLocation();
        return Node.at(file, at.getLineNr(), at.getColumnNr());
    }
}
