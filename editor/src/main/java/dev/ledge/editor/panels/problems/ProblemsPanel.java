package dev.ledge.editor.panels.problems;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * Checks the level in the background after each edit. A click or Enter goes to a problem, and Shift+Enter presses its
 * first button.
 */
public final class ProblemsPanel extends ListView<Remark> {
    private final Workspace workspace;
    private final Executor background;
    private final Runnable reveal;
    private final Label note = Icons.placeholder("");
    private final ObservableList<Remark> problems = FXCollections.observableArrayList();
    private final Map<String, List<Remark>> contributed = new LinkedHashMap<>();
    private List<Remark> found = List.of();
    private @Nullable Level wanted;
    private boolean checking;

    /** Makes the panel; {@code reveal} brings the selection into view. */
    public ProblemsPanel(Workspace workspace, Executor background, Runnable reveal) {
        this.workspace = workspace;
        this.background = background;
        this.reveal = reveal;
        setId("problems");
        setAccessibleText("Problems");
        getStyleClass().addAll("panel-list", Tweaks.EDGE_TO_EDGE);
        getStylesheets()
                .add(requireNonNull(ProblemsPanel.class.getResource("problems.css"))
                        .toExternalForm());
        setPlaceholder(note);
        setCellFactory(list -> new RemarkCell());
        setOnMouseClicked(event -> chosen().ifPresent(this::goTo));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
                chosen().flatMap(remark -> remark.offers().stream().findFirst())
                        .ifPresent(offer -> offer.action().run());
            } else if (event.getCode() == KeyCode.ENTER) {
                chosen().ifPresent(this::goTo);
            }
        });
        workspace.onChange(this::follow);
        follow();
    }

    /** The rows that are errors or warnings. */
    public ObservableList<Remark> problems() {
        return problems;
    }

    /** Lists these rows in the place of those that {@code source} gave last. They stay until it gives others, or none. */
    public void contribute(String source, List<Remark> remarks) {
        if (!remarks.equals(contributed.getOrDefault(source, List.of()))) {
            contributed.put(source, List.copyOf(remarks));
            list();
        }
    }

    /** Checks again though the level is the same, for when its files may have changed. */
    public void recheck() {
        wanted = null;
        follow();
    }

    private Optional<Remark> chosen() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem());
    }

    private void goTo(Remark remark) {
        workspace.current().ifPresent(level -> {
            level.select(remark.culprit().within(level.level()));
            reveal.run();
        });
    }

    private void list() {
        getItems()
                .setAll(Stream.concat(
                                found.stream(), contributed.values().stream().flatMap(List::stream))
                        .sorted(Comparator.comparing(Remark::tone))
                        .toList());
        problems.setAll(getItems().stream().filter(Remark::isProblem).toList());
    }

    private void follow() {
        OpenLevel level = workspace.current().orElse(null);
        note.setText(level == null ? "Open a level to have it checked." : "No problems found in this level.");
        if (level == null) {
            wanted = null;
            found = List.of();
            list();
        } else if (!checking && !level.project().scene(level.level()).equals(wanted)) {
            check(level.project().scene(level.level()), level.assets());
        }
    }

    /** One check runs at a time; when it ends, the level is looked at again. */
    private void check(Level scene, Assets assets) {
        wanted = scene;
        checking = true;
        background.execute(() -> {
            List<Remark> remarks = new ArrayList<>();
            try {
                Concern.in(scene, assets).forEach(concern -> remarks.add(concern.remark()));
            } finally {
                Platform.runLater(() -> {
                    checking = false;
                    found = remarks;
                    list();
                    follow();
                });
            }
        });
    }
}
