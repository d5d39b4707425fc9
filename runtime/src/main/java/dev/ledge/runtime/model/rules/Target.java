package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;

/** The texts by which a rule names objects and places. */
public final class Target {
    /** The object that has the rule. */
    public static final String SELF = "self";

    /** The object that it met, that entered the zone, that sent the message, or that it was cloned from. */
    public static final String OTHER = "other";

    /** The first object that the keys steer. */
    public static final String PLAYER = "player";

    /** What this run of the rule last spawned or cloned. */
    public static final String NEW = "new";

    /** Every object, and tiles too. */
    public static final String ANY = "any";

    /** The place of the mouse. */
    public static final String POINTER = "pointer";

    /** Starts the text for the object with an id. */
    public static final String OBJECT = "object:";

    /** Starts the text for every object of a kind, or with a tag. */
    public static final String GROUP = "group:";

    /** The targets that are one word. */
    @Internal
    public static final List<String> WORDS = List.of(SELF, OTHER, PLAYER, NEW, ANY, POINTER);

    private Target() {}
}
