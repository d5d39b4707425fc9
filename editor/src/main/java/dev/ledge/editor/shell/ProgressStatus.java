package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** Says in the status bar what is being done in the background, once it has gone on long enough to be noticed. */
final class ProgressStatus extends HBox {
    private static final long PATIENCE_MILLIS = 250;

    private final Label activity = new Label();
    private final ProgressBar bar = new ProgressBar(0);
    private Optional<DiskWork.Progress> current = Optional.empty();
    /** Counts the spells of work, so that the wait for one cannot show the next too soon. */
    private int spell;

    ProgressStatus() {
        setId("status-progress");
        getStyleClass().add("status-progress");
        bar.getStyleClass().add(Styles.SMALL);
        bar.accessibleTextProperty().bind(activity.textProperty());
        getChildren().addAll(activity, bar);
        setVisible(false);
    }

    void show(Optional<DiskWork.Progress> progress) {
        if (progress.isPresent() != current.isPresent()) {
            int begun = ++spell;
            setVisible(false);
            progress.ifPresent(unused -> CompletableFuture.delayedExecutor(
                            PATIENCE_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater)
                    .execute(() -> {
                        if (spell == begun) {
                            setVisible(true);
                            update();
                        }
                    }));
        }
        current = progress;
        update();
    }

    private void update() {
        activity.setText(current.map(progress -> progress.activity() + "…").orElse(""));
        // A bar that does not know how far it is moves, and would keep an idle editor drawing.
        bar.setProgress(current.filter(unused -> isVisible())
                .map(DiskWork.Progress::fraction)
                .orElse(0.0));
    }
}
