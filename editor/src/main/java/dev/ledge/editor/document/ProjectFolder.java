package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.Comments;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a project. Call the methods that can fail off the JavaFX thread. */
public record ProjectFolder(Path projectFile) {
    private static final String ASSETS = "assets";
    /** A project in someone's home folder must not have all of that searched. */
    private static final int DEEPEST = 6;

    private static final int MOST_VISITED = 50_000;
    private static final int LONGEST_STEM = 60;

    /** What a file is to the project. */
    public enum Sort {
        LEVEL,
        IMAGE,
        OTHER_ASSET
    }

    /** A file as it was when it was listed. */
    public record Item(Path path, Sort sort, long size, FileTime modified) {}

    public Path folder() {
        return requireNonNull(projectFile.getParent());
    }

    /** A file's path from the project's folder, with {@code /}. */
    public String nameOf(Path file) {
        return folder().relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Whether the project names this level as its start, in any of the ways that it can. */
    public boolean namesAsStart(Project project, Path level) {
        String start = Project.START.get(project.props()).replace('\\', '/').replaceFirst("^\\./", "");
        String inLevels = ProjectFile.LEVELS + "/" + start;
        return List.of(start, inLevels, inLevels + ".json").contains(nameOf(level));
    }

    /** The project with a level as its start. */
    public Project startingWith(Project project, Path level) {
        return new Project(Project.START.set(project.props(), nameOf(level)), project.definitions(), project.levels());
    }

    /** The name for the file of a level that is called so, without its ending. */
    public static String stemFor(String title) {
        String stem = title.toLowerCase(Locale.ROOT)
                .replaceFirst("\\.json$", "")
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^(.{" + LONGEST_STEM + "}).*", "$1")
                .replaceAll("^-|-$", "");
        // Windows keeps some names for its devices.
        return stem.isEmpty() ? "level" : stem.matches("con|prn|aux|nul|(com|lpt)\\d|ledge") ? stem + "-level" : stem;
    }

    /** Lists the levels, the images and whatever else is in the assets folder, by sort and path. */
    public List<Item> list() throws LedgeException {
        List<Item> items = new ArrayList<>();
        try {
            Files.walkFileTree(folder(), Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new Lister(items));
        } catch (IOException e) {
            throw LedgeException.failed(folder(), "read", e);
        }
        items.sort(Comparator.comparing(Item::sort).thenComparing(item -> inCountingOrder(nameOf(item.path()))));
        return items;
    }

    /** Writes a level under a new name, in a file that did not exist, and returns that. */
    public Path addLevel(Level level, String title, Path levelsFolder) throws LedgeException {
        Path file = freeFile(levelsFolder, stemFor(title), ".json");
        AtomicFile.write(
                file,
                new SavedForm(Behaviours.SCHEMA)
                        .text(level.withProps(Level.NAME.set(level.props(), title)), levelsFolder));
        return file;
    }

    /** Changes the project's own file as it is on the disk. It is not written if the change comes to nothing. */
    public void amend(UnaryOperator<Project> change) throws LedgeException {
        Project before = new Loader(Behaviours.SCHEMA)
                .project(JsonFile.read(projectFile))
                .project();
        Project after = change.apply(before);
        if (!Step.sameFile(before, after)) {
            Comments.protect(projectFile);
            AtomicFile.write(projectFile, new SavedForm(Behaviours.SCHEMA).text(after, folder()));
        }
    }

    /** Copies a file beside itself, and returns the copy. */
    public static Path copy(Path file) throws LedgeException {
        String name = file.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        try {
            return Files.copy(
                    file, freeFile(requireNonNull(file.getParent()), name.substring(0, dot), name.substring(dot)));
        } catch (IOException e) {
            throw LedgeException.failed(file, "copied", e);
        }
    }

    /** Moves a file, never over another. */
    public static void move(Path from, Path to) throws LedgeException {
        try {
            if (Files.exists(to) && !Files.isSameFile(from, to)) {
                throw new LedgeException(to, "exists already. Choose another name.");
            }
            Files.createDirectories(requireNonNull(to.getParent()));
            Files.move(from, to);
        } catch (LedgeException e) {
            throw e;
        } catch (IOException e) {
            throw LedgeException.failed(from, "moved", e);
        }
    }

    private static Path freeFile(Path folder, String stem, String ending) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> folder.resolve(stem + (number == 1 ? "" : "-" + number) + ending))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    /** Pads numbers, so that level-2 comes before level-10. */
    private static String inCountingOrder(String name) {
        return Pattern.compile("\\d{1,9}")
                .matcher(name.toLowerCase(Locale.ROOT).replaceFirst("\\.\\w+$", ""))
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    /** Nothing for a file that is neither a level nor an asset. */
    public Optional<Sort> sortOf(Path file) {
        String name = nameOf(file).toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*\\.(png|jpe?g|gif)")) {
            return Optional.of(Sort.IMAGE);
        }
        if (name.startsWith(ProjectFile.LEVELS + "/") && name.endsWith(".json")) {
            return Optional.of(Sort.LEVEL);
        }
        return name.startsWith(ASSETS + "/") ? Optional.of(Sort.OTHER_ASSET) : Optional.empty();
    }

    /** Passes over hidden files, what cannot be read, and projects and exported scenes within this one. */
    private final class Lister extends SimpleFileVisitor<Path> {
        private final List<Item> items;
        private int visited;

        Lister(List<Item> items) {
            this.items = items;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            boolean foreign = !directory.equals(folder())
                    && (isHidden(directory)
                            || Files.exists(directory.resolve(ProjectFile.NAME))
                            || (Files.exists(directory.resolve(Loader.SCENE_FILE))
                                    && !directory.endsWith(ProjectFile.LEVELS)));
            return foreign ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !isHidden(file)) {
                sortOf(file)
                        .ifPresent(sort ->
                                items.add(new Item(file, sort, attributes.size(), attributes.lastModifiedTime())));
            }
            return ++visited < MOST_VISITED ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
        }

        private static boolean isHidden(Path path) {
            return path.getFileName().toString().startsWith(".");
        }
    }
}
