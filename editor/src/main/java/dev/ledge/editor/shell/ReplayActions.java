package dev.ledge.editor.shell;

import dev.ledge.editor.analysis.play.Retake;
import dev.ledge.editor.analysis.play.SavedReplays;
import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.preview.GhostTrail;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kordamp.ikonli.feather.Feather;

/** Saves runs as replays, and watches them. */
final class ReplayActions {
    private static final String MENU = "Game/Replays";

    /** How long a replay that does not say when it ends is watched after its last key, in ticks. */
    private static final int RUN_OUT = 2 * Game.TICKS_PER_SECOND;

    private final Workbench bench;
    private final GhostTrail trail;

    ReplayActions(Workbench bench, GhostTrail trail) {
        this.bench = bench;
        this.trail = trail;
    }

    void register() {
        Actions actions = bench.actions();
        actions.add("watch-run", "Watch the Last Run", () -> trail.retake().ifPresent(this::watchAgain))
                .icon(Feather.EYE)
                .keys("Shortcut+F5")
                .when(() -> trail.asPlayed().isPresent())
                .inMenu(MENU);
        actions.add(
                        "save-replay",
                        "Save Run as Replay…",
                        () -> bench.workspace().current().ifPresent(this::save))
                .icon(Feather.SAVE)
                .when(() -> trail.asPlayed().isPresent())
                .inMenu(MENU);
        actions.add(
                        "watch-replay",
                        "Watch Replay…",
                        () -> bench.workspace().current().ifPresent(this::choose))
                .icon(Feather.VIDEO)
                .when(() -> bench.workspace().current().isPresent())
                .inMenu(MENU);
    }

    /** A run that began in another level is watched from there. */
    private void watchAgain(Retake run) {
        bench.workspace()
                .current()
                .flatMap(SavedReplays::homeOf)
                .flatMap(
                        home -> bench.workspace().find(home.resolve(run.levels().start())))
                .ifPresent(bench.workspace()::show);
        bench.preview().watch(run.keys(), run.ticks());
    }

    private void save(OpenLevel level) {
        Path file = level.file().orElse(null);
        if (file == null) {
            bench.notices()
                    .warn("The run was not saved", List.of("A replay names its level's file. Save the level first."));
            return;
        }
        bench.preview()
                .session()
                .ifPresent(unused -> bench.preview().pausedProperty().set(true));
        Retake run = trail.retake().orElseThrow();
        Ending played = trail.asPlayed().orElseThrow().ending();
        Campaign levels = trail.levels().orElseThrow();
        Path home = SavedReplays.homeOf(level).orElseThrow();
        // A level that had no file when it was played is the only one of its run.
        String start = levels.start().isEmpty() ? SavedReplays.nameOf(file, home) : levels.start();
        String name = file.getFileName().toString().replaceFirst("(?i)\\.json$", "");
        bench.disk()
                .run(
                        "Could not save the run",
                        () -> freeName(home.resolve(SavedReplays.FOLDER), name),
                        suggested -> bench.fileDialogs()
                                .chooseToSave("Save the run as a replay", suggested)
                                .ifPresent(
                                        target -> bench.disk()
                                                .run(
                                                        "Could not save the run",
                                                        () -> {
                                                            Replay replay = run.replayOn(levels)
                                                                    .withLevel(start);
                                                            AtomicFile.write(target, replay.text());
                                                            return replay.ending()
                                                                    .orElseThrow();
                                                        },
                                                        ending -> bench.notices()
                                                                .succeed(
                                                                        "Saved " + target.getFileName(),
                                                                        "The run " + ending.describe() + ".",
                                                                        ending.isLike(played)
                                                                                ? List.of()
                                                                                : List.of(
                                                                                        "It ended otherwise when you played it, because the level has been edited since it began.")))));
    }

    /** Makes the folder too, since a dialog can only start in one that is there. */
    private static Path freeName(Path folder, String level) throws LedgeException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw LedgeException.failed(folder, "written", e);
        }
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(level + "-" + number + ".json"))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private void choose(OpenLevel level) {
        Path home = SavedReplays.homeOf(level).orElse(Path.of(System.getProperty("user.home")));
        Path replays = home.resolve(SavedReplays.FOLDER);
        bench.disk()
                .run(
                        "Could not look for replays",
                        () -> Files.isDirectory(replays) ? replays : home,
                        folder -> bench.fileDialogs().chooseToOpen("Watch a replay", folder, List.of("json")).stream()
                                .findFirst()
                                .ifPresent(file -> watch(file, home)));
    }

    /** A replay of another level of the project opens that level first. */
    private void watch(Path file, Path home) {
        record Found(Replay replay, Optional<Path> level) {}
        String failure = "Could not watch the replay";
        bench.disk()
                .run(
                        failure,
                        () -> {
                            Replay replay = Replay.read(file);
                            return new Found(replay, SavedReplays.levelOf(replay, home));
                        },
                        found -> {
                            found.level().ifPresent(bench.files()::open);
                            // Disk work is done in order, so this comes after the opening.
                            bench.disk().run(failure, found::replay, replay -> {
                                if (found.level().isEmpty()
                                        || found.level()
                                                .equals(bench.workspace()
                                                        .current()
                                                        .flatMap(OpenLevel::file))) {
                                    bench.preview()
                                            .watch(
                                                    replay,
                                                    replay.length()
                                                            + (replay.ending().isPresent() ? 0 : RUN_OUT));
                                }
                            });
                        });
    }
}
