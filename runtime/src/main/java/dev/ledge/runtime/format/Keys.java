package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;

/** The keys that give a file its structure; the rest are named by their descriptors. */
@Internal
public final class Keys {
    public static final String FORMAT = "format";
    public static final String VERSION = "version";
    public static final String KINDS = "kinds";
    public static final String SPRITES = "sprites";
    public static final String TILESETS = "tilesets";
    public static final String PALETTES = "palettes";
    public static final String LAYERS = "layers";
    public static final String OBJECTS = "objects";
    public static final String ROWS = "rows";
    public static final String ORIGIN = "origin";
    public static final String TIMELINES = "timelines";
    public static final String TRACKS = "tracks";
    public static final String ID = "id";
    public static final String KIND = "kind";
    public static final String TYPE = "type";

    static final String LEVEL_FORMAT = "ledge-level";
    static final String PROJECT_FORMAT = "ledge-project";
    static final int CURRENT_VERSION = 1;

    private Keys() {}
}
