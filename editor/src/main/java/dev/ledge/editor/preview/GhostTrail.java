package dev.ledge.editor.preview;

import dev.ledge.editor.analysis.play.Retake;
import dev.ledge.editor.analysis.play.Trail;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.render.Figure;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;

/** Keeps each level's last run in the viewport, and plays its keys again in the background whenever the level is edited. */
@SuppressWarnings("ReferenceEquality") // Runs are told apart, and an unedited level known, by identity.
public final class GhostTrail {
    private static final double GHOST_OPACITY = 0.4;

    /** The least ticks, and player's widths, from one ghost to the next. */
    private static final int GHOST_TICKS = 15;

    private static final double GHOST_GAP = 2;

    /** How long a run is played again, in nanoseconds, before a newer edit may cut it short. */
    private static final long PATIENCE = 100_000_000;

    private final Preview preview;
    private final Viewport viewport;
    private final Workspace workspace;
    private final LatestWork work;
    private final BooleanProperty shown = new SimpleBooleanProperty(true);
    private final Map<OpenLevel, Run> finished = new WeakHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();

    /** The session that was last seen. */
    private @Nullable PlaySession session;

    /** What has been asked for, and the latest answer for that run. */
    private @Nullable Retake retaken;

    private @Nullable Level retakenOn;
    private @Nullable Trail bent;

    /** A run, and the path by which it knows one of its levels. */
    private record Run(Trail trail, Retake retake, String path) {
        static Run of(PlaySession session, String path) {
            return new Run(session.recording().trail(), session.recording().retake(), path);
        }
    }

    public GhostTrail(Preview preview, Viewport viewport, Workspace workspace, Executor background) {
        this.preview = preview;
        this.viewport = viewport;
        this.workspace = workspace;
        work = new LatestWork(background);
        preview.onChange(this::followSession);
        preview.pausedProperty().addListener((property, was, is) -> update());
        workspace.onChange(this::update);
        shown.addListener((property, was, is) -> {
            update();
            viewport.redraw();
        });
        viewport.addPainting(this::paint);
    }

    public BooleanProperty shownProperty() {
        return shown;
    }

    /** Runs the listener when a run comes or goes, and when its trail has bent. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The keys of the run that is being played, or else of the last on the level in front. */
    public Optional<Retake> retake() {
        return run().map(Run::retake);
    }

    /** The levels of that run, with the one in front as it is now. */
    public Optional<Campaign> levels() {
        return run().flatMap(run ->
                workspace.current().map(level -> run.retake().levels().with(run.path(), level.scene())));
    }

    /** The way that those keys take through the level as it is now. */
    public Optional<Trail> trail() {
        return Optional.ofNullable(bent).or(this::asPlayed);
    }

    /** The way that the player took. */
    public Optional<Trail> asPlayed() {
        return session != null ? Optional.of(session.recording().trail()) : run().map(Run::trail);
    }

    /** Forgets the last run on the level in front. */
    public void clear() {
        workspace.current().ifPresent(finished::remove);
        update();
        changed();
    }

    /** What the run calls the level in front. */
    private String path() {
        return session != null
                ? session.game().journey().path()
                : run().map(Run::path).orElse("");
    }

    private Optional<Run> run() {
        return session != null
                ? Optional.of(Run.of(session, path()))
                : workspace.current().map(finished::get);
    }

    /** A run in which no key was pressed leaves the earlier trail. */
    private void followSession() {
        PlaySession now = preview.session().orElse(null);
        if (now != session) {
            PlaySession ended = session;
            if (ended != null && ended.recording().hasKeys()) {
                ended.itinerary().tabs().forEach((path, level) -> finished.put(level, Run.of(ended, path)));
            }
            session = now;
            changed();
        }
        update();
    }

    private void update() {
        if (session != null && session.itinerary().isTurning()) {
            return;
        }
        boolean running = session != null
                && !preview.pausedProperty().get()
                && !session.recording().isSettled();
        Retake retake = running || !shown.get() ? null : retake().orElse(null);
        Level scene = retake == null
                ? null
                : workspace.current().map(OpenLevel::scene).orElse(null);
        if (retake == retaken && scene == retakenOn) {
            return;
        }
        Campaign levels = retake == null ? null : levels().orElse(null);
        boolean edited = retake != null && levels != null && !levels.agreesWith(retake.levels());
        if (retake != retaken || !edited) {
            work.cancel();
            bent = null;
            changed();
        }
        retaken = retake;
        retakenOn = scene;
        if (retake != null && levels != null && edited) {
            work.submit(
                    overtaken -> {
                        long began = System.nanoTime();
                        return retake.trailOn(
                                levels, () -> overtaken.getAsBoolean() && System.nanoTime() - began > PATIENCE);
                    },
                    trail -> {
                        bent = trail;
                        changed();
                    });
        }
    }

    private void changed() {
        viewport.redraw();
        listeners.forEach(Runnable::run);
    }

    private void paint(OpenLevel level, GraphicsContext graphics, Renderer renderer, View view) {
        Trail real = shown.get() && !preview.seat().covers().get() ? asPlayed().orElse(null) : null;
        if (real == null || real.look().isEmpty()) {
            return;
        }
        Pen pen = new Pen(graphics, view);
        String path = path();
        Trail now = bent == null || bent.look().isEmpty() ? real : bent;
        int split = now != real ? now.first() : session == null ? real.last() : session.position();
        pen.line(real, path, split, real.last(), Pen.PAST, true);
        if (session == null || now != real) {
            paintGhosts(now, path, renderer, view);
        }
        pen.line(real, path, real.first(), split, Pen.TRAIL, false);
        if (now != real) {
            pen.line(now, path, now.first(), now.last(), Pen.TRAIL, false);
        }
        if (now.ending().status() != Status.PLAYING && now.passes(path, now.last())) {
            Box end = now.boxAt(now.last());
            pen.caption(
                    new Vec(
                            end.centre().x(),
                            Math.min(end.y(), level.scene().bounds().bottom() - end.height())),
                    now.ending().status() == Status.WON ? "Won" : "Lost",
                    Pen.TRAIL);
        }
    }

    /** Where the run passes a place again and again, only the latest pass gets a ghost. */
    private static void paintGhosts(Trail trail, String path, Renderer renderer, View view) {
        Look look = trail.look().orElseThrow();
        List<Box> taken = new ArrayList<>();
        for (int tick = trail.last();
                tick > trail.first();
                tick -= tick == trail.last() && tick % GHOST_TICKS != 0 ? tick % GHOST_TICKS : GHOST_TICKS) {
            Box box = trail.boxAt(tick);
            if (trail.passes(path, tick)
                    && box.touches(view.visible())
                    && taken.stream().noneMatch(box::overlaps)) {
                taken.add(box.grown((GHOST_GAP - 1) * box.width()));
                renderer.drawFigure(
                        new Figure(
                                look,
                                box,
                                GHOST_OPACITY,
                                "",
                                0,
                                trail.at(tick - 1).x() > trail.at(tick).x()),
                        view);
            }
        }
    }
}
