package dev.ledge.editor.interop.tiled;

/** Keys under which an import keeps what Ledge has no use for, so that an export can give it back. */
final class Retained {
    /** The class of a tile, a layer or a map. */
    static final String CLASS = "class";

    /** The name of an object, where it could not be its id. */
    static final String NAME = "name";

    private Retained() {}
}
