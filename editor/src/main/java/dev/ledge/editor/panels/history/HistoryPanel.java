package dev.ledge.editor.panels.history;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Lists;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Lists the edits of the level in front. Picking one undoes or redoes as far as that. */
public final class HistoryPanel extends ListView<String> {
    private static final PseudoClass UNDONE = PseudoClass.getPseudoClass("undone");

    private final Workspace workspace;
    private boolean following;
    private boolean justShown;

    public HistoryPanel(Workspace workspace) {
        this.workspace = workspace;
        setId("history");
        setAccessibleText("History of edits");
        getStyleClass().addAll("panel-list", Tweaks.EDGE_TO_EDGE);
        setPlaceholder(Icons.placeholder("Edits are listed here. Click one to go back to it."));
        setCellFactory(list -> new StepCell());
        // Later, because the list may not be changed while it is telling of a selection.
        getSelectionModel().selectedIndexProperty().addListener((property, was, is) -> {
            if (!following && is.intValue() >= 0) {
                Platform.runLater(() -> goTo(is.intValue()));
            }
        });
        // The right button is for the menu, and must not undo anything on its way there.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() != MouseButton.PRIMARY) {
                event.consume();
            }
        });
        workspace.onChange(this::follow);
        sceneProperty().addListener((property, was, is) -> {
            justShown = true;
            follow();
        });
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        // Behind another tab it has no rows on show, and so could not scroll to the latest step.
        if (justShown) {
            justShown = false;
            Platform.runLater(() -> Lists.reveal(this, getSelectionModel().getSelectedIndex()));
        }
    }

    private void goTo(int steps) {
        workspace
                .current()
                .filter(level -> steps != level.undoLabels().size())
                .ifPresent(level -> level.travel(steps - level.undoLabels().size()));
    }

    private void follow() {
        if (getScene() == null) {
            return;
        }
        List<String> done = workspace.current().map(OpenLevel::undoLabels).orElse(List.of());
        List<String> rows = new ArrayList<>(done);
        workspace.current().ifPresent(level -> rows.addAll(level.redoLabels()));
        if (!rows.isEmpty()) {
            rows.add(0, "Start");
        }
        if (!rows.equals(getItems()) || (!rows.isEmpty() && getSelectionModel().getSelectedIndex() != done.size())) {
            following = true;
            if (!rows.equals(getItems())) {
                getItems().setAll(rows);
            }
            getSelectionModel().select(done.size());
            following = false;
            Lists.reveal(this, done.size());
        }
    }

    private final class StepCell extends ListCell<String> {
        private final InvalidationListener onTravel = unused -> markUndone();

        StepCell() {
            getSelectionModel().selectedIndexProperty().addListener(new WeakInvalidationListener(onTravel));
        }

        @Override
        protected void updateItem(@Nullable String label, boolean empty) {
            super.updateItem(label, empty);
            setText(label);
        }

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            markUndone();
        }

        private void markUndone() {
            pseudoClassStateChanged(UNDONE, getIndex() > getSelectionModel().getSelectedIndex());
        }
    }
}
