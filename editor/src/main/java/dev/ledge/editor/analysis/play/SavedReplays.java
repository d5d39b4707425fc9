package dev.ledge.editor.analysis.play;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.Level;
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

    /** What a replay in this home calls a level's file. */
    public static String nameOf(Path levelFile, Path home) {
        return home.relativize(levelFile.toAbsolutePath()).toString().replace(File.separatorChar, '/');
    }

    /** The file of the level that a replay names, if it names one that is there. */
    public static Optional<Path> levelOf(Replay replay, Path home) {
        try {
            return Optional.of(home.resolve(replay.level()).normalize()).filter(Files::isRegularFile);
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

    /** How a replay that has an ending ends on a level. */
    static Ending play(Replay replay, Ending saved, Level level) {
        Game game = new Game(level);
        int ticks = saved.tick() + (saved.status() == Status.PLAYING ? 0 : GRACE * game.tickRate());
        game.play(replay, 0);
        while (game.tick() < ticks && game.status() == Status.PLAYING) {
            game.play(replay, 1);
        }
        return Ending.of(game);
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
        Ending now = play(replay, saved, level.scene());
        return now.isLike(saved)
                ? List.of()
                : List.of(Problem.error(
                        file,
                        "the replay no longer ends as it did. It was saved as a run that "
                                + saved.describe() + " at tick " + saved.tick() + "; now it " + now.describe()
                                + " at tick "
                                + now.tick() + ". Mend " + replay.level() + ", or play the run again and save it."));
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
