package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Shows the properties of the selected objects or layer, or of the level and its project if nothing is selected. */
public final class InspectorPanel extends ScrollPane {
    private final Workspace workspace;
    private final Map<List<Section>, Form> forms = new HashMap<>();
    private final Label title = new Label();
    private final Label empty = Icons.placeholder("Open a level to see its properties here.");
    private final VBox content = new VBox();
    private final VBox readouts = new VBox();
    private final TimelineSession timelines;
    private final Keying keying;
    private List<Inspected> shown = List.of();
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
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        timelines.onChange(this::follow);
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

    private void follow() {
        if (!targets().equals(shown)) {
            // This may make an edit, and so call back here, before the forms are turned to anything else.
            finishTyping();
        }
        shown = targets();
        List<Node> nodes = new ArrayList<>(shown.isEmpty() ? List.of(empty) : List.of(title, readouts));
        for (Inspected target : shown) {
            Form form = forms.computeIfAbsent(target.sections(), unused -> new Form(target, keying));
            form.show(target);
            nodes.add(form);
        }
        title.setText(shown.isEmpty() ? "" : titleOf(shown.get(0)));
        if (!content.getChildren().equals(nodes)) {
            content.getChildren().setAll(nodes);
        }
    }

    private List<Inspected> targets() {
        OpenLevel level = workspace.current().orElse(null);
        if (level == null) {
            return List.of();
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
            List<LevelObject> objects = selected.objects();
            return objects.size() == 1 ? Names.label(objects.get(0).kind()) : objects.size() + " objects";
        }
        Layer layer = target instanceof Inspected.OfLayer picked
                ? target.level().level().layer(picked.id())
                : null;
        return layer == null ? target.level().title() : layer.name();
    }
}
