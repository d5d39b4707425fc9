package dev.ledge.editor.panels.sound;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.SoundEdits;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What can be done to the sounds of one level. Each command that makes a sound tells {@code onMade} its name. */
record SoundCommands(OpenLevel level, SoundHost host, Consumer<String> onMade) {
    void addNotes() {
        add("tune", Sound.NOTES.set(Props.EMPTY, List.of("square C5 E5 G5 -")));
    }

    void addNoise() {
        add("noise", Sound.NOISE.set(Props.EMPTY, "pink"));
    }

    void duplicate(String name) {
        add(name, sound(name), "Duplicate sound");
    }

    void rename(String from) {
        if (isBuiltInName(from)) {
            host.warn(
                    "Could not rename “" + from + "”",
                    "Objects play it by this name without stating it. Duplicate it, and rename the copy.");
            return;
        }
        host.askName(
                "Rename the sound “" + from + "”",
                "Rename",
                from,
                name -> objection(SoundEdits.of(level), name),
                to -> host.editEverywhere(
                        level,
                        "Rename sound",
                        all -> objection(all, to),
                        all -> all.renamed(from, to),
                        () -> onMade.accept(to)));
    }

    void delete(String name) {
        String uses = SoundEdits.of(level).usesOf(name);
        SoundEdits.edit(level, isBuiltInName(name) ? "Reset sound" : "Delete sound", sounds -> sounds.without(name));
        if (!uses.isEmpty() && !level.catalog().definitions().sounds().containsKey(name)) {
            host.warn(
                    "Deleted “" + name + "”",
                    "These still name it, and are silent now: " + uses + ". Undo brings it back.");
        }
    }

    void useAsMusic(String name) {
        SoundEdits.edit(level, "Set music", sounds -> sounds.withMusic(name));
    }

    static boolean isBuiltInName(String name) {
        return BuiltIns.DEFINITIONS.sounds().containsKey(name);
    }

    private Sound sound(String name) {
        return requireNonNull(level.catalog().definitions().sounds().get(name));
    }

    private void add(String wanted, Props props) {
        add(
                wanted,
                new Sound(props, SpriteEdits.folderOf(level).orElse(Path.of("").toAbsolutePath())),
                "Add sound");
    }

    private void add(String wanted, Sound sound, String label) {
        String name = SoundEdits.of(level).freeName(wanted);
        SoundEdits.edit(level, label, sounds -> sounds.with(name, sound));
        onMade.accept(name);
    }

    private static Optional<String> objection(SoundEdits sounds, String name) {
        return name.isBlank()
                ? Optional.of("A name cannot be empty.")
                : sounds.isTaken(name)
                        ? Optional.of("There is a sound called “" + name + "” already.")
                        : Optional.empty();
    }
}
