package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.preview.Preview;
import java.util.List;
import java.util.function.Function;

/**
 * Says how far undo and redo may go. During play they reach only the edits made since it began, such as those of a
 * palette: any other would change the level unseen behind the game.
 */
final class PlayHistory {
    private final Workspace workspace;

    /** Both are empty while nothing plays. */
    private List<String> doneBeforePlay = List.of();

    private List<String> undoneBeforePlay = List.of();

    PlayHistory(Workspace workspace, Preview preview) {
        this.workspace = workspace;
        preview.playingProperty().addListener((property, was, playing) -> {
            doneBeforePlay = playing ? labels(OpenLevel::undoLabels) : List.of();
            undoneBeforePlay = playing ? labels(OpenLevel::redoLabels) : List.of();
        });
    }

    boolean canUndo() {
        return labels(OpenLevel::undoLabels).size() > doneBeforePlay.size();
    }

    boolean canRedo() {
        List<String> undone = labels(OpenLevel::redoLabels);
        return !undone.isEmpty() && !undone.equals(undoneBeforePlay);
    }

    private List<String> labels(Function<OpenLevel, List<String>> side) {
        return workspace.current().map(side).orElse(List.of());
    }
}
