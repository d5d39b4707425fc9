package dev.ledge.editor.panels.problems;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Checks the level in the background after each edit. A click on a problem selects what it concerns. */
public final class ProblemsPanel extends ListView<Concern> {
    private final Workspace workspace;
    private final Executor background;
    private final Label note = Icons.placeholder("");
    private @Nullable Level wanted;
    private boolean checking;

    /** Makes the panel; {@code reveal} brings the selection into view. */
    public ProblemsPanel(Workspace workspace, Executor background, Runnable reveal) {
        this.workspace = workspace;
        this.background = background;
        setId("problems");
        getStyleClass().addAll("panel-list", Tweaks.EDGE_TO_EDGE);
        setPlaceholder(note);
        setCellFactory(list -> new ProblemCell());
        Runnable goToProblem = () -> workspace.current().ifPresent(level -> {
            Concern concern = getSelectionModel().getSelectedItem();
            if (concern != null) {
                level.select(concern.culprit().within(level.level()));
                reveal.run();
            }
        });
        setOnMouseClicked(event -> goToProblem.run());
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                goToProblem.run();
            }
        });
        workspace.onChange(this::follow);
        follow();
    }

    /** Checks again though the level is the same, for when its files may have changed. */
    public void recheck() {
        wanted = null;
        follow();
    }

    private void follow() {
        OpenLevel level = workspace.current().orElse(null);
        note.setText(level == null ? "Open a level to have it checked." : "No problems found in this level.");
        if (level == null) {
            wanted = null;
            getItems().clear();
        } else if (!checking && !level.project().scene(level.level()).equals(wanted)) {
            check(level.project().scene(level.level()), level.assets());
        }
    }

    /** One check runs at a time; when it ends, the level is looked at again. */
    private void check(Level scene, Assets assets) {
        wanted = scene;
        checking = true;
        background.execute(() -> {
            List<Concern> concerns = new ArrayList<>();
            try {
                concerns.addAll(Concern.in(scene, assets));
            } finally {
                Platform.runLater(() -> {
                    checking = false;
                    getItems().setAll(concerns);
                    follow();
                });
            }
        });
    }

    private static final class ProblemCell extends ListCell<Concern> {
        ProblemCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Concern concern, boolean empty) {
            super.updateItem(concern, empty);
            if (concern == null) {
                setText(null);
                setGraphic(null);
                setTooltip(null);
                return;
            }
            Finding finding = concern.finding();
            boolean error = finding.severity() == Severity.ERROR;
            FontIcon icon = new FontIcon(error ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE);
            icon.getStyleClass().add(error ? Styles.DANGER : Styles.WARNING);
            setGraphic(icon);
            setText(Character.toUpperCase(finding.message().charAt(0))
                    + finding.message().substring(1));
            setTooltip(Icons.tooltip(getText()));
        }
    }
}
