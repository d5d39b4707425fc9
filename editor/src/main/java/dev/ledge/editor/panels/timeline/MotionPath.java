package dev.ledge.editor.panels.timeline;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Gizmo;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Draws in the level view where the selected objects go: a path whose keys can be dragged, and onion skins. */
final class MotionPath implements Gizmo {
    /** With more objects selected, the marks would hide the level. */
    private static final int MOST_OBJECTS = 24;

    private static final int SAMPLES = 240;

    /** How near a key the mouse must be, and how far it must go to drag it, in screen pixels. */
    private static final double REACH = 7;

    private static final double THRESHOLD = 3;

    private static final int SKINS_EACH_WAY = 3;
    private static final double SECONDS_BETWEEN_SKINS = 0.2;

    final BooleanProperty showsPaths = new SimpleBooleanProperty(true);
    final BooleanProperty showsSkins = new SimpleBooleanProperty();

    /** Whether the panel is in view; there are no marks while it is not. */
    final BooleanProperty active = new SimpleBooleanProperty();

    private final TimelineSession session;

    MotionPath(TimelineSession session) {
        this.session = session;
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        for (LevelObject object : animated(level)) {
            DoubleFunction<Props> motion = session.motionOf(object);
            if (showsSkins.get()) {
                paintSkins(level, object, motion, overlay);
            }
            List<Double> frames = keyFrames(object);
            if (frames.size() > 1) {
                double first = frames.get(0);
                double span = frames.get(frames.size() - 1) - first;
                overlay.line(Stream.concat(
                                frames.stream(), IntStream.range(1, SAMPLES).mapToObj(i -> first + span * i / SAMPLES))
                        .sorted()
                        .map(frame -> centre(motion, frame))
                        .toList());
                frames.forEach(frame -> overlay.point(centre(motion, frame), true));
            }
        }
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        for (LevelObject object : animated(level)) {
            DoubleFunction<Props> motion = session.motionOf(object);
            List<Double> frames = keyFrames(object);
            // The key under the middle of the object itself is left to the tool, so that the object can be dragged.
            Vec own = level.shownBox(object).centre();
            Optional<Double> grabbed = frames.stream()
                    .filter(frame -> centre(motion, frame).minus(pointer.at()).length() * pointer.zoom() <= REACH
                            && !centre(motion, frame).equals(own))
                    .min(Comparator.comparingDouble(frame -> Math.abs(frame - session.frame())));
            if (frames.size() > 1
                    && grabbed.isPresent()
                    && Picker.editable(level).contains(object)) {
                return drag(object.id(), grabbed.get(), ObjectProperties.box(motion.apply(grabbed.get())), pointer);
            }
        }
        return null;
    }

    private Drag drag(String id, double frame, Box from, Pointer press) {
        return new Drag() {
            private @Nullable Vec by;

            @Override
            public void move(Pointer pointer) {
                Vec way = pointer.at().minus(press.at());
                if (by != null || way.length() * pointer.zoom() > THRESHOLD) {
                    Vec snapped = new Vec(snap(from.x(), way.x(), pointer), snap(from.y(), way.y(), pointer));
                    by = snapped;
                    session.preview(timeline -> session.keyer().moveAt(timeline, id, frame, snapped));
                }
            }

            @Override
            public void release(Pointer pointer) {
                Vec way = by;
                if (way == null) {
                    session.scrub(frame);
                } else {
                    session.editKeys("Move key", timeline -> session.keyer().moveAt(timeline, id, frame, way));
                }
            }

            @Override
            public void paint(Overlay overlay) {
                Box box = from.moved(requireNonNullElse(by, Vec.ZERO));
                overlay.highlight(box);
                overlay.caption(
                        box,
                        "Frame " + Names.number(frame) + ": " + Names.number(Math.rint(box.x())) + ", "
                                + Names.number(Math.rint(box.y())));
            }
        };
    }

    /** The way that puts an edge on the grid; none along an axis on which the mouse has only trembled. */
    private static double snap(double edge, double way, Pointer pointer) {
        double step = pointer.snap().step();
        return Math.abs(way) * pointer.zoom() <= THRESHOLD ? 0 : Math.rint((edge + way) / step) * step - edge;
    }

    private void paintSkins(OpenLevel level, LevelObject object, DoubleFunction<Props> motion, Overlay overlay) {
        double gap = Math.max(
                1,
                Math.rint(SECONDS_BETWEEN_SKINS
                        * Timeline.FPS.get(session.timeline().orElseThrow().props())));
        for (int away = SKINS_EACH_WAY; away > 0; away--) {
            for (double frame : new double[] {session.frame() - away * gap, session.frame() + away * gap}) {
                if (frame >= 0 && frame <= session.length()) {
                    Props posed = motion.apply(frame);
                    overlay.skin(
                            level.catalog().look(object.kind(), posed),
                            ObjectProperties.box(posed),
                            0.55 - 0.13 * away);
                }
            }
        }
    }

    private List<LevelObject> animated(OpenLevel level) {
        if (!active.get()
                || level.selection().objects().size() > MOST_OBJECTS
                || !session.level().equals(Optional.of(level))) {
            return List.of();
        }
        return level.selectedObjects().stream()
                .filter(object ->
                        !session.tracksOf(Track.Scope.OBJECT, object.id()).isEmpty())
                .toList();
    }

    /** The frames at which either half of the object's position has a key; none while paths are hidden. */
    private List<Double> keyFrames(LevelObject object) {
        return session.tracksOf(Track.Scope.OBJECT, object.id()).stream()
                .map(session.timeline().orElseThrow().tracks()::get)
                .filter(track -> showsPaths.get()
                        && List.of(ObjectProperties.X.name(), ObjectProperties.Y.name())
                                .contains(track.property()))
                .flatMap(track -> track.keys().stream())
                .map(Track.FRAME::get)
                .distinct()
                .sorted()
                .toList();
    }

    private static Vec centre(DoubleFunction<Props> motion, double frame) {
        return ObjectProperties.box(motion.apply(frame)).centre();
    }
}
