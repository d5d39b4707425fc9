package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The actions that go between the levels' tabs, and close and reopen them. */
final class TabActions {
    private final Workbench bench;
    private final LevelTabs tabs;
    /** The files of the tabs that were closed, the latest first. */
    private final Deque<Path> closed = new ArrayDeque<>();

    private List<OpenLevel> known = List.of();

    TabActions(Workbench bench, LevelTabs tabs) {
        this.bench = bench;
        this.tabs = tabs;
    }

    void register() {
        Actions actions = bench.actions();
        Workspace workspace = bench.workspace();
        BooleanSupplier several = () -> workspace.levels().size() > 1;
        actions.add("next-level", "Next Level Tab", () -> turn(1))
                .keys("Ctrl+Tab", "Shortcut+Page Down")
                .when(several);
        actions.add("previous-level", "Previous Level Tab", () -> turn(-1))
                .keys("Ctrl+Shift+Tab", "Shortcut+Page Up")
                .when(several);
        actions.add(
                        "close-others",
                        "Close Other Levels",
                        () -> close(workspace.levels().stream()
                                .filter(level -> !workspace.current().equals(Optional.of(level)))
                                .toList()))
                .when(several);
        actions.add("close-all", "Close All Levels", () -> close(workspace.levels()))
                .keys("Shortcut+Shift+W")
                .when(() -> workspace.current().isPresent());
        actions.add("reopen", "Reopen Closed Level", () -> bench.files().open(closed.pop()))
                .keys("Shortcut+Shift+T")
                .when(() -> !closed.isEmpty());
        actions.add(
                        "copy-path",
                        "Copy the Level's Path",
                        () -> workspace
                                .current()
                                .flatMap(OpenLevel::file)
                                .ifPresent(file -> Clipboard.getSystemClipboard()
                                        .setContent(Map.of(DataFormat.PLAIN_TEXT, file.toString()))))
                .when(() -> workspace.current().flatMap(OpenLevel::file).isPresent());
        tabs.setMenu(actions.menu(
                "save",
                "save-as",
                "-",
                "rename-level",
                "duplicate-level",
                "start-level",
                "copy-path",
                "-",
                "close",
                "close-others",
                "close-all",
                "reopen"));
        workspace.onChange(this::noteClosed);
    }

    private void turn(int places) {
        List<OpenLevel> levels = tabs.levels();
        bench.workspace()
                .current()
                .ifPresent(level -> bench.workspace()
                        .show(levels.get(Math.floorMod(levels.indexOf(level) + places, levels.size()))));
    }

    private void close(List<OpenLevel> levels) {
        bench.files().afterSettling(levels, () -> levels.forEach(bench.workspace()::close));
    }

    private void noteClosed() {
        List<OpenLevel> now = bench.workspace().levels();
        if (!now.equals(known)) {
            known.stream()
                    .filter(level -> !now.contains(level))
                    .flatMap(level -> level.file().stream())
                    .forEach(closed::push);
            closed.removeIf(file -> bench.workspace().find(file).isPresent());
            known = now;
        }
    }
}
