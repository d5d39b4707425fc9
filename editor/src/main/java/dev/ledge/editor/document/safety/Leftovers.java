package dev.ledge.editor.document.safety;

import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.model.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The unsaved work of editors that ended without quitting. No other editor is offered it until this is closed.
 *
 * @param problems why some of it cannot be read
 */
public record Leftovers(List<Item> items, List<Problem> problems, List<AsideFolder> folders) implements AutoCloseable {
    public static final Leftovers NONE = new Leftovers(List.of(), List.of(), List.of());

    /** One tab's work, when it was last written aside, and in a few words what it is. */
    public record Item(Unsaved work, Instant written, String summary) {}

    /** Looks for such work, and clears away any that reached its files after all. Call it off the JavaFX thread. */
    public static Leftovers find(Path root) throws LedgeException {
        List<Item> items = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<AsideFolder> folders = new ArrayList<>();
        for (AsideFolder folder : AsideFolder.abandoned(root)) {
            int before = items.size() + problems.size();
            for (Path file : folder.files(AsideFile.ENDING)) {
                try {
                    Unsaved work = AsideFile.read(file);
                    if (!isInItsFiles(work)) {
                        items.add(new Item(work, Files.getLastModifiedTime(file).toInstant(), summaryOf(work)));
                    }
                } catch (IOException e) {
                    problems.add(Problem.error(file, "cannot be recovered: " + e.getMessage()));
                }
            }
            if (items.size() + problems.size() == before) {
                folder.discard();
            } else {
                folders.add(folder);
            }
        }
        items.sort(Comparator.comparing(Item::written));
        return new Leftovers(items, problems, folders);
    }

    /** Deletes the work. A folder with something that cannot be read is renamed instead, and so not offered again. */
    public void discard() throws LedgeException {
        for (AsideFolder folder : folders) {
            if (problems.stream().anyMatch(problem -> problem.file().startsWith(folder.path()))) {
                ProjectFolder.move(
                        folder.path(),
                        folder.path()
                                .resolveSibling("unreadable-" + folder.path().getFileName()));
            }
            folder.discard();
        }
    }

    @Override
    public void close() {
        folders.forEach(AsideFolder::close);
    }

    private static String summaryOf(Unsaved work) {
        FileState<Project> project = work.project();
        String ofProject = project != null && work.changesProject()
                ? "in the project, " + Difference.between(project.saved(), project.edited())
                : "";
        String ofLevel = work.fileMissing()
                ? "its file had gone"
                : work.changesLevel() ? Difference.between(work.saved(), work.edited()) : "";
        return ofLevel + (ofLevel.isEmpty() || ofProject.isEmpty() ? "" : "; ") + ofProject;
    }

    private static boolean isInItsFiles(Unsaved work) {
        Path file = work.file();
        FileState<Project> project = work.project();
        return (!work.changesLevel()
                        || (file != null
                                && isInFile(new FileState<>(FileSort.LEVEL, file, work.saved(), work.edited()))))
                && (project == null || !work.changesProject() || isInFile(project));
    }

    private static <T> boolean isInFile(FileState<T> state) {
        try {
            T inFile = state.sort().read(JsonFile.read(state.file()));
            return state.sort()
                    .merge(state.saved(), state.edited(), inFile)
                    .result()
                    .equals(inFile);
        } catch (LedgeException unreadable) {
            return false;
        }
    }
}
