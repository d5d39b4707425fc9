package dev.ledge.editor.interop.foreign;

import com.fasterxml.jackson.core.JsonParser;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.runtime.format.Keys;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A glance at a file, enough to tell its format by.
 *
 * @param keys in lower case: those at the top of a JSON file, or the first element of an XML file, as {@code <map>}.
 */
public record Candidate(Path path, Set<String> keys) {
    /** No real key is in upper case. */
    private static final String OWN = "LEDGE";

    private static final int GLANCE_BYTES = 4096;
    private static final Pattern FIRST_ELEMENT = Pattern.compile("<(\\w+)");

    /** Looks at a file. One that cannot be read has no keys; whoever reads it in earnest says why. */
    public static Candidate of(Path path) {
        Set<String> keys = new HashSet<>();
        if (Files.isRegularFile(path)) {
            try {
                gather(path, keys);
            } catch (IOException unreadable) {
                return new Candidate(path, keys);
            }
        }
        return new Candidate(path, keys);
    }

    /** The file's ending, in lower case and without the dot. */
    public String ending() {
        return FileNames.ending(path);
    }

    /** Whether it is one of Ledge's own files, whatever its ending and its other keys. */
    public boolean isOwn() {
        return keys.contains(OWN);
    }

    public boolean has(String... wanted) {
        return keys.containsAll(List.of(wanted));
    }

    private static void gather(Path path, Set<String> keys) throws IOException {
        Charset charset;
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] head = in.readNBytes(GLANCE_BYTES);
            charset = charsetOf(head);
            start = new String(head, charset);
        }
        if (start.replace('\uFEFF', ' ').stripLeading().startsWith("<")) {
            Matcher element = FIRST_ELEMENT.matcher(start.replaceAll("(?s)<!--.*?-->", ""));
            if (element.find()) {
                keys.add("<" + element.group(1).toLowerCase(Locale.ROOT) + ">");
            }
            return;
        }
        try (Reader text = new InputStreamReader(Files.newInputStream(path), charset);
                JsonParser parser = JsonTree.FORGIVING.createParser(text)) {
            if (start.startsWith("\uFEFF")) {
                text.skip(1);
            }
            parser.nextToken();
            for (String key = parser.nextFieldName();
                    key != null && keys.size() < GLANCE_BYTES;
                    key = parser.nextFieldName()) {
                parser.nextToken();
                if (key.equals(Keys.FORMAT) && parser.getValueAsString("").startsWith("ledge-")) {
                    keys.clear();
                    keys.add(OWN);
                    return;
                }
                keys.add(key.toLowerCase(Locale.ROOT));
                parser.skipChildren();
            }
        }
    }

    /** Keys are ASCII, so only the width of a letter matters. */
    private static Charset charsetOf(byte[] head) {
        if (head.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (head[0] == (byte) 0xff || head[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return head[0] == (byte) 0xfe || head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
