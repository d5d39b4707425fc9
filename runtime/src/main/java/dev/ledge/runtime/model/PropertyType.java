package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;

/** What a property holds. It decides how a value is checked and which control edits it. */
public enum PropertyType {
    NUMBER("a number"),
    INTEGER("a whole number"),
    INTEGERS("a list of whole numbers"),
    BOOLEAN("true or false"),
    TEXT("text"),
    VECTOR("a pair such as {\"x\": 0, \"y\": 0}"),
    /** One of the property's {@link Property#choices()}. */
    CHOICE("text"),
    /** CSS text, {@code @swatch}, or empty for no colour. */
    COLOR("a colour such as \"#87ceeb\" or \"@sky\""),
    SPRITE("the name of a sprite"),
    PALETTE("the name of a palette"),
    KIND("the name of a kind"),
    /** The id of an object of the same level. */
    OBJECT("the id of an object"),
    NUMBERS("a list of numbers"),
    TEXTS("a list of texts in quotes"),
    POINTS("a list of pairs such as {\"x\": 0, \"y\": 0}"),
    SOUND("the name of a sound");

    private final String description;

    PropertyType(String description) {
        this.description = description;
    }

    /** Completes "It must be …". */
    @Internal
    public String description() {
        return description;
    }
}
