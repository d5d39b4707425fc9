package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.BodyType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The actions that bring objects into the game and take them out. */
final class SpawnActions {
    private SpawnActions() {}

    static void addTo(Map<String, Action> actions) {
        actions.put("spawn", Action.atOnce(SpawnActions::spawn));
        actions.put("clone", Action.toEach(SpawnActions::copy));
        actions.put("remove", Action.toEach((run, entity) -> entity.remove()));
    }

    /** The numbers are worked out for each object, so that random ones differ. */
    private static void spawn(Run run) {
        String kind = run.text("kind");
        if (!run.game.catalog().hasKind(kind)) {
            throw GroupNames.undefined(run.game, kind);
        }
        Entity source = run.nearest("at", run.actor.entity);
        Vec place = run.place("at", run.actor.entity)
                .orElseGet(() -> run.game.camera.view(1).centre());
        Box size = ObjectProperties.box(run.game.catalog().kind(kind));
        for (int left = (int) run.number("count"); left > 0; left--) {
            double angle =
                    StrictMath.IEEEremainder((source == null ? 0 : Traits.rotation(source)) + run.number("angle"), 360);
            Box box =
                    size.moved(place.plus(Vec.polar(angle, run.number("ahead"))).minus(size.centre()));
            Props own = Props.EMPTY.with("x", box.x()).with("y", box.y());
            Entity child = add(run, kind, angle == 0 ? own : ObjectProperties.ROTATION.set(own, angle), source);
            double speed = run.number("speed");
            if (speed != 0 && child.body.type() == BodyType.DYNAMIC) {
                Vec velocity = Vec.polar(angle, speed);
                child.body.launch(velocity.x(), velocity.y());
            } else if (speed != 0) {
                Traits.setVelocity(child, Vec.polar(angle, speed));
            }
        }
    }

    private static void copy(Run run, Entity original) {
        // What it has from its kind is left unsaid, so that its clones share the kind's rules and parts.
        Map<String, Value> own = original.props().toMap();
        Props kind = run.game.catalog().kind(original.kind());
        own.entrySet().removeIf(entry -> entry.getValue().equals(kind.get(entry.getKey())));
        own.remove(Parts.KEY);
        Entity clone =
                add(run, original.kind(), Props.of(own).with("x", original.x()).with("y", original.y()), original);
        if (!Traits.velocity(original).equals(Vec.ZERO)) {
            Traits.setVelocity(clone, Traits.velocity(original));
        }
        run.game.rules().scheduler.troupe.of(clone).original = original.id();
    }

    private static Entity add(Run run, String kind, Props own, @Nullable Entity beside) {
        Entity entity = run.game.cast.spawn(
                kind,
                own,
                beside == null || beside.kind().equals(TileBodies.KIND) ? run.game.cast.frontLayer() : beside.layer,
                "");
        if (entity == null) {
            throw new IllegalArgumentException(
                    "no more than " + Cast.MOST_SPAWNED + " spawned objects can exist at once.");
        }
        run.made = entity;
        return entity;
    }
}
