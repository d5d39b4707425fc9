package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.kinds.KindControls;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.ScrollPaneSkin;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the properties of the selected objects or layer, or of the level and its project if nothing is selected. */
public final class InspectorPanel extends ScrollPane {
    private final Workspace workspace;
    private final Map<List<?>, Form> forms = new HashMap<>();
    private final Label title = new Label();
    private final Label empty = Icons.placeholder("Open a level to see its properties here.");
    private final VBox content = new VBox();
    private final VBox readouts = new VBox();
    private final TimelineSession timelines;
    private final Keying keying;
    private List<Inspected> shown = List.of();
    private final SubjectBar subjectBar = new SubjectBar(this::showSelection);

    /** A kind or a part that is shown in the place of the selection, until that is another than {@link #leftAside}. */
    private @Nullable Inspected subject;

    private Selection leftAside = Selection.NONE;
    private Runnable onKey = () -> {};

    public InspectorPanel(Workspace workspace) {
        this.workspace = workspace;
        timelines = new TimelineSession(workspace);
        keying = new Keying(timelines, () -> {
            finishTyping();
            onKey.run();
        });
        setId("inspector");
        title.getStyleClass().add("inspector-title");
        content.getStyleClass().add("inspector-form");
        getStylesheets().add(KindControls.stylesheet());
        setContent(content);
        // With its skin from the start, what it holds is styled once and not twice.
        setSkin(new ScrollPaneSkin(this));
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        timelines.onChange(this::follow);
        sceneProperty().addListener((property, was, is) -> follow());
        follow();
    }

    /** The timeline that the key buttons work on, and whose playhead the fields follow. */
    public TimelineSession timelines() {
        return timelines;
    }

    /** Sets what to do when a key button is pressed, such as showing the timeline. */
    public void setOnKey(Runnable action) {
        onKey = action;
    }

    /** Shows a kind of the level in front, until something else is selected. */
    public void inspectKind(String kind) {
        workspace.current().ifPresent(level -> turnTo(new Inspected.OfKind(level, kind)));
    }

    /** The kind that is shown in the place of the selection, if one is. */
    public Optional<String> inspectedKind() {
        return subject instanceof Inspected.OfKind kind ? Optional.of(kind.kind()) : Optional.empty();
    }

    /** Goes back from a kind or a part to what is selected. */
    public void showSelection() {
        if (subject != null) {
            subject = null;
            follow();
        }
    }

    /** Adds a section of values that cannot be edited, above the fields. */
    public Readout addReadout(String heading) {
        Readout readout = new Readout(heading);
        readouts.getChildren().add(readout);
        return readout;
    }

    /** Applies whatever is half typed, so that a save or a play includes it. */
    public void finishTyping() {
        List.copyOf(forms.values()).forEach(Form::finish);
    }

    private void turnTo(Inspected next) {
        subject = next;
        leftAside = next.level().selection();
        follow();
        setVvalue(0);
    }

    private void follow() {
        if (getScene() == null) {
            return;
        }

        if (subject != null
                && !(workspace.current().equals(Optional.of(subject.level()))
                        && subject.level().selection().equals(leftAside)
                        && subject.level().catalog().hasKind(subject.kind()))) {
            subject = null;
        }
        if (!targets().equals(shown)) {
            // This may make an edit, and so call back here, before the forms are turned to anything else.
            finishTyping();
        }
        shown = targets();
        List<Node> nodes = new ArrayList<>(
                shown.isEmpty() ? List.of(empty) : List.of(subject == null ? title : subjectBar, readouts));
        for (Inspected target : shown) {
            Form form = forms.computeIfAbsent(
                    List.of(target.getClass(), target.sections()), unused -> new Form(target, keying, this::turnTo));
            form.show(target);
            nodes.add(form);
        }
        title.setText(shown.isEmpty() ? "" : titleOf(shown.get(0)));
        if (subject != null) {
            subjectBar.show(subject);
        }
        if (!content.getChildren().equals(nodes)) {
            content.getChildren().setAll(nodes);
        }
    }

    private List<Inspected> targets() {
        OpenLevel level = workspace.current().orElse(null);
        if (level == null) {
            return List.of();
        }
        if (subject != null) {
            return List.of(subject);
        }
        Selection selection = level.selection();
        Layer layer = selection.layer() == null ? null : level.level().layer(selection.layer());
        if (layer != null) {
            return List.of(new Inspected.OfLayer(level, layer.id(), layer.sections()));
        }
        if (!selection.objects().isEmpty()) {
            return List.of(new Inspected.OfObjects(level, selection.objects()));
        }
        return level.projectFile().isPresent()
                ? List.of(new Inspected.OfLevel(level), new Inspected.OfProject(level))
                : List.of(new Inspected.OfLevel(level));
    }

    private static String titleOf(Inspected target) {
        if (target instanceof Inspected.OfObjects selected) {
            return selected.ids().size() == 1
                    ? Names.label(selected.kind())
                    : selected.ids().size() + " objects";
        }
        Layer layer = target instanceof Inspected.OfLayer picked
                ? target.level().level().layer(picked.id())
                : null;
        return layer == null ? target.level().title() : layer.name();
    }
}
