package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;

/** Stands where the pointer is, and is hidden while that is off the screen. */
final class PointerCursor extends Behaviour implements Behaviour.Active {
    private static final Property<Vec> HOTSPOT = Property.vector("hotspot", 0, 0)
            .unit("px")
            .forgiving()
            .help("The point of it that points, from its top left.");
    static final Section SETTINGS = Section.behaviour(
            "cursor", "Follows the mouse. A sprite shows its clip \"active\" while the button is down.", HOTSPOT);

    private Vec hotspot = Vec.ZERO;

    PointerCursor(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        hotspot = HOTSPOT.get(settings);
    }

    @Override
    void start(Game game) {
        show(false);
    }

    @Override
    void tick(Game game) {
        show(game.controls.isPointerOnScreen());
        if (game.controls.isPointerOnScreen()) {
            Vec corner = game.controls.pointerFor(entity).minus(hotspot);
            entity.teleport(corner.x(), corner.y());
            entity.strike(game.controls.now().pressed() ? Pose.ACTIVE : Pose.IDLE, game.tick());
        }
    }

    private void show(boolean shown) {
        if (ObjectProperties.VISIBLE.get(entity.props()) != shown) {
            entity.repaint(ObjectProperties.VISIBLE.name(), Value.of(shown));
        }
    }
}
