package dev.ledge.editor.document.safety;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The form in which a tab's work is written aside: a level's file that holds a {@link LevelPatch} and a note, beside a
 * file of the level as it was saved. The patch starts from that or, once much has changed, from a later whole version.
 */
final class AsideFile {
    static final String ENDING = ".json";
    static final String BASE_ENDING = ".base";

    private static final String NOTE = "ledgeUnsaved";
    private static final String TITLE = "title";
    private static final String FILE = "file";
    private static final String MISSING = "fileMissing";
    private static final String BASE = "base";
    private static final String START = "start";
    private static final String GAPS = "gaps";
    private static final String PROJECT = "project";
    private static final String PROJECT_SAVED = "projectSaved";
    private static final String PROJECT_EDITED = "projectEdited";

    private AsideFile() {}

    /** Writes a whole version of the level. It copies the level's own file if it can, which is many times quicker. */
    static void writeWhole(Path copy, Level version, Unsaved work, KnownFiles known) throws LedgeException {
        AtomicFile.write(
                copy,
                Optional.ofNullable(work.file())
                        .flatMap(file -> known.contentMeaning(file, version))
                        .orElseGet(() -> FileSort.LEVEL
                                .text(version, folderOf(home(work, copy)))
                                .getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes the patch and its note.
     *
     * @param base the file of the saved level
     * @param start the file of the version that the patch starts from
     */
    static void write(Path aside, Unsaved work, Path base, Path start, LevelPatch patch) throws LedgeException {
        Props note = Props.EMPTY
                .with(TITLE, work.title())
                .with(FILE, work.file() == null ? "" : work.file().toString())
                .with(MISSING, Value.of(work.fileMissing()))
                .with(BASE, base.getFileName().toString())
                .with(GAPS, patch.gaps());
        if (!start.equals(base)) {
            note = note.with(START, start.getFileName().toString());
        }
        FileState<Project> project = work.project();
        if (project != null) {
            Path folder = folderOf(project.file());
            note = note.with(PROJECT, project.file().toString());
            if (work.changesProject()) {
                note = note.with(PROJECT_SAVED, FileSort.PROJECT.text(project.saved(), folder))
                        .with(PROJECT_EDITED, FileSort.PROJECT.text(project.edited(), folder));
            }
        }
        AtomicFile.write(
                aside,
                FileSort.LEVEL.text(
                        patch.excerpt().withProps(patch.excerpt().props().with(NOTE, note)),
                        folderOf(home(work, aside))));
    }

    static Unsaved read(Path aside) throws LedgeException {
        JsonFile patch = JsonFile.read(aside);
        Props note = patch.root() instanceof Props top ? top.child(NOTE) : Props.EMPTY;
        String base = note.text(BASE, "");
        String start = note.text(START, base);
        if (!Stream.of(base, start).allMatch(name -> name.matches("[\\w-]+\\" + BASE_ENDING))) {
            throw new LedgeException(aside, "is not work that Ledge wrote aside.");
        }
        try {
            Path file = pathAt(note, FILE);
            Path projectFile = pathAt(note, PROJECT);
            Path home = home(file, projectFile, aside);
            Level saved = FileSort.LEVEL.read(
                    JsonFile.read(aside.resolveSibling(base)).asIfAt(home));
            Level started = start.equals(base) ? saved : asWritten(JsonFile.read(aside.resolveSibling(start)), home);
            Level excerpt = asWritten(patch, home);
            Level edited =
                    new LevelPatch(excerpt.withProps(excerpt.props().without(NOTE)), note.child(GAPS)).applyTo(started);
            return new Unsaved(
                    note.text(TITLE, ""),
                    file,
                    Value.of(true).equals(note.get(MISSING)),
                    saved,
                    edited,
                    projectFile == null
                            ? null
                            : new FileState<>(
                                    FileSort.PROJECT,
                                    projectFile,
                                    projectAt(note, PROJECT_SAVED, projectFile),
                                    projectAt(note, PROJECT_EDITED, projectFile)));
        } catch (InvalidPathException e) {
            throw new LedgeException(aside, "names a file that cannot exist on this system.");
        }
    }

    /** Not mended by the project on the disk, which may spell a kind as it was before an unsaved renaming. */
    private static Level asWritten(JsonFile copy, Path home) throws LedgeException {
        return new Loader(Behaviours.SCHEMA).level(copy.asIfAt(home), null).level();
    }

    private static Project projectAt(Props note, String key, Path file) throws LedgeException {
        return note.has(key) ? FileSort.PROJECT.read(JsonFile.parse(file, note.text(key, ""))) : Project.NONE;
    }

    private static @Nullable Path pathAt(Props note, String key) {
        return note.text(key, "").isEmpty() ? null : Path.of(note.text(key, ""));
    }

    private static Path home(Unsaved work, Path aside) {
        return home(work.file(), work.project() == null ? null : work.project().file(), aside);
    }

    /** A file in the folder that the level's paths start from. */
    private static Path home(@Nullable Path file, @Nullable Path projectFile, Path aside) {
        return file != null ? file : projectFile != null ? projectFile.resolveSibling(aside.getFileName()) : aside;
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.getParent());
    }
}
