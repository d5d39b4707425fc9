package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what only changes how a level looks from what can change how it plays. */
public final class Scenery {
    private static final Set<String> OF_PICTURE = Stream.of(
                    ObjectProperties.OPACITY,
                    ObjectProperties.ROTATION,
                    ObjectProperties.SCALE,
                    ObjectProperties.TINT,
                    ObjectProperties.FILL,
                    ObjectProperties.FRAME,
                    ObjectProperties.CLIP,
                    ObjectProperties.STILL,
                    ObjectProperties.VISIBLE,
                    ObjectProperties.PALETTE)
            .map(Property::name)
            .collect(Collectors.toUnmodifiableSet());

    private Scenery() {}

    /** Whether an object with these resolved properties takes no part in play. */
    public static boolean is(Props object) {
        return !BodyProperties.SECTION.isIn(object)
                && BehaviourValues.of(object).isEmpty();
    }

    /** Whether a track leaves play as it is, whatever it is aimed at. */
    public static boolean isForShow(Track track) {
        return !track.isEvents()
                && switch (track.scope()) {
                    case OBJECT -> OF_PICTURE.contains(track.property());
                    case LAYER -> true;
                    case LEVEL -> !track.path().get(0).equals(Level.GRAVITY.name());
                };
    }
}
