package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A project that an importer is putting together. It gives each thing a name that nothing else has. */
public final class Draft {
    private final Intake intake;
    private final Map<String, Props> kinds = new LinkedHashMap<>();
    private final Map<String, Sprite> sprites = new LinkedHashMap<>();
    private final Map<Props, String> spritesByDefinition = new HashMap<>();
    private final Map<String, Tileset> tilesets = new LinkedHashMap<>();
    private final Map<String, Level> levels = new LinkedHashMap<>();
    private final Set<Mappable> mappables = new LinkedHashSet<>();
    private final UniqueNames kindNames = new UniqueNames();
    private final UniqueNames spriteNames = new UniqueNames();
    private final UniqueNames tilesetNames = new UniqueNames();
    private final UniqueNames levelNames = new UniqueNames();

    public Draft(Intake intake) {
        this.intake = intake;
        BuiltIns.DEFINITIONS.sprites().keySet().forEach(spriteNames::claim);
        BuiltIns.DEFINITIONS.tilesets().keySet().forEach(tilesetNames::claim);
    }

    public Intake intake() {
        return intake;
    }

    /** Makes the kind for a class of objects, which can be given a part in play, and returns its name. */
    public String addKind(String wanted, Props kind, List<String> hints) {
        String name = kindNames.claim(wanted.isBlank() ? "object" : wanted);
        kinds.put(name, kind);
        mappables.add(new Mappable.ObjectClass(name, name, hints));
        return name;
    }

    /** Makes a sprite, unless there is one just like it, and returns its name. */
    public String addSprite(String wanted, Props sprite) {
        return spritesByDefinition.computeIfAbsent(sprite, unused -> {
            String name = spriteNames.claim(wanted.isBlank() ? "sprite" : wanted);
            sprites.put(name, new Sprite(sprite, intake.folder()));
            return name;
        });
    }

    /** Makes a sprite that shows an image, and returns its name. */
    public String addSprite(String wanted, ImageFile image, Props sprite) {
        return addSprite(wanted, Sprite.IMAGE.set(sprite, image.name()));
    }

    /** Makes a tileset, and returns its name. */
    public String addTileset(String wanted, Props tileset) {
        String name = nameTileset(wanted);
        defineTileset(name, tileset);
        return name;
    }

    /** Returns a name for a tileset that is to be {@linkplain #defineTileset defined} later. */
    public String nameTileset(String wanted) {
        return tilesetNames.claim(wanted.isBlank() ? "tiles" : wanted);
    }

    public void defineTileset(String name, Props tileset) {
        tilesets.put(name, new Tileset(tileset, intake.folder()));
    }

    /** Lets the designer give tiles, or the layers of one name, a part in play. */
    public void offer(Mappable mappable) {
        mappables.add(mappable);
    }

    /** Adds a level, with a layer for objects if it has none. */
    public void addLevel(Props props, List<Layer> layers, List<Timeline> timelines) {
        List<Layer> all = new ArrayList<>(layers);
        if (all.stream().noneMatch(ObjectLayer.class::isInstance)) {
            UniqueNames ids = new UniqueNames();
            all.forEach(layer -> ids.claim(layer.id()));
            all.add(new ObjectLayer(ids.claim("objects"), Layer.NAME.set(Props.EMPTY, "Objects"), ObjectList.EMPTY));
        }
        String name = Level.NAME.get(props);
        levels.put(
                levelNames.claim(name.isBlank() ? "level" : name), new Level(props, Definitions.NONE, all, timelines));
    }

    /** Ends the import. Play starts in the first level that seems to have a player. */
    public Imported finish(String title) {
        Set<String> players = kinds.keySet().stream()
                .filter(kind -> Vocabulary.kind(kind).equals(Optional.of("player")))
                .collect(Collectors.toSet());
        Map<String, Level> ordered = new LinkedHashMap<>();
        levels.entrySet().stream()
                .filter(level -> level.getValue().objects().anyMatch(object -> players.contains(object.kind())))
                .limit(1)
                .forEach(level -> ordered.put(level.getKey(), level.getValue()));
        ordered.putAll(levels);
        List<Mappable> sorted = mappables.stream()
                .sorted(Comparator.comparing(
                        mappable -> List.of("objects", "layer", "tiles").indexOf(mappable.noun())))
                .toList();
        return intake.finish(
                new Project(
                        Project.TITLE.set(Props.EMPTY, title),
                        new Definitions(kinds, sprites, Map.of(), tilesets),
                        ordered),
                sorted);
    }
}
