package dev.ledge.editor.analysis;

import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the objects that stand where a designer is unlikely to want them. */
final class PlacementCheck {
    /** The behaviours of what a player must be able to touch. */
    private static final List<String> TOUCHED = List.of("collectible", "key", "exit", "checkpoint");

    private static final String PLAYER = "player";

    private final Level scene;
    private final Catalog catalog;
    private final Solids solids;
    private final Walks walks;

    PlacementCheck(Level scene, Catalog catalog, Solids solids) {
        this.scene = scene;
        this.catalog = catalog;
        this.solids = solids;
        walks = new Walks(solids, scene.bounds());
    }

    /** What is wrong with where an object or a part is. Only an object is offered cures: a part is its kind's. */
    Optional<Fault> check(String id, Props resolved, Place place) {
        return outside(resolved)
                .or(() -> buried(resolved))
                .or(() -> walksOff(resolved))
                .map(trouble -> {
                    Subject subject = Subject.root("the level").object(id, place);
                    subject.warning(place, trouble.predicate());
                    return new Fault(
                            subject.findings().get(0),
                            trouble.place(),
                            scene.object(id) == null
                                    ? List.of()
                                    : trouble.cures().stream()
                                            .map(cure -> cure.apply(id))
                                            .toList());
                });
    }

    /** Adds a player on the leftmost ground that has room for one, or else in the middle of the level. */
    Fault.Fix addingPlayer() {
        Box size = ObjectProperties.box(catalog.kind(PLAYER));
        Box level = scene.bounds();
        Box box = DoubleStream.iterate(
                        size.width(),
                        x -> x + size.width()
                                < Math.min(level.right(), scene.viewport().x()),
                        x -> x + size.width())
                .boxed()
                .flatMap(x -> DoubleStream.of(level.bottom() - scene.viewport().y() / 2, 0)
                        .boxed()
                        .flatMap(y -> walks.landing(size.moved(new Vec(x, Math.max(0, y)))).stream()))
                .filter(standing ->
                        standing.y() >= 0 && solids.wallsIn(standing).isEmpty())
                .findFirst()
                .orElse(size.moved(level.centre().minus(size.centre())));
        return new Fault.Fix(
                "Add a player",
                before -> ObjectEdits.add(
                        before,
                        before.objectLayers().stream()
                                .filter(LayerEdits::isOpen)
                                .reduce((back, front) -> front)
                                .map(Layer::id)
                                .orElse(""),
                        List.of(ObjectEdits.create(catalog, PLAYER, box))));
    }

    /** What to say of an object, and the cures for the object with an id. */
    private record Trouble(String predicate, @Nullable Box place, List<Function<String, Fault.Fix>> cures) {}

    private Optional<Trouble> outside(Props resolved) {
        Box box = ObjectProperties.box(resolved);
        Box level = scene.bounds();
        // Fences at the level's edge stand just outside it, as they should.
        if (!ObjectProperties.VISIBLE.get(resolved) || box.overlaps(level)) {
            return Optional.empty();
        }
        Vec inside = new Vec(
                Math.max(0, Math.min(level.right() - box.width(), box.x())),
                Math.max(0, Math.min(level.bottom() - box.height(), box.y())));
        return Optional.of(new Trouble(
                "lies outside the level. Move it, or make the level larger.",
                null,
                List.of(
                        moving("Move it inside", inside.minus(box.topLeft())),
                        id -> new Fault.Fix("Delete it", before -> ObjectEdits.remove(before, Set.of(id))))));
    }

    private Optional<Trouble> buried(Props resolved) {
        Props behaviours = resolved.child(ObjectProperties.BEHAVIOURS);
        boolean matters = !behaviours.isEmpty()
                && (Behaviours.isPlayer(resolved)
                        || isWalker(resolved)
                        || TOUCHED.stream().anyMatch(name -> behaviours.get(name) instanceof Props));
        if (!matters || Solid.of(resolved, catalog) != null) {
            return Optional.empty();
        }
        Box body = Solids.bodyBox(resolved, catalog);
        if (!solids.bury(body)) {
            return Optional.empty();
        }
        Optional<Vec> way = solids.wayOut(body);
        return Optional.of(new Trouble(
                "is inside something solid. Move it into the open.",
                null,
                way.map(by -> moving("Move it out", by)).stream().toList()));
    }

    private Optional<Trouble> walksOff(Props resolved) {
        if (!isWalker(resolved)) {
            return Optional.empty();
        }
        Props body = BodyProperties.SECTION.in(resolved);
        boolean walled = BodyProperties.COLLIDE_WORLD_BOUNDS.get(body);
        Box box = Solids.bodyBox(resolved, catalog);
        // One that is sunk a little into the ground is lifted out of it as play starts.
        Box standing = walks.landing(box.moved(new Vec(0, -box.height() / 2))).orElse(null);
        if (standing == null) {
            return walled
                    ? Optional.empty()
                    : Optional.of(
                            new Trouble("has no ground under it, and will fall out of the level.", null, List.of()));
        }
        Props patrol = resolved.child(ObjectProperties.BEHAVIOURS).child("patrol");
        if (patrol.get("turnAtLedges") == Value.Bool.TRUE || Value.of(0).equals(patrol.get("speed"))) {
            return Optional.empty();
        }
        int first = patrol.text("direction", "").equals("left") ? -1 : 1;
        boolean heldBySides = walled || BodyProperties.COLLIDE_WORLD_SIDES.get(body);
        return Stream.of(first, -first)
                .flatMap(direction -> walks.fallFrom(standing, direction, heldBySides).stream()
                        .map(off -> new Trouble(
                                "will walk off the ledge to its " + (direction > 0 ? "right." : "left."),
                                off,
                                List.of(this::turning, id -> fencing(id, standing, heldBySides)))))
                .findFirst();
    }

    private boolean isWalker(Props resolved) {
        Props body = BodyProperties.SECTION.in(resolved);
        return resolved.child(ObjectProperties.BEHAVIOURS).get("patrol") instanceof Props
                && BodyProperties.TYPE.get(body).equals("dynamic")
                && BodyProperties.ALLOW_GRAVITY.get(body)
                && Level.GRAVITY.get(scene.props()).y() > 0;
    }

    private Fault.Fix turning(String id) {
        return Fault.Fix.of(
                "Turn at ledges",
                id,
                object -> object.withProps(object.props()
                        .withAt(List.of(ObjectProperties.BEHAVIOURS, "patrol", "turnAtLedges"), Value.Bool.TRUE)));
    }

    private Function<String, Fault.Fix> moving(String label, Vec by) {
        return id -> new Fault.Fix(label, before -> ObjectEdits.move(before, catalog, List.of(id), by));
    }

    /** Puts an invisible wall at each end of the walk where the ground stops. */
    private Fault.Fix fencing(String id, Box standing, boolean heldBySides) {
        Box size = ObjectProperties.box(catalog.kind(Fences.KIND));
        List<Box> walls = Stream.of(1, -1)
                .flatMap(direction -> walks.fallFrom(standing, direction, heldBySides).stream()
                        .map(off -> size.moved(new Vec(
                                direction > 0 ? off.x() : off.right() - size.width(), off.bottom() - size.height()))))
                .toList();
        return new Fault.Fix(
                "Fence it in",
                before -> ObjectEdits.add(
                        before,
                        ObjectEdits.layerOf(before, id),
                        walls.stream()
                                .map(wall -> ObjectEdits.create(catalog, Fences.KIND, wall))
                                .toList()));
    }
}
