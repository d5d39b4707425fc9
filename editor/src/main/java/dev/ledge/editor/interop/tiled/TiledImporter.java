package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Importer;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Imports a map of Tiled's, or a world, each of whose maps becomes a level. */
public final class TiledImporter implements Importer {
    @Override
    public String name() {
        return "Tiled maps";
    }

    @Override
    public List<String> endings() {
        return List.of("tmx", "tmj", "json", "world");
    }

    @Override
    public boolean recognises(Candidate file) {
        return file.has("<map>")
                || file.has("layers", "tilewidth")
                || file.has("tiledversion")
                || file.has("<tileset>")
                || (!file.ending().equals("json") && endings().contains(file.ending()));
    }

    @Override
    public Imported read(Path file) throws LedgeException {
        Intake intake = new Intake(file);
        Shelf shelf = new Shelf(intake);
        SpriteMaker sprites = new SpriteMaker(intake);
        Classes classes = new Classes();
        UniqueNames names = new UniqueNames();
        Map<String, Level> levels = new LinkedHashMap<>();
        for (Node map : maps(intake, shelf)) {
            if (!map.has("width")) {
                throw map.error(
                        "the file is not a Tiled map. If it is a tileset or a template, import a map that uses it.");
            }
            Level level = new MapReader(map, intake, shelf, sprites, classes).read();
            levels.put(names.claim(level.name()), level);
        }
        levels.replaceAll((name, level) -> classes.trimmed(level));
        List<TileLayer> tileLayers = levels.values().stream()
                .flatMap(level -> level.tileLayers().stream())
                .toList();
        Set<String> painted =
                tileLayers.stream().flatMap(layer -> layer.tilesets().stream()).collect(Collectors.toSet());
        List<Mappable> mappables = new ArrayList<>(classes.mappables());
        mappables.addAll(tileLayers.stream()
                .collect(Collectors.toMap(
                        Layer::name, TiledImporter::mappable, (first, later) -> first, LinkedHashMap::new))
                .values());
        Map<String, Tileset> tilesets = new LinkedHashMap<>();
        for (TiledTileset tileset : shelf.tilesets()) {
            tilesets.put(tileset.name(), tileset.converted());
            mappables.addAll(painted.contains(tileset.name()) ? tileset.classes() : List.of());
        }
        Definitions definitions = new Definitions(classes.kinds(), sprites.sprites(), Map.of(), tilesets);
        return intake.finish(
                new Project(Project.TITLE.set(Props.EMPTY, FileNames.stem(file)), definitions, levels), mappables);
    }

    private static List<Node> maps(Intake intake, Shelf shelf) throws LedgeException {
        Node top = shelf.read(intake.file());
        if (!FileNames.ending(intake.file()).equals("world")) {
            return List.of(top);
        }
        List<Node> maps = new ArrayList<>();
        for (Node entry : top.get("maps").items()) {
            maps.add(shelf.read(intake.needed(entry.get("fileName"))));
        }
        for (Node pattern : top.get("patterns").items()) {
            intake.losses()
                    .add(
                            "Maps that the world finds by a pattern were left out",
                            pattern.get("regexp").text(""));
        }
        if (maps.isEmpty()) {
            throw top.error("the world lists no maps by name. Import its maps one at a time.");
        }
        intake.losses().add("Each map is a level of its own, so their places in the world were left out.");
        return maps;
    }

    private static Mappable mappable(TileLayer layer) {
        List<String> hints = new ArrayList<>(PropertyReader.hints(layer.props().child(CustomProperty.KEY)));
        if (layer.props().at(List.of(CustomProperty.KEY, TileLayer.COLLIDES.name(), CustomProperty.VALUE))
                == Value.Bool.FALSE) {
            hints.add(0, "scenery");
        }
        hints.add(layer.props().text(Retained.CLASS, ""));
        return new Mappable.LayerName(layer.name(), hints);
    }
}
