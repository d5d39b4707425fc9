package dev.ledge.editor.panels.problems;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.analysis.Fault;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Checks the level in the background after each edit. A click or Enter goes to a problem, and Shift+Enter presses its
 * first button.
 */
public final class ProblemsPanel extends ListView<Remark> {
    /** No rest follows a check that was over sooner. */
    private static final Duration QUICK = Duration.millis(100);

    private final Workspace workspace;
    private final Executor background;
    private final Runnable reveal;
    private final Label note = Icons.placeholder("");
    private final ObservableList<Remark> problems = FXCollections.observableArrayList();
    private final Map<String, List<Remark>> contributed = new LinkedHashMap<>();
    private Map<Concern, Remark> found = new LinkedHashMap<>();
    private @Nullable Level wanted;
    private final ReadOnlyBooleanWrapper checking = new ReadOnlyBooleanWrapper();

    /** Holds back the next check for as long as the last one took, so that a large level's leave the processor some room. */
    private final PauseTransition rest = new PauseTransition();

    private Consumer<Box> showPlace = place -> {};
    private Function<Finding, Optional<Remark.Offer>> lead = finding -> Optional.empty();

    /** The level that {@link #found} is of. */
    private @Nullable OpenLevel checked;

    /** Makes the panel; {@code reveal} brings the selection into view. */
    public ProblemsPanel(Workspace workspace, Executor background, Runnable reveal) {
        this.workspace = workspace;
        this.background = background;
        this.reveal = reveal;
        setId("problems");
        setAccessibleText("Problems");
        getStyleClass().addAll("panel-list", "problem-list", Tweaks.EDGE_TO_EDGE);
        getStylesheets().add(Nodes.stylesheet(ProblemsPanel.class, "problems.css"));
        setPlaceholder(note);
        setCellFactory(list -> new RemarkCell(list, workspace));
        setOnMouseClicked(event -> chosen().ifPresent(this::goTo));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
                chosen().flatMap(remark -> remark.offers().stream().findFirst())
                        .ifPresent(offer -> offer.action().run());
            } else if (event.getCode() == KeyCode.ENTER) {
                chosen().ifPresent(this::goTo);
            }
        });
        rest.setOnFinished(event -> follow());
        workspace.onChange(this::follow);
        follow();
    }

    /** The rows that are errors or warnings. */
    public ObservableList<Remark> problems() {
        return problems;
    }

    /** Whether a check is running. */
    public ReadOnlyBooleanProperty checkingProperty() {
        return checking.getReadOnlyProperty();
    }

    /** Sets what brings a remark's place into view. */
    public void setOnShowPlace(Consumer<Box> action) {
        showPlace = action;
    }

    /** Sets what gives a finding's row a button that leads to its cause. It is asked in the background. */
    public void setLead(Function<Finding, Optional<Remark.Offer>> offer) {
        lead = offer;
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
            Selection culprit = remark.culprit();
            List<LevelObject> owners = culprit.objects().stream()
                    .map(id -> Parts.owner(level.level(), id))
                    .filter(Objects::nonNull)
                    .toList();
            level.select(culprit.layer() == null ? Selection.ofObjects(owners) : culprit.within(level.level()));
            reveal.run();
            Optional.ofNullable(remark.place()).ifPresent(showPlace);
        });
    }

    /** Makes a cure, and takes its row away at once, so that a second click cannot make it twice. */
    private void mend(OpenLevel level, Concern concern, Fault.Fix fix) {
        found.remove(concern);
        list();
        level.edit(fix.label(), fix.edit());
    }

    private void list() {
        getItems()
                .setAll(Stream.concat(
                                found.values().stream(),
                                contributed.values().stream().flatMap(List::stream))
                        .sorted(Comparator.comparing(Remark::tone))
                        .toList());
        problems.setAll(getItems().stream().filter(Remark::isProblem).toList());
    }

    private void follow() {
        OpenLevel level = workspace.current().orElse(null);
        if (level != checked) {
            checked = level;
            wanted = null;
            found.clear();
            list();
            note.setText("Checking…");
        }
        if (level == null) {
            note.setText("Open a level to have it checked.");
        } else if (!checking.get()
                && rest.getStatus() != Animation.Status.RUNNING
                && !level.project().scene(level.stored()).equals(wanted)) {
            check(level);
        }
    }

    /** One check runs at a time; when it ends, the level is looked at again. */
    private void check(OpenLevel level) {
        Level scene = level.project().scene(level.stored());
        Assets assets = level.assets();
        Path folder = SpriteEdits.folderOf(level).orElse(null);
        wanted = scene;
        checking.set(true);
        background.execute(() -> {
            long start = System.nanoTime();
            Map<Concern, Remark> remarks = new LinkedHashMap<>();
            String ifNone = "This level could not be checked. It is tried again after the next edit.";
            try {
                Concern.in(scene, assets, folder).forEach(concern -> remarks.put(concern, rowFor(level, concern)));
                ifNone = "No problems found in this level.";
            } finally {
                String verdict = ifNone;
                Duration taken = Duration.millis((System.nanoTime() - start) / 1e6);
                Platform.runLater(() -> finish(level, remarks, verdict, taken));
            }
        });
    }

    private Remark rowFor(OpenLevel level, Concern concern) {
        Remark remark = concern.remark(
                fix -> mend(level, concern, fix), kind -> KindRequest.send(this, host -> host.inspect(kind)));
        return lead.apply(concern.fault().finding())
                .map(offer -> remark.offering(offer.label(), offer.action()))
                .orElse(remark);
    }

    private void finish(OpenLevel level, Map<Concern, Remark> remarks, String verdict, Duration taken) {
        checking.set(false);
        if (level == checked) {
            found = remarks;
            note.setText(verdict);
            list();
        }
        if (taken.greaterThan(QUICK)) {
            rest.setDuration(taken);
            rest.playFromStart();
        }
        follow();
    }
}
