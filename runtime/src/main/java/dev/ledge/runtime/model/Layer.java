package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;

/** One sheet of a level. Layers are drawn in order, the first at the back. */
public sealed interface Layer permits ObjectLayer, ImageLayer, TileLayer {
    @Internal
    Property<String> NAME =
            Property.text("name", PropertyType.TEXT).help("What the Outliner calls it; its id if empty.");

    @Internal
    Property<Boolean> VISIBLE = Property.flag("visible", true)
            .help(
                    "Whether it is drawn, in the editor and in the game. A hidden layer's objects still take part in play.");

    @Internal
    Property<Boolean> LOCKED = Property.flag("locked", false).help("Keeps the editor's tools off what it holds.");

    @Internal
    Property<Double> OPACITY =
            Property.number("opacity", 1).atLeast(0).atMost(1).help("Fades all that it holds.");

    @Internal
    Section SECTION = Section.of("Layer", "What every layer has.", NAME, VISIBLE, LOCKED, OPACITY);

    String id();

    /** What its file states for it, other than its id and what it holds. */
    Props props();

    Layer withProps(Props props);

    /** The sections that describe this layer's properties. */
    @Internal
    List<Section> sections();

    /** The name that it states, or else its id. */
    default String name() {
        String name = NAME.get(props());
        return name.isEmpty() ? id() : name;
    }

    default boolean visible() {
        return VISIBLE.get(props());
    }

    @Internal
    default boolean locked() {
        return LOCKED.get(props());
    }
}
