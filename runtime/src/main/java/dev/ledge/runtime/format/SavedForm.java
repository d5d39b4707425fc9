package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Writes levels and projects in the saved form: keys in the order of their descriptors, then unknown keys as they
 * came, and one object or row of tiles to a line, so that version control shows an edit as the lines it touched.
 */
public final class SavedForm {
    private static final String ANY = "*";
    private static final int DEEPEST_SPREAD = 3;
    private static final Set<List<String>> SPREAD = Set.of(
            List.of(),
            List.of(Keys.KINDS),
            List.of(Keys.SPRITES),
            List.of(Keys.TILESETS),
            List.of(Keys.PALETTES),
            List.of(SoundFormat.SOUNDS),
            List.of(Rule.KEY),
            List.of(Rule.VARIABLES),
            List.of(Keys.LAYERS),
            List.of(Keys.LAYERS, ANY, Keys.OBJECTS),
            List.of(Keys.LAYERS, ANY, Keys.ROWS),
            List.of(Keys.TIMELINES),
            List.of(Keys.TIMELINES, ANY, Keys.TRACKS));

    /** The parts of a definition that get a line for each entry, by the key of the definitions. */
    private static final Map<String, Set<String>> SPREAD_PARTS =
            Map.of(Keys.SPRITES, Set.of(Sprite.PIXELS.name()), Keys.TILESETS, Set.of(Tileset.TILES, Tileset.TERRAINS));

    /** Where another tool's value goes when Ledge needs its key for tilesets. */
    private static final String OTHER_TILESETS = "otherTilesets";

    private static final KeyOrder SPRITE_ORDER = KeyOrder.of(Sprite.SECTIONS);

    private final KeyOrder objectOrder;
    private final KeyOrder kindOrder;

    public SavedForm(Schema schema) {
        objectOrder = KeyOrder.of(schema.objectSections());
        kindOrder = KeyOrder.of(schema.kindSections());
    }

    /** The text of the level's file, with the paths of its images starting from {@code folder}. */
    public String text(Level level, Path folder) {
        Props top = top(Keys.LEVEL_FORMAT, KeyOrder.of(Level.SECTIONS).sort(level.props()), level.definitions(), folder)
                .with(Keys.LAYERS, list(level.layers(), this::layer));
        if (!level.timelines().isEmpty()) {
            top = top.with(Keys.TIMELINES, list(level.timelines(), SavedForm::timeline));
        }
        return JsonText.document(top, SavedForm::spreads);
    }

    /** The text of the project's {@code ledge.json} in {@code folder}. */
    @Internal
    public String text(Project project, Path folder) {
        Props own = KeyOrder.of(Project.SECTIONS).sort(project.props());
        return JsonText.document(top(Keys.PROJECT_FORMAT, own, project.definitions(), folder), SavedForm::spreads);
    }

    private static boolean spreads(List<String> path) {
        if (path.size() > DEEPEST_SPREAD) {
            return false;
        }
        return SPREAD.contains(path)
                || (path.size() == 3
                        && path.get(0).equals(Keys.KINDS)
                        && Set.of(Parts.KEY, Rule.KEY).contains(path.get(2)))
                || (path.size() == 3
                        && SPREAD_PARTS.getOrDefault(path.get(0), Set.of()).contains(path.get(2)));
    }

    private Props top(String format, Props own, Definitions definitions, Path folder) {
        Props top = own.over(Props.EMPTY.with(Keys.FORMAT, format).with(Keys.VERSION, Keys.CURRENT_VERSION));
        top = withNamed(top, Keys.KINDS, definitions.kinds(), kindOrder::sort);
        top = withNamed(top, Keys.SPRITES, definitions.sprites(), sprite -> sprite(sprite, folder));
        Value foreign = own.get(Keys.TILESETS);
        if (foreign != null
                && !foreign.equals(Props.EMPTY)
                && !definitions.tilesets().isEmpty()) {
            top = top.with(OTHER_TILESETS, foreign);
        }
        top = withNamed(top, Keys.TILESETS, definitions.tilesets(), tileset -> TileFormat.saved(tileset, folder));
        top = withNamed(top, Keys.PALETTES, definitions.palettes(), palette -> palette);
        return SoundFormat.withSounds(top, definitions.sounds(), folder);
    }

    private static Props sprite(Sprite sprite, Path folder) {
        return SPRITE_ORDER.sort(sprite.propsFrom(folder));
    }

    private Props layer(Layer layer) {
        if (layer instanceof ObjectLayer holder) {
            return head(layer, ObjectLayer.TYPE).with(Keys.OBJECTS, list(holder.objects(), this::object));
        }
        return layer instanceof TileLayer tiles
                ? TileFormat.withCells(head(layer, TileLayer.TYPE), tiles)
                : head(layer, ImageLayer.TYPE);
    }

    private static Props head(Layer layer, String type) {
        return KeyOrder.of(layer.sections())
                .sort(layer.props())
                .over(Props.EMPTY.with(Keys.ID, layer.id()).with(Keys.TYPE, type));
    }

    private Props object(LevelObject object) {
        Props.Builder head = Props.builder(2 + object.props().size())
                .put(Keys.ID, Value.of(object.id()))
                .put(Keys.KIND, Value.of(object.kind()));
        return objectOrder.sortInto(head, object.props());
    }

    private static Props timeline(Timeline timeline) {
        return KeyOrder.of(List.of(Timeline.SECTION))
                .sort(timeline.props())
                .over(Props.EMPTY.with(Keys.ID, timeline.id()))
                .with(Keys.TRACKS, list(timeline.tracks(), SavedForm::track));
    }

    private static Props track(Track track) {
        Map<String, Value> sorted =
                KeyOrder.of(List.of(Track.SECTION)).sort(track.props()).toMap();
        if (sorted.get(Track.KEYS) instanceof Value.Items keys) {
            KeyOrder order = KeyOrder.of(List.of(Track.KEY));
            sorted.put(Track.KEYS, list(keys.values(), key -> key instanceof Props props ? order.sort(props) : key));
        }
        return Props.of(sorted);
    }

    private static <T> Value list(Collection<T> items, Function<T, Value> writer) {
        return new Value.Items(items.stream().map(writer).toList());
    }

    private static <T> Props withNamed(Props top, String key, Map<String, T> named, Function<T, Props> writer) {
        Map<String, Value> entries = new LinkedHashMap<>();
        named.forEach((name, definition) -> entries.put(name, writer.apply(definition)));
        return entries.isEmpty() ? top : top.with(key, Props.of(entries));
    }
}
