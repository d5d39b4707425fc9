package dev.ledge.runtime.model;

/**
 * One thing placed in a level.
 *
 * @param props only what differs from its kind; {@link Catalog#resolve} gives the rest
 */
public record LevelObject(String id, String kind, Props props) {
    public LevelObject withId(String newId) {
        return new LevelObject(newId, kind, props);
    }

    public LevelObject withProps(Props newProps) {
        return new LevelObject(id, kind, newProps);
    }
}
