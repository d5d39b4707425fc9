package dev.ledge.editor.document.kinds;

import dev.ledge.editor.document.Lens;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows a kind's parts as the objects of a layer, over the level, which is faded and locked. An edit of that layer is an
 * edit of the kind, so its objects follow at once.
 */
public final class PartsLens implements Lens {
    /** The id of the layer that the parts are on. */
    public static final String LAYER = "(parts)";

    private static final double FADE = 0.4;

    private final String kind;
    private final Vec origin;
    private final boolean shared;
    private final Listener listener;
    private @Nullable Project viewed;
    private @Nullable Level view;

    /** Hears of the edits that are more than a change of the kind's list. */
    public interface Listener {
        /** An edit was left unmade. */
        void refused(String reason);

        /** An edit would give a part another id. It was left unmade, since it must reach every level. */
        void wantsRename(String from, String to);
    }

    /** Makes a lens that puts the top left of the kind's box at {@code origin}. See {@link Kinds} for {@code shared}. */
    public PartsLens(String kind, Vec origin, boolean shared, Listener listener) {
        this.kind = kind;
        this.origin = origin;
        this.shared = shared;
        this.listener = listener;
    }

    public String kind() {
        return kind;
    }

    public Vec origin() {
        return origin;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The same project needs no comparing.
    public Level view(Project project, String key) {
        if (view == null || project != viewed) {
            viewed = project;
            view = viewOf(new Kinds(project, key, shared));
        }
        return view;
    }

    @Override
    public Project put(Project project, String key, Level edited) {
        Kinds kinds = new Kinds(project, key, shared);
        Level before = view(project, key);
        if (!(edited.layer(LAYER) instanceof ObjectLayer layer && before.layer(LAYER) instanceof ObjectLayer was)
                || !backdrop(edited).equals(backdrop(before))
                || !layer.props().equals(was.props())) {
            listener.refused("Only the parts of “" + kind + "” can be changed until you press Done.");
            return project;
        }
        List<String> gone = idsOnlyIn(was, layer);
        List<String> come = idsOnlyIn(layer, was);
        if (gone.size() == 1
                && come.size() == 1
                && isSamePart(was.objects().find(gone.get(0)), layer.objects().find(come.get(0)))) {
            listener.wantsRename(gone.get(0), come.get(0));
            return project;
        }
        Set<String> ids = layer.objects().stream().map(LevelObject::id).collect(Collectors.toSet());
        Optional<String> objection = edited.timelines().stream()
                .flatMap(timeline -> PartTimelines.objection(timeline, ids).stream())
                .findFirst();
        if (objection.isPresent()) {
            listener.refused(objection.get());
            return project;
        }
        Kinds outside = kinds.withLevel(kinds.level().withProps(edited.props()).withDefinitions(edited.definitions()));
        Kinds after = layer.objects().equals(was.objects())
                        && edited.timelines().equals(before.timelines())
                ? outside
                : withParts(
                        outside,
                        PartTimelines.dealt(edited.timelines(), List.copyOf(layer.objects()), outside.catalog()));
        Optional<String> fault = after.faultSince(kinds);
        fault.ifPresent(listener::refused);
        return fault.isPresent()
                ? project
                : (gone.isEmpty() ? after : Unpacking.withoutLostTracks(kinds, after)).project();
    }

    private Level viewOf(Kinds kinds) {
        Catalog catalog = kinds.catalog();
        List<LevelObject> parts = Parts.statedIn(catalog.kind(kind)).stream()
                .map(part -> moved(part, origin))
                .toList();
        Stream<Layer> faded = kinds.level().layers().stream()
                .map(layer -> withoutNamesakes(layer, parts))
                .map(layer -> layer.withProps(Layer.OPACITY.set(
                        Layer.LOCKED.set(layer.props(), true), Layer.OPACITY.get(layer.props()) * FADE)));
        Layer front = new ObjectLayer(
                LAYER,
                Layer.NAME.set(Props.EMPTY, "Parts of " + kind),
                ObjectList.of(parts.stream().map(PartTimelines::bare).toList()));
        return kinds.level()
                .withTimelines(PartTimelines.gathered(parts, catalog))
                .withLayers(Stream.concat(faded, Stream.of(front)).toList());
    }

    /** The kind's box follows its parts to the right and down, unless it has a picture or a body that fills it. */
    private Kinds withParts(Kinds kinds, List<LevelObject> shown) {
        Catalog catalog = kinds.catalog();
        List<LevelObject> parts =
                shown.stream().map(part -> moved(part, origin.times(-1))).toList();
        Props entry = Parts.with(kinds.stated(kind), parts);
        Props resolved = catalog.kind(kind);
        boolean bare = ObjectProperties.SPRITE.get(resolved).isEmpty()
                && ObjectProperties.FILL.get(resolved).isEmpty()
                && !BodyProperties.SECTION.isIn(resolved);
        Box box = ObjectEdits.bounds(catalog, parts).orElse(null);
        return kinds.with(
                kind,
                bare && box != null && box.right() >= 1 && box.bottom() >= 1
                        ? ObjectProperties.HEIGHT.set(
                                ObjectProperties.WIDTH.set(entry, tidy(box.right())), tidy(box.bottom()))
                        : entry);
    }

    private static Layer withoutNamesakes(Layer layer, List<LevelObject> parts) {
        return layer instanceof ObjectLayer holder
                        && parts.stream().anyMatch(part -> holder.objects().find(part.id()) != null)
                ? holder.withObjects(holder.objects()
                        .without(parts.stream().map(LevelObject::id).toList()))
                : layer;
    }

    private static List<Layer> backdrop(Level level) {
        return level.layers().stream()
                .filter(layer -> !layer.id().equals(LAYER))
                .toList();
    }

    private static List<String> idsOnlyIn(ObjectLayer layer, ObjectLayer other) {
        return layer.objects().stream()
                .map(LevelObject::id)
                .filter(id -> other.objects().find(id) == null)
                .toList();
    }

    private static boolean isSamePart(@Nullable LevelObject a, @Nullable LevelObject b) {
        return a != null
                && b != null
                && a.kind().equals(b.kind())
                && ObjectProperties.box(a.props()).equals(ObjectProperties.box(b.props()));
    }

    private static LevelObject moved(LevelObject part, Vec by) {
        Props props = part.props();
        return part.withProps(ObjectProperties.Y.set(
                ObjectProperties.X.set(props, tidy(ObjectProperties.X.get(props) + by.x())),
                tidy(ObjectProperties.Y.get(props) + by.y())));
    }

    /** To a millionth of a pixel, so that the way there and back leaves no rounding noise. */
    static double tidy(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
