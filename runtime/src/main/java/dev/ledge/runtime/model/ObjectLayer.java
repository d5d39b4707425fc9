package dev.ledge.runtime.model;

import java.util.List;

/** A layer of placed objects. */
public record ObjectLayer(String id, Props props, ObjectList objects) implements Layer {
    /** This layer's {@code type} in a file. */
    public static final String TYPE = "objects";

    @Override
    public ObjectLayer withProps(Props newProps) {
        return new ObjectLayer(id, newProps, objects);
    }

    public ObjectLayer withObjects(ObjectList newObjects) {
        return new ObjectLayer(id, props, newObjects);
    }

    @Override
    public List<Section> sections() {
        return List.of(SECTION);
    }
}
