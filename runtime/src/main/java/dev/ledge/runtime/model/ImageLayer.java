package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** A backdrop: one picture, which can repeat and can scroll more slowly than the level. */
public record ImageLayer(String id, Props props) implements Layer {
    /** This layer's {@code type} in a file. */
    @Internal
    public static final String TYPE = "image";

    @Internal
    public static final Property<String> SPRITE =
            Property.text("sprite", PropertyType.SPRITE).help("The picture, drawn at the sprite's scale.");

    @Internal
    public static final Property<Vec> OFFSET = Property.vector("offset", 0, 0)
            .unit("px")
            .help("Where the picture is, from its anchor, while the camera is at the level's bottom left.");

    @Internal
    public static final Property<String> ANCHOR = Property.choice("anchor", List.of("top", "bottom"))
            .help("Whether it hangs from the level's top or stands on its bottom.");

    @Internal
    public static final Property<Vec> PARALLAX = Property.vector("parallax", 1, 1)
            .help("How fast it scrolls: 1 with the level, 0 not at all. Smaller looks farther away.");

    @Internal
    public static final Property<Boolean> REPEAT_X =
            Property.flag("repeatX", false).label("Repeat across").help("Repeats it to the left and right.");

    @Internal
    public static final Property<Boolean> REPEAT_Y =
            Property.flag("repeatY", false).label("Repeat down").help("Repeats it above and below.");

    @Internal
    public static final Section IMAGE = Section.of(
            "Backdrop", "What a layer of type \"image\" has.", SPRITE, ANCHOR, OFFSET, PARALLAX, REPEAT_X, REPEAT_Y);

    @Override
    public ImageLayer withProps(Props newProps) {
        return new ImageLayer(id, newProps);
    }

    @Override
    public List<Section> sections() {
        return List.of(SECTION, IMAGE);
    }
}
