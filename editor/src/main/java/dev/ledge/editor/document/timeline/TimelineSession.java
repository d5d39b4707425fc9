package dev.ledge.editor.document.timeline;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Posing;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.animation.Poser;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The timeline that is being edited, its playhead and its selected keys. None of this is part of the document. Use it
 * on the JavaFX thread.
 */
public final class TimelineSession {
    private final Workspace workspace;
    private final Poser poser = new Poser(Behaviours.SCHEMA);
    private final Keyer keyer = new Keyer(this);
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<OpenLevel, TimelineRef> lastChosen = new WeakHashMap<>();
    private final Posing posing = new Posing() {
        @Override
        public Level pose(Level scene) {
            return poser.pose(scene, TimelineSession.this::frameOf);
        }

        @Override
        public Optional<Project> asKeys(Level before, Level after) {
            return keyer.asKeys(before, after);
        }
    };
    private @Nullable OpenLevel level;
    private @Nullable TimelineRef chosen;
    private @Nullable Timeline timeline;
    private Set<KeyRef> selected = Set.of();

    /** Whether the selection is that of a drag's preview, and so fits the timeline only until that ends. */
    private boolean previewing;

    private double length;
    private double frame;
    private double seconds;
    private boolean posed;
    private boolean autoKey;
    private boolean withOthers = true;

    public TimelineSession(Workspace workspace) {
        this.workspace = workspace;
        workspace.onChange(this::follow);
        follow();
    }

    /** Runs the listener after every change to the playhead, to the selection or to what is open. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Keyer keyer() {
        return keyer;
    }

    public Optional<OpenLevel> level() {
        return Optional.ofNullable(level);
    }

    public Optional<TimelineRef> chosen() {
        return Optional.ofNullable(chosen);
    }

    /** The chosen timeline as it is shown, a drag in progress included. */
    public Optional<Timeline> timeline() {
        return Optional.ofNullable(timeline);
    }

    public boolean isOfKind() {
        return chosen != null && chosen.isOfKind();
    }

    /** The chosen timeline's length in frames. */
    public double length() {
        return length;
    }

    public double frame() {
        return frame;
    }

    /** How long after the start of play the playhead's frame is reached. */
    public double seconds() {
        return seconds;
    }

    /** Whether the level is shown as it is at the playhead, and not at rest. */
    public boolean isPosed() {
        return posed;
    }

    /** Whether every edit of a property that can be animated sets a key. */
    public boolean autoKeys() {
        return autoKey;
    }

    /** Whether the other autoplaying timelines are posed too, at the same time from the start of play. */
    public boolean posesOthers() {
        return withOthers;
    }

    public Set<KeyRef> selected() {
        return selected;
    }

    /** A track of the level in front, ready to play; empty if it cannot be. */
    public Optional<Channel> channel(Track track) {
        return level().flatMap(open -> poser.channel(track, open.scene()));
    }

    /** What a track animates; empty for events, and for a property that is not known. */
    public Optional<Animatable> propertyOf(Track track) {
        return level().filter(open -> !track.isEvents())
                .flatMap(open ->
                        Animatable.find(Animatable.sectionsFor(track, open.scene(), Behaviours.SCHEMA), track.path()));
    }

    /** Whether the chosen timeline can have tracks for this object or layer, or for the level. */
    public boolean canAnimate(Track.Scope scope, String id) {
        if (level == null || chosen == null || !chosen.isOfKind()) {
            return chosen != null;
        }
        LevelObject object = scope == Track.Scope.OBJECT ? level.scene().object(id) : null;
        return object != null && level.catalog().isA(object.kind(), chosen.kind());
    }

    /** An object as the chosen timeline alone has it at any frame, with its kind's properties resolved. */
    public DoubleFunction<Props> motionOf(LevelObject object) {
        Catalog catalog = requireNonNull(level).catalog();
        return motionOf(Track.Scope.OBJECT, object.id(), catalog.resolve(object));
    }

    /** The resolved properties of an object, a layer or the level as the chosen timeline alone has them at any frame. */
    public DoubleFunction<Props> motionOf(Track.Scope scope, String id, Props resolved) {
        boolean relative = isOfKind();
        Catalog catalog = requireNonNull(level).catalog();
        List<Channel> channels = tracksOf(scope, id).stream()
                .flatMap(index -> channel(requireNonNull(timeline).tracks().get(index)).stream())
                .filter(channel -> channel.appliesTo(resolved))
                .toList();
        return at -> {
            Props props = resolved;
            for (Channel channel : channels) {
                props = channel.setIn(props, relative ? channel.at(at, catalog, resolved) : channel.at(at, catalog));
            }
            return props;
        };
    }

    /** The indices of the chosen timeline's tracks that animate an object, a layer or the level. */
    public List<Integer> tracksOf(Track.Scope scope, String id) {
        List<Track> tracks = timeline != null && canAnimate(scope, id) ? timeline.tracks() : List.of();
        return IntStream.range(0, tracks.size())
                .filter(i ->
                        tracks.get(i).animates(scope, isOfKind() ? tracks.get(i).target() : id))
                .boxed()
                .toList();
    }

    public void choose(TimelineRef ref) {
        if (!ref.equals(chosen)) {
            chosen = ref;
            selected = Set.of();
            frame = 0;
            seconds = 0;
            repose();
        }
    }

    /** Moves the playhead, and poses the level there. */
    public void scrub(double newFrame) {
        double rate = timeline()
                .map(shown -> Timeline.FPS.get(shown.props()) * Timeline.SPEED.get(shown.props()))
                .orElse(0.0);
        scrub(newFrame, rate > 0 ? Math.max(0, newFrame) / rate : 0);
    }

    /** Moves the playhead to a frame that is reached so long after the start of play. */
    public void scrub(double newFrame, double time) {
        frame = Math.max(0, Math.min(Property.LIMIT, newFrame)) + 0.0;
        seconds = time;
        posed = true;
        repose();
    }

    /** Shows the level as its file states it, where edits are plain edits again. */
    public void rest() {
        leavePose();
        repose();
    }

    public void setAutoKey(boolean on) {
        autoKey = on;
        posed |= on;
        repose();
    }

    public void setPosesOthers(boolean on) {
        withOthers = on;
        repose();
    }

    public void select(Set<KeyRef> keys) {
        selected = Collections.unmodifiableSet(new HashSet<>(keys));
        announce();
    }

    /** Adds a timeline that plays to and fro from the start of the level, and chooses it. */
    public void create(String kind) {
        level().ifPresent(open -> {
            TimelineRef ref = TimelineRef.fresh(open, kind, "Timeline");
            write("New timeline", ref, blank(ref));
        });
    }

    /** Adds, replaces or with null deletes a timeline in one undo step, and chooses what it leaves. */
    public void write(String label, TimelineRef ref, @Nullable Timeline result) {
        level().ifPresent(open -> {
            if (result != null && !ref.equals(chosen)) {
                selected = Set.of();
            }
            chosen = result == null ? chosen : new TimelineRef(ref.kind(), result.id());
            open.editProject(label, project -> ref.write(open, result));
        });
    }

    /** Changes the chosen timeline in one undo step. */
    public void edit(String label, UnaryOperator<Timeline> edit) {
        stored().ifPresent(before -> write(label, requireNonNull(chosen), edit.apply(before)));
    }

    /** Changes keys of the chosen timeline in one undo step, and selects those that the edit says. */
    public void editKeys(String label, Function<Timeline, KeyEdits.Result> edit) {
        stored().map(edit).ifPresent(result -> {
            selected = result.keys();
            write(label, requireNonNull(chosen), result.timeline());
        });
    }

    /** Shows what an edit would do, without making it. {@link OpenLevel#endPreview} takes it back. */
    public void preview(Function<Timeline, KeyEdits.Result> edit) {
        stored().map(edit).ifPresent(result -> {
            OpenLevel open = requireNonNull(level);
            selected = result.keys();
            previewing = true;
            open.show(requireNonNull(chosen).write(open, result.timeline()));
            previewing = false;
        });
    }

    static Timeline blank(TimelineRef ref) {
        return new Timeline(
                ref.id(),
                Timeline.AUTOPLAY.set(
                        Timeline.LOOP.set(Timeline.FPS.set(Props.EMPTY, Timeline.FPS.fallback()), "pingpong"), true),
                List.of());
    }

    /** The chosen timeline as the document has it. */
    Optional<Timeline> stored() {
        return level().flatMap(open -> chosen().flatMap(ref -> ref.storedIn(open)));
    }

    private OptionalDouble frameOf(String kind, Timeline other) {
        if (level != null
                && chosen != null
                && other.id().equals(chosen.id())
                && level.catalog().isA(kind, chosen.kind())) {
            return OptionalDouble.of(frame);
        }
        return withOthers ? Poser.after(seconds).frameOf(kind, other) : OptionalDouble.empty();
    }

    private void follow() {
        OpenLevel current = workspace.current().orElse(null);
        if (current != level) {
            level().ifPresent(left -> left.pose(null));
            level = current;
            chosen = lastChosen.get(current);
            selected = Set.of();
            leavePose();
        }
        TimelineRef before = chosen;
        if (current == null) {
            chosen = null;
        } else if (chosen == null || chosen.shownIn(current).isEmpty()) {
            chosen = TimelineRef.allIn(current).stream().findFirst().orElse(null);
        }
        if (!Objects.equals(before, chosen)) {
            selected = Set.of();
            rest();
        } else {
            read();
            announce();
        }
    }

    private void leavePose() {
        posed = false;
        autoKey = false;
        frame = 0;
        seconds = 0;
    }

    private void repose() {
        read();
        level().ifPresent(open -> open.pose(posed && timeline != null ? posing : null));
        announce();
    }

    private void read() {
        Timeline shown = level().flatMap(open -> chosen().flatMap(ref -> ref.shownIn(open)))
                .orElse(null);
        if (level != null && chosen != null) {
            lastChosen.put(level, chosen);
        }
        if (!Objects.equals(shown, timeline)) {
            timeline = shown;
            length = shown == null ? 0 : shown.length();
            if (!previewing) {
                selected = shown == null
                        ? Set.of()
                        : KeyEdits.tracksOf(selected).stream()
                                .filter(track -> track < shown.tracks().size())
                                .flatMap(track -> KeyRef.allOn(shown, track))
                                .filter(selected::contains)
                                .collect(Collectors.toSet());
            }
        }
    }

    private void announce() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
