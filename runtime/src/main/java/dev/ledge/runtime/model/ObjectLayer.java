package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** A layer of placed objects. */
public record ObjectLayer(String id, Props props, ObjectList objects) implements Layer {
    /** This layer's {@code type} in a file. */
    @Internal
    public static final String TYPE = "objects";

    @Internal
    public static final Property<Boolean> ON_SCREEN = Property.flag("onScreen", false)
            .latecomer()
            .label("Fixed to the screen")
            .help(
                    "Keeps it in place as the camera moves, for scores and buttons. Its objects are placed from the screen's top left.");

    @Internal
    public static final Property<Vec> PARALLAX = ImageLayer.PARALLAX
            .forgiving()
            .help(
                    "How fast its pictures scroll in play: 1 with the level, 0 not at all. Bodies stay put, so it is for scenery.");

    @Internal
    public static final Section OBJECTS =
            Section.of("Objects", "What a layer of type \"objects\" has.", PARALLAX, ON_SCREEN);

    @Override
    public ObjectLayer withProps(Props newProps) {
        return new ObjectLayer(id, newProps, objects);
    }

    public ObjectLayer withObjects(ObjectList newObjects) {
        return new ObjectLayer(id, props, newObjects);
    }

    @Override
    public List<Section> sections() {
        return List.of(SECTION, OBJECTS);
    }
}
