package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.game.ExportedGame;
import dev.ledge.editor.interop.game.GameExport;
import dev.ledge.editor.interop.game.GameSystem;
import dev.ledge.editor.interop.game.Installation;
import dev.ledge.editor.interop.game.Progress;
import dev.ledge.editor.interop.scene.GameSource;
import dev.ledge.editor.shell.GameExportDialog.Survey;
import dev.ledge.editor.shell.GameExportDialog.Target;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;

/** File > Export Game. It can take a minute, so it keeps off the thread for files, where saves would wait for it. */
final class GameExportAction {
    private static final String FAILURE = "Could not export the game";
    private static final double PROGRESS_WIDTH = 230;

    private final Workbench bench;
    private final Path projects;
    private final LastExports last;
    private boolean busy;
    private Runnable dismissNews = () -> {};

    /** Work that may wait for another program. */
    private interface Job {
        void run() throws LedgeException, InterruptedException;
    }

    private GameExportAction(Workbench bench, Path projects) {
        this.bench = bench;
        this.projects = projects;
        last = new LastExports(bench);
    }

    /** Adds the action, which suggests a place in {@code projects} for a level that has no file. */
    static void install(Workbench bench, Path projects) {
        GameExportAction action = new GameExportAction(bench, projects);
        bench.actions()
                .add(
                        "export-game",
                        "Export Game…",
                        () -> bench.workspace().current().ifPresent(action::ask))
                .keys("Shortcut+Alt+E")
                .when(() -> bench.workspace().current().isPresent() && !action.busy);
    }

    private void ask(OpenLevel level) {
        OpenGame game = OpenGame.withUnsavedEdits(bench.workspace(), level);
        Optional<ProjectFolder> project = level.projectFile().map(ProjectFolder::new);
        bench.disk()
                .run(
                        FAILURE,
                        () -> survey(game, project),
                        survey -> new GameExportDialog(bench, level, survey, usualTarget(level))
                                .ask((target, settings) -> {
                                    if (!settings.equals(level.project().props())) {
                                        level.editProject(
                                                "Change the game's settings",
                                                before -> new Project(settings, before.definitions(), before.levels()));
                                    }
                                    export(level, survey.installation(), target);
                                }));
    }

    private static Survey survey(OpenGame game, Optional<ProjectFolder> project) throws LedgeException {
        if (project.isEmpty()) {
            return new Survey(Installation.find(), "", List.of());
        }
        ProjectFolder folder = project.get();
        return new Survey(
                Installation.find(),
                game.startLevel().map(folder::nameOf).orElse(""),
                folder.list().stream()
                        .filter(item -> item.sort() == ProjectFolder.Sort.IMAGE)
                        .map(item -> folder.nameOf(item.path()))
                        .toList());
    }

    /** As last time; at first, for every system and into a folder of exports beside the project's. */
    private Target usualTarget(OpenLevel level) {
        Props before = last.of(level);
        Path beside = level.projectFile().isPresent()
                ? OpenGame.homeOf(level).map(Path::getParent).orElse(projects)
                : OpenGame.homeOf(level).orElse(projects);
        String name = GameExport.folderName(
                GameExportDialog.titleOf(level, level.project().props()));
        return new Target(
                last.path(level, LastExports.GAME_FOLDER)
                        .orElse(beside.resolve("Exported games").resolve(name)),
                LastExports.SELF_CONTAINED.get(before),
                Stream.of(GameSystem.values())
                        .filter(system -> LastExports.SYSTEMS.get(before).isEmpty()
                                || LastExports.SYSTEMS.get(before).contains(system.word()))
                        .collect(Collectors.toSet()));
    }

    private void export(OpenLevel level, Installation installation, Target target) {
        Props chosen = LastExports.SELF_CONTAINED.set(
                LastExports.GAME_FOLDER.set(Props.EMPTY, target.folder().toString()), target.selfContained());
        last.remember(
                level,
                LastExports.SYSTEMS.set(
                        chosen, target.systems().stream().map(GameSystem::word).toList()));
        OpenGame game = OpenGame.withUnsavedEdits(bench.workspace(), level);
        ProgressNotice progress = new ProgressNotice(target.folder());
        dismissNews.run();
        setBusy(true);
        inBackground(FAILURE, () -> {
            Converted<ExportedGame> done;
            try {
                GameSource source = game.fromStart();
                GameExport export = new GameExport(source, source.presentation(game.project()), installation, progress);
                done = target.selfContained()
                        ? export.writeApplication(target.folder())
                        : export.writeFolder(target.folder(), target.systems());
            } finally {
                Platform.runLater(() -> {
                    progress.dismiss.run();
                    setBusy(false);
                });
            }
            Platform.runLater(() -> announce(done));
        });
    }

    private void announce(Converted<ExportedGame> done) {
        ExportedGame game = done.result();
        Button play = button("export-game-play", "Play", pressed -> play(game, pressed));
        play.setDisable(game.launcher().isEmpty());
        dismissNews = bench.notices()
                .offer(
                        done.notes().isEmpty() ? Styles.SUCCESS : Styles.WARNING,
                        "Exported the game",
                        Stream.concat(Stream.of("Zip this folder and send it: " + game.folder()), done.notes().stream())
                                .toList(),
                        play,
                        button(
                                "export-game-show",
                                "Show Folder",
                                pressed -> inBackground("Could not show the folder", game::show)));
    }

    /** The button rests until the game has ended, since its window takes a moment to come. */
    private void play(ExportedGame game, Button button) {
        button.setDisable(true);
        inBackground("The game could not be played", () -> {
            try {
                game.play();
            } finally {
                Platform.runLater(() -> button.setDisable(false));
            }
        });
    }

    private void setBusy(boolean on) {
        busy = on;
        bench.actions().refresh();
    }

    private void inBackground(String failure, Job job) {
        bench.background().execute(() -> {
            try {
                job.run();
            } catch (LedgeException e) {
                List<String> lines =
                        e.problems().stream().map(Problem::toString).toList();
                Platform.runLater(() -> bench.notices().fail(failure, lines));
            } catch (CancellationException e) {
                Platform.runLater(() -> bench.notices().mention("Export stopped", "The folder is as it was."));
            } catch (InterruptedException windowHasClosed) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static Button button(String id, String label, Consumer<Button> effect) {
        Button button = new Button(label);
        button.setId(id);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.setOnAction(event -> effect.accept(button));
        return button;
    }

    /** Shows how far an export has come, with a button to stop it. */
    private final class ProgressNotice implements Progress {
        final Runnable dismiss;
        private final ProgressBar bar = new ProgressBar(0);
        private final Label activity = new Label("Checking the levels");
        private final AtomicBoolean stopped = new AtomicBoolean();

        ProgressNotice(Path folder) {
            activity.setMinWidth(PROGRESS_WIDTH);
            dismiss = bench.notices()
                    .offer(
                            Styles.ACCENT,
                            "Exporting the game",
                            List.of(folder.toString()),
                            bar,
                            activity,
                            button("export-game-stop", "Stop", pressed -> stopped.set(true)));
        }

        @Override
        public void report(String doing, double fraction) {
            if (stopped.get()) {
                throw new CancellationException();
            }
            Platform.runLater(() -> {
                activity.setText(doing);
                bar.setProgress(fraction);
            });
        }
    }
}
