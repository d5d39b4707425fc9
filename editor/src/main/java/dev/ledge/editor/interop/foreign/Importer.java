package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.List;

/** Reads one foreign format. */
public interface Importer {
    /** What a designer calls its files, such as "Tiled maps". */
    String name();

    /** The endings that its files usually have, in lower case and without the dot. */
    List<String> endings();

    /** Whether the file is meant to be in this format, sound or not. */
    boolean recognises(Candidate file);

    /** Reads the file and those that it names. It writes nothing. */
    Imported read(Path file) throws LedgeException;
}
