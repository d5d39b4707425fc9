/** A game that plays an exported scene. */
module dev.ledge.samples.meadow {
    requires transitive dev.ledge.runtime;

    exports dev.ledge.samples.meadow;
}
