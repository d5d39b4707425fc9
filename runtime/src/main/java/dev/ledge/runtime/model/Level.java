package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A level as its file states it. One from {@code Ledge.load} also holds its project's definitions, and so needs nothing
 * else to be played. It is immutable: each {@code with} method gives a changed copy.
 */
public record Level(Props props, Definitions definitions, List<Layer> layers, List<Timeline> timelines) {
    @Internal
    public static final Property<String> NAME =
            Property.text("name", PropertyType.TEXT).help("What players and designers call it.");

    @Internal
    public static final Property<Double> WIDTH =
            Property.number("width", 960).unit("px").atLeast(1).help("The width of the world.");

    @Internal
    public static final Property<Double> HEIGHT = Property.number("height", 600)
            .unit("px")
            .atLeast(1)
            .help("The height of the world. A player who falls below it loses.");

    @Internal
    public static final Property<Vec> GRAVITY =
            Property.vector("gravity", 0, 1200).unit("px/s²").help("The pull on every dynamic body.");

    @Internal
    public static final Property<String> BACKGROUND =
            Property.text("background", PropertyType.COLOR).help("The colour behind everything; transparent if empty.");

    @Internal
    public static final Property<String> PALETTE = Property.text("palette", PropertyType.PALETTE)
            .help("The palette that \"@name\" colours come from; the first one if empty.");

    @Internal
    public static final Property<String> FADE_TO = Property.text("fadeTo", PropertyType.PALETTE)
            .relevantWhen((props, catalog) -> catalog.definitions().palettes().size() > 1)
            .latecomer()
            .help("A second palette, which the fade leads to.");

    @Internal
    public static final Property<Double> FADE = Property.number("fade", 0)
            .latecomer()
            .atLeast(0)
            .atMost(1)
            .relevantWhen(props -> !FADE_TO.get(props).isEmpty())
            .help("How far each swatch has gone from the level's palette to the second.");

    @Internal
    public static final Section SECTION = Section.of(
            "Level", "The top of a level's file.", NAME, WIDTH, HEIGHT, GRAVITY, BACKGROUND, PALETTE, FADE_TO, FADE);

    @Internal
    public static final Property<Boolean> STANDALONE = Property.flag("standalone", false)
            .help("Set in an exported scene, which takes nothing from a project in the folders above it.");

    @Internal
    public static final Section SCENE = Section.of("Scene", "What an export adds to a level.", STANDALONE);

    /** The sections that describe a level's own properties. */
    @Internal
    public static final List<Section> SECTIONS = List.of(
            SECTION, Project.VIEWPORT, PlayProperties.PHYSICS, PlayProperties.CAMERA, AudioProperties.AUDIO, SCENE);

    public Level {
        layers = List.copyOf(layers);
        timelines = List.copyOf(timelines);
    }

    /** What players and designers call it; empty if it states none. */
    public String name() {
        return NAME.get(props);
    }

    /** The world, with its top left corner at 0, 0. */
    public Box bounds() {
        return new Box(0, 0, WIDTH.get(props), HEIGHT.get(props));
    }

    /** The width and height of the part of the world that the player sees. */
    public Vec viewport() {
        Props viewport = Project.VIEWPORT.in(props);
        return new Vec(Project.VIEWPORT_WIDTH.get(viewport), Project.VIEWPORT_HEIGHT.get(viewport));
    }

    public List<ObjectLayer> objectLayers() {
        return layers.stream()
                .filter(ObjectLayer.class::isInstance)
                .map(ObjectLayer.class::cast)
                .toList();
    }

    public List<TileLayer> tileLayers() {
        return layers.stream()
                .filter(TileLayer.class::isInstance)
                .map(TileLayer.class::cast)
                .toList();
    }

    /** Every object, back to front. */
    public Stream<LevelObject> objects() {
        return objectLayers().stream().flatMap(layer -> layer.objects().stream());
    }

    /** The object with this id, on any layer; null if there is none. */
    public @Nullable LevelObject object(String id) {
        for (Layer layer : layers) {
            LevelObject object =
                    layer instanceof ObjectLayer holder ? holder.objects().find(id) : null;
            if (object != null) {
                return object;
            }
        }
        return null;
    }

    /** The layer with this id; null if there is none. */
    public @Nullable Layer layer(String id) {
        for (int i = 0; i < layers.size(); i++) {
            if (layers.get(i).id().equals(id)) {
                return layers.get(i);
            }
        }
        return null;
    }

    public Level withProps(Props newProps) {
        return new Level(newProps, definitions, layers, timelines);
    }

    public Level withDefinitions(Definitions newDefinitions) {
        return new Level(props, newDefinitions, layers, timelines);
    }

    public Level withLayers(List<Layer> newLayers) {
        return new Level(props, definitions, newLayers, timelines);
    }

    /** Puts the layer in the place of the one with its id. */
    public Level withLayer(Layer layer) {
        return withLayers(layers.stream()
                .map(old -> old.id().equals(layer.id()) ? layer : old)
                .toList());
    }

    public Level withTimelines(List<Timeline> newTimelines) {
        return new Level(props, definitions, layers, newTimelines);
    }
}
