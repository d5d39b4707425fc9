package dev.ledge.editor.preview;

import dev.ledge.editor.analysis.play.JumpArcs;
import dev.ledge.editor.analysis.play.Trail;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.render.Figure;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;

/** Shows the jumps that can be made from the selected player or platform. They are worked out in the background. */
@SuppressWarnings("ReferenceEquality") // A level that has not been edited is the same instance.
public final class ArcMarks {
    private final Viewport viewport;
    private final Workspace workspace;
    private final LatestWork work;
    private final BooleanProperty shown = new SimpleBooleanProperty(true);
    private JumpArcs jumps = new JumpArcs();
    private @Nullable OpenLevel level;
    private @Nullable Level scene;
    private @Nullable String origin;
    private List<JumpArcs.Arc> arcs = List.of();

    public ArcMarks(Viewport viewport, Workspace workspace, Executor background) {
        this.viewport = viewport;
        this.workspace = workspace;
        work = new LatestWork(background);
        workspace.onChange(this::update);
        shown.addListener((property, was, is) -> update());
        viewport.addPainting(this::paint);
    }

    public BooleanProperty shownProperty() {
        return shown;
    }

    private void update() {
        OpenLevel open = workspace.current().orElse(null);
        String id = open == null || !shown.get() ? null : originIn(open);
        if (open != level || !Objects.equals(id, origin)) {
            work.cancel();
            jumps = open == level ? jumps : new JumpArcs();
            level = open;
            origin = id;
            scene = null;
            show(List.of());
        }
        if (open != null && id != null && open.scene() != scene) {
            Level version = open.scene();
            JumpArcs maker = jumps;
            scene = version;
            work.submit(unused -> maker.from(id, version), this::show);
        }
    }

    private static @Nullable String originIn(OpenLevel open) {
        return open.selection().objects().size() != 1
                ? null
                : open.selectedObjects().stream()
                        .filter(object -> JumpArcs.concern(open.catalog().resolve(object)))
                        .map(LevelObject::id)
                        .findFirst()
                        .orElse(null);
    }

    private void show(List<JumpArcs.Arc> found) {
        arcs = found;
        viewport.redraw();
    }

    private void paint(OpenLevel open, GraphicsContext graphics, Renderer renderer, View view) {
        Pen pen = new Pen(graphics, view);
        for (JumpArcs.Arc arc : arcs) {
            Trail trail = arc.trail();
            if (arc.full()) {
                trail.look()
                        .ifPresent(look -> renderer.drawFigure(
                                new Figure(look, trail.boxAt(trail.last()), 0.35, "", 0, arc.direction() < 0), view));
            }
            pen.line(trail, "", trail.first(), trail.last(), Pen.ARC, !arc.full());
        }
        arcs.stream()
                .filter(arc -> arc.full() && view.visible().contains(arc.trail().at(arc.top())))
                .max(Comparator.comparingLong(arc -> Math.round(arc.length())))
                .ifPresent(arc -> pen.caption(
                        arc.trail().at(arc.top()),
                        Math.round(arc.height()) + " up, " + Math.round(arc.length()) + " across",
                        Pen.ARC));
    }
}
