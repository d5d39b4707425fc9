package dev.ledge.runtime.game;

import dev.ledge.runtime.audio.Spatial;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Props;
import java.util.List;

/** Makes an entity a source of sound. It takes no part in the tick: {@link Emitters} looks at it when a frame is heard. */
final class SoundEmitter extends Behaviour {
    /** In px/s, at a Doppler factor of 1. */
    private static final double SPEED_OF_SOUND = 3400;

    Props settings = Props.EMPTY;
    double range;

    SoundEmitter(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props newSettings, Game game) {
        settings = newSettings;
        boolean on = AudioProperties.PLAYING.get(settings)
                && !AudioProperties.SOUND.get(settings).isEmpty();
        range = on ? AudioProperties.RANGE.get(settings) : 0;
    }

    /** Adds an entity's emitter to a list, if it has one. */
    static void pick(Entity entity, List<SoundEmitter> found) {
        SoundEmitter emitter = entity.behaviour(SoundEmitter.class);
        if (emitter != null) {
            found.add(emitter);
        }
    }

    double gainAt(double distance) {
        Spatial.Falloff falloff =
                switch (AudioProperties.FALLOFF.get(settings)) {
                    case "inverse" -> Spatial.Falloff.INVERSE;
                    case "exponential" -> Spatial.Falloff.EXPONENTIAL;
                    default -> Spatial.Falloff.LINEAR;
                };
        return AudioProperties.VOLUME.get(settings)
                * Spatial.gain(
                        falloff,
                        distance,
                        AudioProperties.NEAR.get(settings),
                        range,
                        AudioProperties.ROLLOFF.get(settings));
    }

    double pitchFor(Vec offset, Vec listenerVelocity, Vec velocity) {
        double factor = AudioProperties.DOPPLER.get(settings);
        return AudioProperties.PITCH.get(settings)
                * Spatial.doppler(offset, listenerVelocity.times(factor), velocity.times(factor), SPEED_OF_SOUND);
    }
}
