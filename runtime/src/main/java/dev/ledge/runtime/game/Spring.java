package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import java.util.List;

/** Throws the dynamic bodies that touch it. */
final class Spring extends Behaviour implements Behaviour.Sensing {
    private static final Property<Vec> LAUNCH = Property.vector("launch", 0, -900)
            .unit("px/s")
            .help(
                    "The velocity that it gives, whatever the body's mass. Along an axis where this is 0, the body keeps its own.");
    private static final Property<String> SOUND =
            Property.sound("sound", "spring").help("What is heard when it throws something.");
    static final Section SETTINGS =
            Section.behaviour("spring", "Throws any dynamic body that touches it. It needs a body.", LAUNCH, SOUND);

    /** How long it shows its active clip, in seconds. */
    private static final double RECOIL = 0.3;

    private Vec launch = Vec.ZERO;
    private String sound = "";

    Spring(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        launch = LAUNCH.get(settings);
        sound = SOUND.get(settings);
    }

    @Override
    void start(Game game) {
        game.world.watch(body);
    }

    @Override
    void sense(Game game) {
        if (game.tick() - entity.clipSince() >= game.ticksIn(RECOIL)) {
            entity.strike(Pose.IDLE, game.tick());
        }
        List<Body> touched = game.contacts.of(body);
        for (int i = 0; i < touched.size(); i++) {
            Body other = touched.get(i);
            double x = other.horizontal().velocity();
            double y = other.vertical().velocity();
            // One that is still on its way out is not thrown again.
            if (other.type() == BodyType.DYNAMIC && x * launch.x() + y * launch.y() < 0.75 * launch.dot(launch)) {
                // Half a tick of gravity puts the flight on the true parabola, as a jump's is.
                double lead = game.world.downwardPull(other) / game.tickRate() / 2;
                other.launch(launch.x() == 0 ? x : launch.x(), launch.y() == 0 ? y : launch.y() - lead);
                entity.strike(Pose.ACTIVE, game.tick());
                game.sounds().play(sound, entity);
            }
        }
    }
}
