package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Brings the edits of a level into its running game, at a cost that follows what was edited. What it does to entities is
 * ordinary state, so snapshots from before and after an edit restore alike. Edits that reach deeper than that, such as
 * those of kinds and timelines, are left to a {@link Succession}.
 */
@SuppressWarnings("ReferenceEquality") // What has not been edited is the same instance.
final class Reviser {
    /** With more objects changed than this, making the game anew is the quicker way. */
    private static final int MOST_OBJECTS = 1000;

    private static final int MOST_CHUNKS = 8;

    private final Game game;
    private @Nullable Revision revision;

    /**
     * How far a game has followed the edits of its level.
     *
     * @param level the version whose objects, layers and properties it has taken, as far as it could
     * @param whole whether it has taken every edit so far
     */
    record Revision(Level level, boolean whole) {}

    /** An object and its place in the drawing order. */
    private record Slot(LevelObject object, int layer, int order) {}

    Reviser(Game game) {
        this.game = game;
    }

    /** What play has changed in some properties, with what an edit has changed over it. */
    static Props merge(Props before, Props played, Props edited) {
        if (played == before) {
            return edited;
        }
        Map<String, Value> merged = edited.toMap();
        played.forEach((key, value) -> {
            if (value instanceof Props part
                    && before.get(key) instanceof Props was
                    && edited.get(key) instanceof Props is) {
                merged.put(key, merge(was, part, is));
            } else if (Objects.equals(before.get(key), edited.get(key))) {
                merged.put(key, value);
            }
        });
        Props result = Props.of(merged);
        return result.equals(edited) ? edited : result;
    }

    /** The paths of the properties that a level's timelines animate, by the ids of the objects. */
    static Map<String, Set<String>> animated(Level level) {
        return level.timelines().stream()
                .flatMap(timeline -> timeline.tracks().stream())
                .filter(track -> track.scope() == Track.Scope.OBJECT)
                .collect(Collectors.groupingBy(Track::target, Collectors.mapping(Track::property, Collectors.toSet())));
    }

    @Nullable
    Revision revision() {
        return revision;
    }

    /** The resolved properties that the level, as revised, gives an entity. */
    Props stated(Entity entity) {
        LevelObject object = revision == null ? null : revision.level().object(entity.id());
        if (object == null || object.equals(entity.object)) {
            return entity.initial;
        }
        boolean followed = isPlain(object)
                && isPlain(entity.object)
                && !animated(game.level()).containsKey(entity.id());
        return followed ? resolve(object) : entity.initial;
    }

    /** Call before the rest of the state is restored. */
    void restore(@Nullable Revision saved) {
        if (saved != revision) {
            revision = saved;
            game.staging.rebase(stageOf(saved == null ? game.level() : saved.level()));
        }
    }

    /** Says whether the game now has every edit. */
    boolean revise(Level edited) {
        Revision last = revision == null ? new Revision(game.level(), true) : revision;
        if (edited == last.level()) {
            return last.whole();
        }
        Map<String, Slot> before = new LinkedHashMap<>();
        Map<String, Slot> after = new LinkedHashMap<>();
        if (!compare(last.level(), edited, before, after) || Math.max(before.size(), after.size()) > MOST_OBJECTS) {
            revision = new Revision(last.level(), false);
            return false;
        }
        boolean whole = last.whole() && hasSameMakings(last.level(), edited);
        game.staging.rebase(stageOf(edited));
        Set<String> animated = animated(game.level()).keySet();
        for (Slot was : before.values()) {
            whole &= !animated.contains(was.object().id())
                    && follow(was, after.get(was.object().id()));
        }
        for (Slot is : after.values()) {
            if (!before.containsKey(is.object().id())) {
                whole = false;
                add(is);
            }
        }
        revision = new Revision(edited, whole);
        return whole;
    }

    /** Collects the objects that differ; false if the layers themselves do. */
    private boolean compare(Level old, Level edited, Map<String, Slot> before, Map<String, Slot> after) {
        if (old.layers().size() != edited.layers().size()) {
            return false;
        }
        for (int i = 0; i < old.layers().size(); i++) {
            int index = i;
            Layer was = old.layers().get(i);
            Layer is = edited.layers().get(i);
            if (!was.id().equals(is.id()) || was.getClass() != is.getClass()) {
                return false;
            }
            if (was instanceof ObjectLayer earlier && is instanceof ObjectLayer later) {
                later.objects().compareWith(earlier.objects(), (order, gone, come) -> {
                    if (gone != null) {
                        before.put(gone.id(), new Slot(gone, index, order));
                    }
                    if (come != null) {
                        after.put(come.id(), new Slot(come, index, order));
                    }
                });
            } else if (was instanceof TileLayer earlier && is instanceof TileLayer later) {
                List<CellArea> chunks = new ArrayList<>();
                later.grid().compareWith(earlier.grid(), chunks::add);
                if (chunks.size() > MOST_CHUNKS) {
                    return false;
                }
                bodiesIn(earlier, chunks).forEach(body -> before.put(body.id(), new Slot(body, index, 0)));
                bodiesIn(later, chunks).forEach(body -> after.put(body.id(), new Slot(body, index, 0)));
            }
        }
        List<String> alike = before.keySet().stream()
                .filter(id -> Objects.equals(before.get(id), after.get(id)))
                .toList();
        alike.forEach(before::remove);
        alike.forEach(after::remove);
        return true;
    }

    /** A ladder that leaves these chunks comes out cut short, which is one reason why tiles never count as wholly taken. */
    private List<LevelObject> bodiesIn(TileLayer layer, List<CellArea> chunks) {
        if (chunks.isEmpty()) {
            return List.of();
        }
        TileGrid.Edit part = TileGrid.EMPTY.edit();
        chunks.forEach(chunk -> layer.grid().forEach(chunk, part::set));
        return TileBodies.of(layer.withGrid(part.done()), game.catalog().definitions());
    }

    /** Whether the two agree in all that a game reads only once, when it is made. */
    private static boolean hasSameMakings(Level old, Level edited) {
        return old.definitions()
                        .withPalettes(Map.of())
                        .equals(edited.definitions().withPalettes(Map.of()))
                && old.timelines().equals(edited.timelines())
                && old.bounds().equals(edited.bounds())
                && old.tileLayers().equals(edited.tileLayers())
                && PlayProperties.PHYSICS.in(old.props()).equals(PlayProperties.PHYSICS.in(edited.props()))
                && old.props().child(Groups.SETTINGS).equals(edited.props().child(Groups.SETTINGS));
    }

    /** Entities were made from the kinds and sprites that the game began with, so those stay. */
    private Level stageOf(Level edited) {
        return edited.withDefinitions(
                game.level().definitions().withPalettes(edited.definitions().palettes()));
    }

    /** Changes or removes the entity of an object; says whether that was all there is to do. */
    private boolean follow(Slot was, @Nullable Slot is) {
        Entity entity = game.cast.standingFor(was.object().id());
        if (entity == null || !isPlain(was.object())) {
            return false;
        }
        if (is == null) {
            entity.erase();
            return false;
        }
        if (!isPlain(is.object()) || !is.object().kind().equals(entity.kind())) {
            return false;
        }
        Props before = resolve(was.object());
        Props after = resolve(is.object());
        Vec displacement = new Vec(entity.x(), entity.y())
                .minus(ObjectProperties.box(entity.props()).topLeft());
        entity.restate(merge(before, entity.props(), after));
        Vec home = ObjectProperties.box(after).topLeft();
        if (!home.equals(ObjectProperties.box(before).topLeft())) {
            entity.teleport(home.x() + displacement.x(), home.y() + displacement.y());
        }
        return was.layer() == is.layer() && was.order() == is.order();
    }

    private void add(Slot slot) {
        String kind = slot.object().kind();
        if ((game.catalog().hasKind(kind) || kind.equals(TileBodies.KIND)) && isPlain(slot.object())) {
            game.cast.place(slot.object(), slot.layer());
        }
    }

    /** Whether all that the object does follows from its entity's properties, whenever they are set. */
    private boolean isPlain(LevelObject object) {
        Props resolved = resolve(object);
        return !resolved.has(Timeline.OF_KIND)
                && !resolved.has(Rule.KEY)
                && !PathFollower.SETTINGS.isIn(resolved)
                && !Parts.has(game.catalog(), object)
                && !resolved.has(Nesting.PARENT.name())
                && !Nesting.isGroup(game.catalog(), object);
    }

    private Props resolve(LevelObject object) {
        return Groups.resolve(game.catalog(), game.level().props(), object);
    }
}
