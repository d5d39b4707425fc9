package dev.ledge.editor.shell;

import dev.ledge.editor.document.AllLevels;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.inspector.ColorRequest;
import dev.ledge.editor.panels.inspector.InspectorPanel;
import dev.ledge.editor.panels.library.LibraryPanel;
import dev.ledge.editor.panels.problems.ProblemsPanel;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.viewport.Viewport;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.stage.Stage;

/** The parts of the window that a panel and its actions are wired to. */
record Workbench(
        Stage stage,
        Workspace workspace,
        Actions actions,
        Toolbox toolbox,
        Viewport viewport,
        Preview preview,
        InspectorPanel inspector,
        Notices notices,
        DiskWork disk,
        FileDialogs fileDialogs,
        Executor background,
        ProblemsPanel problems,
        LibraryPanel library,
        FileActions files,
        Dialogs dialogs,
        Preferences preferences)
        implements AllLevels.Host {
    AllLevels allLevels() {
        return new AllLevels(workspace, this);
    }

    @Override
    public <T> void inBackground(String failure, Job<T> job, Consumer<T> then) {
        disk.run(failure, job::run, then);
    }

    @Override
    public void succeed(String title, String detail, List<String> notes) {
        notices.succeed(title, detail, notes);
    }

    /** Lets a panel's colour fields open the popup, which the Inspector has. */
    <T extends Node> T withColorPopup(T panel) {
        panel.addEventHandler(ColorRequest.TYPE, inspector::fireEvent);
        return panel;
    }
}
