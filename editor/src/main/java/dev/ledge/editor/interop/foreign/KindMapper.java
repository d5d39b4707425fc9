package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the kinds of foreign classes extend the built-in kinds chosen for them, at a scale that suits the art. */
final class KindMapper {
    private static final Catalog BUILT_IN = new Catalog(BuiltIns.DEFINITIONS, "");

    /** Kinds whose objects, if they have no picture, only mark out what the level's art shows already. */
    private static final List<String> AREAS = List.of("platform", "wall", "invisibleWall", "spikes", "ladder");

    /** The share of a cell that a slimmed player takes. */
    private static final double SLIM = 0.75;

    private static final List<String> PATROL = List.of(ObjectProperties.BEHAVIOURS, "patrol");

    private final Project project;
    private final Catalog foreign;
    private final Map<String, String> chosen = new HashMap<>();
    private final Map<String, String> renamed = new HashMap<>();
    private final Map<String, Props> kinds = new LinkedHashMap<>();
    private final Map<String, Sprite> sprites;
    private final Proportions proportions;
    /** How wide a hole of one cell is, in a project with ladders of tiles; otherwise 0. */
    private final double shaft;

    private final Losses losses = new Losses();

    KindMapper(Mapping mapping, Project project) {
        this.project = project;
        foreign = new Catalog(project.definitions(), "");
        mapping.forAll(Mappable.ObjectClass.class).forEach((objects, choice) -> chosen.put(objects.kind(), choice));
        double tile = project.levels().values().stream()
                .flatMap(level -> level.tileLayers().stream())
                .mapToDouble(layer -> layer.cellSize().y())
                .max()
                .orElse(0);
        double player = project.levels().values().stream()
                .flatMap(Level::objects)
                .filter(this::isPlayer)
                .map(foreign::resolve)
                .filter(resolved -> !Imported.POINT.get(resolved))
                .mapToDouble(ObjectProperties.HEIGHT::get)
                .findFirst()
                .orElse(0);
        proportions = Proportions.of(tile, player);
        sprites = new LinkedHashMap<>(project.definitions().sprites());
        shaft = mapping.forAll(Mappable.TileClass.class).containsValue("ladder") ? tile : 0;
    }

    Converted<Project> apply() {
        UniqueNames names = new UniqueNames();
        Stream.concat(BuiltIns.DEFINITIONS.kinds().keySet().stream(), project.definitions().kinds().keySet().stream())
                .distinct()
                .forEach(names::claim);
        project.definitions().kinds().forEach((name, kind) -> {
            String choice = chosen.getOrDefault(name, Mapping.NONE);
            // Under a built-in kind's name it would change that kind, and be one.
            String free = BUILT_IN.hasKind(name) && chosen.containsKey(name) && !choice.equals(name)
                    ? names.claim(name)
                    : name;
            renamed.put(name, free);
            kinds.put(free, choice.equals(Mapping.NONE) ? kind : slimmed(free, extending(kind, choice), choice));
        });
        if (!chosen.containsValue("player") && !chosen.containsValue("explorer") && proportions.factor() != 1) {
            kinds.putIfAbsent("player", proportions.scaled(BUILT_IN.kind("player")));
        }
        Catalog catalog = new Catalog(
                project.definitions().withKinds(kinds).withSprites(sprites).over(BuiltIns.DEFINITIONS), "");
        Footing footing = new Footing(catalog, losses);
        Map<String, Level> levels = new LinkedHashMap<>(project.levels());
        levels.replaceAll((name, level) -> footing.cleared(mapped(level, catalog)));
        return new Converted<>(
                new Project(
                        project.props(), project.definitions().withKinds(kinds).withSprites(sprites), levels),
                losses.notes());
    }

    private Props extending(Props kind, String choice) {
        Props own = Imported.POINT.get(kind)
                ? kind.without(Imported.POINT.name(), ObjectProperties.WIDTH.name(), ObjectProperties.HEIGHT.name())
                : kind;
        if (BUILT_IN.kind(choice).at(PATROL) instanceof Props && !chosen.containsValue("invisibleWall")) {
            // Nothing else would keep an enemy on its platform.
            own = own.over(Props.EMPTY.withAt(PATROL, Props.EMPTY.with("turnAtLedges", Value.of(true))));
        }
        return ObjectProperties.EXTENDS.set(own.over(proportions.scaled(BUILT_IN.kind(choice))), choice);
    }

    /** A player wider than a cell could not follow a ladder through a floor, so its sprite gets a narrower collision box. */
    private Props slimmed(String name, Props kind, String choice) {
        Props resolved = kind.over(BUILT_IN.kind(choice));
        String picture = ObjectProperties.SPRITE.get(resolved);
        Sprite sprite = sprites.getOrDefault(picture, BUILT_IN.sprite(picture));
        double width = ObjectProperties.WIDTH.get(resolved);
        if (!choice.equals("player")
                || shaft == 0
                || width <= shaft
                || sprite == null
                || !sprite.collision().equals(Sprite.Border.NONE)) {
            return kind;
        }
        int frame = Sprite.FRAME_WIDTH.get(sprite.props());
        double strip =
                Math.ceil((width - SLIM * shaft) / 2 / (sprite.tiles() || frame == 0 ? sprite.scale() : width / frame));
        UniqueNames names = new UniqueNames();
        sprites.keySet().forEach(names::claim);
        String slim = names.claim(picture + "-slim");
        sprites.put(
                slim,
                sprite.withProps(sprite.props()
                        .withAt(
                                Sprite.COLLISION.path(),
                                Props.EMPTY.with("left", strip).with("right", strip))));
        losses.add("These got a collision box narrower than a cell, to fit the holes that ladders lead through", name);
        return ObjectProperties.SPRITE.set(kind, slim);
    }

    private boolean isPlayer(LevelObject object) {
        return BUILT_IN.isA(chosen.getOrDefault(object.kind(), Mapping.NONE), "player");
    }

    private Level mapped(Level level, Catalog catalog) {
        if (level.objects().noneMatch(this::isPlayer)) {
            losses.add("To play these levels, place a player from the Library", level.name());
        }
        boolean hasArt = level.layers().size() > level.objectLayers().size()
                || level.objects().anyMatch(object -> hasPicture(foreign.resolve(object)));
        UniqueNames ids = new UniqueNames();
        level.objects().forEach(object -> ids.claim(object.id()));
        List<Layer> layers = new ArrayList<>(level.layers());
        layers.replaceAll(layer -> layer instanceof ObjectLayer holder
                ? holder.withObjects(ObjectList.of(holder.objects().stream()
                        .flatMap(object -> mapped(object, catalog, hasArt, ids))
                        .toList()))
                : layer);
        return proportions.fitted(level.withLayers(layers), chosen.containsValue("explorer"));
    }

    private Stream<LevelObject> mapped(LevelObject object, Catalog catalog, boolean hasArt, UniqueNames ids) {
        String choice = chosen.getOrDefault(object.kind(), Mapping.NONE);
        String kind = renamed.getOrDefault(object.kind(), object.kind());
        Props resolved = foreign.resolve(object);
        Props own = object.props();
        boolean bare = !hasPicture(resolved);
        if (choice.equals(Mapping.NONE)) {
            return Stream.of(new LevelObject(object.id(), kind, own));
        }
        if (Imported.POINT.get(resolved)) {
            Vec feet = ObjectProperties.box(resolved).centre();
            Box size = ObjectProperties.box(catalog.kind(kind));
            own = Boxes.stated(
                    own.without(Imported.POINT.name()),
                    new Box(feet.x() - size.width() / 2, feet.y() - size.height(), size.width(), size.height()));
        }
        boolean terrain = AREAS.stream().anyMatch(each -> BUILT_IN.isA(choice, each));
        boolean area = bare && terrain && !choice.equals("lift");
        own = area && hasArt ? ObjectProperties.VISIBLE.set(own, false) : own;
        if (terrain && ObjectProperties.ROTATION.get(resolved) % 180 != 0) {
            losses.add("A body stays upright, so these collide as if they were not turned", object.id());
        }
        if (area && ShapeProperties.is(resolved, ShapeProperties.ELLIPSE)) {
            own = own.withAt(BodyProperties.SECTION.pathTo(BodyProperties.SHAPE), Value.of("circle"));
        }
        if (!area || !ShapeProperties.hasPoints(resolved)) {
            return Stream.of(new LevelObject(object.id(), kind, own));
        }
        Props outline = ObjectProperties.SPRITE.set(own, "").with("body", Value.of(false));
        return Stream.concat(
                Stream.of(new LevelObject(object.id(), kind, outline)),
                Outlines.pieces(resolved).stream()
                        .map(piece -> new LevelObject(
                                ids.claim(object.id() + "-edge"),
                                kind,
                                hasArt ? ObjectProperties.VISIBLE.set(piece, false) : piece)));
    }

    private static boolean hasPicture(Props resolved) {
        return !ObjectProperties.SPRITE.get(resolved).isEmpty()
                || !ObjectProperties.FILL.get(resolved).isEmpty();
    }
}
