package dev.ledge.editor.analysis.play;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.FilePaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The replays in a project's {@code replays} folder, and whether they still end as they did when they were saved. */
public final class SavedReplays {
    public static final String FOLDER = "replays";

    /** Over four hours. A longer one is taken for a slip, since playing it could take for ever. */
    private static final int MOST_TICKS = 1_000_000;

    /** How much later than it did a run may be won or lost, in seconds. */
    private static final int GRACE = 1;

    private SavedReplays() {}

    /** The folder that holds the {@link #FOLDER} of a level, and that replays name it from: its project's, or its own. */
    public static Path homeOf(Path levelFile, @Nullable Path projectFile) {
        return requireNonNull(
                (projectFile == null ? levelFile : projectFile).toAbsolutePath().getParent());
    }

    /** The same for a level in a tab; empty if it has neither a file nor a project. */
    public static Optional<Path> homeOf(OpenLevel level) {
        return level.file()
                .or(level::projectFile)
                .map(file -> homeOf(file, level.projectFile().orElse(null)));
    }

    /** What a replay in this home calls a level's file. */
    public static String nameOf(Path levelFile, Path home) {
        return home.relativize(levelFile.toAbsolutePath()).toString().replace(File.separatorChar, '/');
    }

    /** The file of the level that a replay names, if it names one that is there. */
    public static Optional<Path> levelOf(Replay replay, Path home) {
        try {
            return FilePaths.find(home, replay.level()).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /**
     * Plays those of a level's replays that say how they ended. Each that ends otherwise now is an error. A replay that
     * cannot be read, or whose level is gone, is a warning, whichever level is asked about.
     */
    public static List<Problem> check(LevelFile level) {
        ProjectFile project = level.projectFile();
        Path home = homeOf(
                level.json().path(), project == null ? null : project.json().path());
        List<Problem> problems = new ArrayList<>();
        try {
            for (Path file : filesIn(home.resolve(FOLDER))) {
                problems.addAll(check(file, level, home));
            }
        } catch (LedgeException e) {
            problems.addAll(asWarnings(e));
        }
        return problems;
    }

    /** How a replay ends now, given how it ended when it was saved. */
    private static Ending play(Replay replay, Ending saved, Campaign levels) {
        Playthrough run = new Playthrough(levels);
        int latest = saved.tick()
                + (saved.status() == Status.PLAYING ? 0 : GRACE * run.game().tickRate());
        run.play(replay, 0);
        while (run.tick() < latest
                && !run.game().journey().isOver()
                && (run.tick() < saved.tick() || !Ending.of(run.game()).isLike(saved))) {
            run.step(replay.inputAt(run.tick()));
        }
        return Ending.of(run.game());
    }

    private static List<Problem> check(Path file, LevelFile level, Path home) {
        Replay replay;
        try {
            replay = Replay.read(file);
        } catch (LedgeException e) {
            return asWarnings(e);
        }
        Ending saved = replay.ending().orElse(null);
        Path itsLevel = levelOf(replay, home).orElse(null);
        if (saved == null) {
            return List.of();
        }
        if (itsLevel == null) {
            return List.of(warning(
                    file,
                    "the replay is not checked: its \"level\" is " + Subject.quote(replay.level())
                            + ", and there is no such file. Name the level's file there, or delete the replay."));
        }
        if (saved.tick() > MOST_TICKS) {
            return List.of(warning(file, "the replay is not checked: it lasts more than " + MOST_TICKS + " ticks."));
        }
        if (!itsLevel.equals(level.json().path()) || level.problems().stream().anyMatch(Problem::isError)) {
            return List.of();
        }
        Ending now;
        try {
            now = play(replay, saved, Campaign.load(level));
        } catch (LedgeException e) {
            return List.of(warning(
                    file,
                    "the replay is not checked, since a level that it can go to has an error: "
                            + e.problems().get(0)));
        }
        return now.isLike(saved)
                ? List.of()
                : List.of(Problem.error(
                        file,
                        "the replay no longer ends as it did. It was saved as a run that "
                                + saved.describe() + " at tick " + saved.tick() + "; now it " + now.describe()
                                + " at tick "
                                + now.tick() + ". Mend the level, or play the run again and save it."));
    }

    private static List<Path> filesIn(Path folder) throws LedgeException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(?is)[^.].*\\.json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw LedgeException.failed(folder, "read", e);
        }
    }

    private static List<Problem> asWarnings(LedgeException failure) {
        return failure.problems().stream()
                .map(problem -> new Problem(
                        Severity.WARNING, problem.message(), problem.file(), problem.line(), problem.column(), null))
                .toList();
    }

    private static Problem warning(Path file, String message) {
        return new Problem(Severity.WARNING, message, file, 0, 0, null);
    }
}
