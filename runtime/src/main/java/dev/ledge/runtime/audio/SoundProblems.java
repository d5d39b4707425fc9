package dev.ledge.runtime.audio;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Notes;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the sounds that cannot be played as they are defined. It reads the beginning of each file. */
@Internal
public final class SoundProblems {
    private SoundProblems() {}

    /** The problems with the sounds of a level and of its project. */
    public static List<Problem> of(LevelFile file) {
        List<Problem> problems = new ArrayList<>();
        ProjectFile project = file.projectFile();
        if (project != null) {
            problems.addAll(project.json()
                    .locate(check(
                            project.project().definitions(), project.project().props())));
        }
        problems.addAll(file.json()
                .locate(check(file.level().definitions(), file.scene().props())));
        return problems;
    }

    /** Checks some sounds against the buses in a level's or a project's own properties. */
    public static List<Finding> check(Definitions definitions, Props top) {
        Subject root = Subject.root("the file");
        List<String> buses = Buses.namesIn(top);
        definitions.sounds().forEach((name, sound) -> {
            Subject subject = root.part("sound", name, Place.ROOT.at("sounds").at(name));
            failure(sound)
                    .ifPresent(predicate -> subject.warning(
                            subject.place()
                                    .at((sound.source() == Sound.Source.NOTES ? Sound.NOTES : Sound.FILE).name()),
                            predicate));
            String bus = Sound.BUS.get(sound.props());
            if (!bus.isEmpty() && !buses.contains(bus)) {
                subject.warning(
                        subject.place().at(Sound.BUS.name()),
                        "has bus " + Subject.quote(bus)
                                + ", which is not defined, so only the master's settings reach it."
                                + Subject.suggestion(bus, buses));
            }
        });
        return root.findings();
    }

    /** What is wrong with the parts of a sound's notes, in words that follow its name. */
    public static Optional<String> faultInNotes(List<String> parts) {
        if (parts.size() > Notes.MOST_PARTS) {
            return Optional.of(
                    "has " + parts.size() + " parts, of which only the first " + Notes.MOST_PARTS + " play.");
        }
        return parts.stream()
                .flatMap(part -> Notes.unknownWord(part).stream())
                .findFirst()
                .map(word -> "has " + Subject.quote(word)
                        + " in its notes, which must be a note such as C4 or F#5, \"-\", \".\" or one of "
                        + String.join(", ", Notes.WAVES) + ".");
    }

    private static Optional<String> failure(Sound sound) {
        String file = Sound.FILE.get(sound.props());
        return switch (sound.source()) {
            case NOISE -> Optional.empty();
            case NOTES -> faultInNotes(Sound.NOTES.get(sound.props()));
            case FILE ->
                file.isEmpty()
                        ? Optional.of("has no \"file\", \"notes\" or \"noise\", so it is silent.")
                        : sound.file()
                                .map(SoundFile::failure)
                                .orElse(Optional.of("is missing"))
                                .map(reason ->
                                        "has file " + Subject.quote(file) + ", which " + reason + ". It is silent.");
        };
    }
}
