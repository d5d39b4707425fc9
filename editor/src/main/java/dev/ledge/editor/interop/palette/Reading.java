package dev.ledge.editor.interop.palette;

import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What has been read from a palette file so far. */
final class Reading {
    private final Path file;
    private final List<Swatch> swatches = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private String name;

    Reading(Path file) {
        this.file = file;
        name = FileNames.stem(file);
    }

    Path file() {
        return file;
    }

    /** Takes the file's own name for the palette, unless that is blank. */
    void call(String stated) {
        name = stated.isBlank() ? name : stated.strip();
    }

    /** Adds a colour under the name that the file gives it, which may be empty or taken. */
    void add(String stated, Rgba color) throws LedgeException {
        if (swatches.size() == PaletteFiles.MOST_COLORS) {
            throw failure("has more colours than the limit of " + PaletteFiles.MOST_COLORS + ".");
        }
        String given = stated.strip();
        // Some programs fill in a name that says nothing, or that the first change of colour would make untrue.
        boolean nameless = given.isEmpty()
                || given.equalsIgnoreCase("Untitled")
                || given.matches("(?i)#?" + color.withAlpha(255).toString().substring(1));
        String free = Swatch.freeName(nameless ? Swatch.defaultName(swatches.size()) : given, names);
        if (!nameless && !free.equals(given)) {
            note("Colours that share a name are numbered, since a level links to a swatch by its name.");
        }
        names.add(free);
        swatches.add(new Swatch(free, color));
    }

    void note(String text) {
        notes.add(text);
    }

    LedgeException failure(String message) {
        return new LedgeException(file, message);
    }

    Converted<NamedPalette> finish() throws LedgeException {
        if (swatches.isEmpty()) {
            throw failure("has no colours in it.");
        }
        return new Converted<>(new NamedPalette(name, swatches), List.copyOf(notes));
    }
}
