package dev.ledge.editor.interop;

import dev.ledge.runtime.audio.SoundFile;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Sound;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gathers the files of some sounds, to be kept in the {@code assets/sounds} folder of a project or a scene. */
final class SoundBundle {
    private static final String FOLDER = "assets/sounds/";

    private final Path root;
    private final Map<Path, byte[]> files;
    private final List<String> notes;
    private final Map<Path, String> copies = new HashMap<>();
    private final UniqueNames names = new UniqueNames();

    /** Adds the files to write, and a sentence for each that cannot be read, to those of a larger bundle. */
    SoundBundle(Path root, Map<Path, byte[]> files, List<String> notes) {
        this.root = root;
        this.files = files;
        this.notes = notes;
    }

    /** Reads the sounds' files, and returns definitions that refer to the copies. */
    Definitions take(Definitions definitions) {
        Map<String, Sound> sounds = new LinkedHashMap<>(definitions.sounds());
        sounds.replaceAll((name, sound) -> sound.file()
                .map(file -> new Sound(Sound.FILE.set(sound.props(), copies.computeIfAbsent(file, this::copy)), root))
                .orElse(sound));
        return definitions.withSounds(sounds);
    }

    /** Keeps every copy off a path from the root. */
    void reserve(String path) {
        if (path.toLowerCase(Locale.ROOT).startsWith(FOLDER)) {
            names.claim(path.substring(FOLDER.length()).replaceFirst("\\.[^.]*$", ""));
        }
    }

    private String copy(Path file) {
        String ending = FileNames.ending(file);
        String name = names.claim(FileNames.safe(FileNames.stem(file)))
                + (ending.isEmpty() ? "" : "." + FileNames.safe(ending));
        try {
            // Whatever a level names as a sound is copied only if it is one, so no other file is published by mistake.
            files.put(root.resolve(FOLDER + name), SoundFile.bytes(file));
        } catch (IOException e) {
            notes.add("The sound " + Subject.quote(String.valueOf(file.getFileName())) + " " + e.getMessage()
                    + ", so it was not copied and is silent.");
        }
        return FOLDER + name;
    }
}
