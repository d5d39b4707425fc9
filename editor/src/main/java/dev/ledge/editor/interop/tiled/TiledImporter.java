package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Importer;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
        Draft draft = new Draft(intake);
        Shelf shelf = new Shelf(draft);
        SpriteMaker sprites = new SpriteMaker(draft);
        Classes classes = new Classes();
        List<Level> levels = new ArrayList<>();
        for (Node map : maps(intake, shelf)) {
            if (!map.has("width")) {
                throw map.error(
                        "the file is not a Tiled map. If it is a tileset or a template, import a map that uses it.");
            }
            levels.add(new MapReader(map, intake, shelf, sprites, classes).read());
        }
        intake.makeCopies();
        classes.addTo(draft);
        Set<String> painted = new HashSet<>();
        Set<String> offered = new HashSet<>();
        for (Level level : levels) {
            draft.addLevel(level.props(), classes.trimmed(level), List.of());
            for (TileLayer layer : level.tileLayers()) {
                painted.addAll(layer.tilesets());
                if (offered.add(layer.name())) {
                    draft.offer(mappable(layer));
                }
            }
        }
        for (TiledTileset tileset : shelf.tilesets()) {
            draft.defineTileset(tileset.name(), tileset.converted());
            if (painted.contains(tileset.name())) {
                tileset.classes().forEach(draft::offer);
            }
        }
        return draft.finish(FileNames.stem(file));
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
