package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A project as read from its {@code ledge.json}, without its levels. */
@Internal
public record ProjectFile(JsonFile json, Project project, List<Finding> warnings) {
    /** The name of a project's file. */
    public static final String NAME = "ledge.json";

    /** The folder of a project that holds its levels. */
    public static final String LEVELS = "levels";

    public ProjectFile {
        warnings = List.copyOf(warnings);
    }

    /** The file of the level that the game starts with. */
    public Path startLevel() throws LedgeException {
        String start = Project.START.get(project.props());
        if (start.isEmpty()) {
            return listedLevels().stream()
                    .findFirst()
                    .orElseThrow(() -> new LedgeException(
                            json.path(), "the project has no levels. Save one in its " + LEVELS + " folder."));
        }
        String name = start.replace('\\', '/');
        return Stream.of(name, LEVELS + "/" + name, LEVELS + "/" + name + ".json")
                .flatMap(this::existingFile)
                .findFirst()
                .orElseThrow(() -> new LedgeException(json.locate(List.of(new Finding(
                        Severity.ERROR,
                        "the project starts with " + Subject.quote(start) + ", but there is no such file.",
                        Place.ROOT.at(Project.START.name()),
                        null)))));
    }

    /** The files of all the project's levels, the start level first. */
    public List<Path> levels() throws LedgeException {
        return Stream.concat(Stream.of(startLevel()), listedLevels().stream())
                .distinct()
                .toList();
    }

    private Stream<Path> existingFile(String name) {
        return FilePaths.find(json.folder(), name).filter(Files::isRegularFile).stream();
    }

    /** The files in its folder of levels, by name, whether or not its start level exists. */
    public List<Path> listedLevels() throws LedgeException {
        Path folder = json.folder().resolve(LEVELS);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            // A leading dot marks the files that macOS and editors leave beside real ones.
            return files.filter(file -> file.getFileName().toString().matches("(?is)[^.].*\\.json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw LedgeException.failed(folder, "read", e);
        }
    }
}
