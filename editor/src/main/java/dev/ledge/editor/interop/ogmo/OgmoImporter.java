package dev.ledge.editor.interop.ogmo;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Importer;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.FilePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Imports an Ogmo 3 project, with the levels that lie in its level folders. */
public final class OgmoImporter implements Importer {
    private static final String ENDING = "ogmo";
    private static final int DEEPEST = 10;
    private static final int MOST_ENTRIES = 50_000;

    @Override
    public String name() {
        return "Ogmo 3 projects";
    }

    @Override
    public List<String> endings() {
        return List.of(ENDING, "json");
    }

    @Override
    public boolean recognises(Candidate file) {
        return file.ending().equals(ENDING) || isLevel(file);
    }

    @Override
    public Imported read(Path file) throws LedgeException {
        boolean whole = FileNames.ending(file).equals(ENDING);
        Intake intake = new Intake(whole ? file : projectOf(file));
        Node project = intake.json(intake.file());
        Set<Path> files = new LinkedHashSet<>(
                whole ? List.of() : List.of(file.toAbsolutePath().normalize()));
        int depth = Math.min(DEEPEST, project.get("directoryDepth").integer(5, 0, Integer.MAX_VALUE));
        List<Node> folders = project.has("levelPaths")
                ? project.get("levelPaths").items()
                : List.of(project.holding("levelPaths", "."));
        if (folders.size() > Allowance.DEEPEST_NESTING) {
            throw project.get("levelPaths").error("there are more level folders than the limit of 100.");
        }
        for (Node folder : folders) {
            files.addAll(levelsIn(folder, depth, intake));
        }
        if (files.isEmpty()) {
            List<String> reasons = intake.losses().notes();
            throw project.get("levelPaths")
                    .error("there are no levels in the project's level folders. "
                            + (reasons.isEmpty() ? "Save one in Ogmo first." : String.join(" ", reasons)));
        }
        Draft draft = new Draft(intake);
        OgmoLevels levels = new OgmoLevels(project, draft);
        for (Path level : files) {
            levels.read(intake.json(level));
        }
        String title = project.get("name").text("");
        return draft.finish(title.isBlank() ? FileNames.stem(intake.file()) : title);
    }

    private static boolean isLevel(Candidate file) {
        // A level that is damaged before its layers is one all the same, and must be reported.
        return (file.has("ogmoversion") || file.has("width", "offsetx"))
                && !file.has("tilewidth")
                && !file.has("levelpaths");
    }

    private static List<Path> levelsIn(Node folder, int depth, Intake intake) throws LedgeException {
        String name = folder.text("");
        if (FilePaths.isRemote(name)) {
            intake.losses().add("Level folders on a network are never read", name);
            return List.of();
        }
        try (Stream<Path> walk = Files.walk(
                FilePaths.find(intake.folder(), name).orElseThrow(() -> new NoSuchFileException(name)), depth + 1)) {
            List<Path> entries = walk.limit(MOST_ENTRIES + 1).toList();
            if (entries.size() > MOST_ENTRIES) {
                throw folder.error("the level folder " + Subject.quote(name)
                        + " holds more files than the limit of 50,000. Name a narrower one.");
            }
            return levelsAmong(entries, intake.losses());
        } catch (LedgeException e) {
            throw e;
        } catch (IOException | UncheckedIOException unreadable) {
            intake.losses().add("These level folders are missing or cannot be read", name);
            return List.of();
        }
    }

    private static List<Path> levelsAmong(List<Path> entries, Losses losses) {
        List<Path> levels = new ArrayList<>();
        for (Path entry : entries.stream().sorted().toList()) {
            String name = String.valueOf(entry.getFileName());
            if (FileNames.ending(entry).matches("xml|oel")
                    && Candidate.of(entry).has("<level>")) {
                losses.add("These levels are in XML, and were left out", name);
            } else if (FileNames.ending(entry).equals("json")) {
                Candidate file = Candidate.of(entry);
                if (isLevel(file)) {
                    levels.add(entry);
                } else if (!file.isOwn()) {
                    losses.add("These files in the level folders do not read as levels, and were left out", name);
                }
            }
        }
        return levels;
    }

    /** The project nearest above a level. */
    private static Path projectOf(Path level) throws LedgeException {
        for (Path folder = level.toAbsolutePath().getParent(); folder != null; folder = folder.getParent()) {
            try (Stream<Path> entries = Files.list(folder)) {
                Optional<Path> project = entries.filter(
                                entry -> FileNames.ending(entry).equals(ENDING) && Files.isRegularFile(entry))
                        .min(Comparator.naturalOrder());
                if (project.isPresent()) {
                    return project.get();
                }
            } catch (IOException | UncheckedIOException closed) {
                break;
            }
        }
        throw new LedgeException(
                level,
                "is an Ogmo level, and no .ogmo file lies in a folder above it. Import the project's .ogmo file.");
    }
}
