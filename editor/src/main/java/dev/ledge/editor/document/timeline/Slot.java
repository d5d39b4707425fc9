package dev.ledge.editor.document.timeline;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.Optional;

/**
 * One property of one thing, which a track can animate.
 *
 * @param id that of the object or layer; empty for the level
 */
public record Slot(Track.Scope scope, String id, Animatable property) {
    /** One property of an object's box. */
    public static Slot ofBox(String id, Property<?> property) {
        return new Slot(Track.Scope.OBJECT, id, new Animatable(ObjectProperties.BOX, property, ""));
    }

    /** The other half of an object's position, if this is one half. */
    Optional<Slot> otherAxis() {
        Property<?> axis = property.property();
        return axis == ObjectProperties.X || axis == ObjectProperties.Y
                ? Optional.of(ofBox(id, axis == ObjectProperties.X ? ObjectProperties.Y : ObjectProperties.X))
                : Optional.empty();
    }

    /** The index of the last track that animates it, which is the one that shows; negative if none does. */
    public int trackIn(Timeline timeline, boolean ofKind) {
        String name = property.name();
        for (int i = timeline.tracks().size() - 1; i >= 0; i--) {
            Track track = timeline.tracks().get(i);
            if (track.property().equals(name) && track.animates(scope, ofKind ? track.target() : id)) {
                return i;
            }
        }
        return -1;
    }

    /** The resolved properties of its owner, with no timeline applied. */
    Props ownerIn(OpenLevel open) {
        Level level = open.level();
        return switch (scope) {
            case OBJECT ->
                Optional.ofNullable(level.object(id))
                        .map(open.catalog()::resolve)
                        .orElse(Props.EMPTY);
            case LAYER -> Optional.ofNullable(level.layer(id)).map(Layer::props).orElse(Props.EMPTY);
            case LEVEL -> level.props();
        };
    }
}
