package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a custom property holds. In a file it is named in lower case. */
public enum CustomType {
    NUMBER,
    INTEGER,
    BOOLEAN,
    TEXT,
    /** CSS text or {@code @swatch}. */
    COLOR,
    /** One of the property's choices. */
    ENUM,
    /** A place, measured from the top left of the object. */
    POINT,
    /** A path from the project's folder, or from the level's if it has no project. */
    FILE,
    /** Any number of values of one of the other types. */
    LIST,
    /** The id of an object of the same level, or of a part of one. */
    OBJECT;

    /** The type that a file calls this; empty if there is none. */
    @Internal
    public static Optional<CustomType> named(String word) {
        return Stream.of(values()).filter(type -> type.word().equals(word)).findFirst();
    }

    /** What a file calls it. */
    @Internal
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
