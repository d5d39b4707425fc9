package dev.ledge.editor.interop.ogmo;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.ByName;
import dev.ledge.editor.interop.foreign.Customs;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.LayerIds;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a project's levels into Ledge's. */
final class OgmoLevels {
    private static final int LARGEST_CELL = 4096;

    private final Draft draft;
    private final OgmoTiles tiles;
    private final OgmoObjects objects;
    private final OgmoValues values;
    private final String background;
    private final Map<String, Node> templatesById = new HashMap<>();
    private final ByName<Node> templatesByName = new ByName<>();

    OgmoLevels(Node project, Draft draft) throws LedgeException {
        this.draft = draft;
        OgmoArt art = new OgmoArt(draft.intake());
        tiles = new OgmoTiles(project, draft, art);
        objects = new OgmoObjects(project, draft, art);
        values = new OgmoValues(project.get("levelValues"), draft.intake());
        background = Stating.color(project.get("backgroundColor"));
        for (Node template : project.get("layers").items()) {
            templatesByName.add(template.get("name").text(""), template);
            templatesById.put(template.get("exportID").text("?"), template);
        }
    }

    void read(Node level) throws LedgeException {
        draft.intake().allowance().spendLayer(level);
        String name = FileNames.stem(level.file());
        List<Layer> layers = new ArrayList<>();
        LayerIds layerIds = new LayerIds();
        UniqueNames objectIds = new UniqueNames();
        boolean early = level.get("ogmoVersion").text("").matches("3\\.[0-2]\\..*");
        List<Node> listed = level.get("layers").items();
        // Ogmo lists the front layer first.
        for (int i = listed.size() - 1; i >= 0; i--) {
            layers.add(layer(listed.get(i), early, layerIds, objectIds));
        }
        Props props = Level.WIDTH.set(
                Level.NAME.set(Props.EMPTY, name), level.get("width").required().number(1, 1, Node.LARGEST));
        props = Level.HEIGHT.set(props, level.get("height").required().number(1, 1, Node.LARGEST));
        if (!OgmoObjects.pair(level, "offsetX", "offsetY", Vec.ZERO).equals(Vec.ZERO)) {
            draft.intake().losses().add("A level starts at 0, 0, so these lost their offset", name);
        }
        Customs customs = new Customs(Props.EMPTY, draft.intake());
        values.declare(customs);
        values.read(level.get("values"), customs);
        draft.addLevel(customs.into(Stating.unlessUsual(Level.BACKGROUND, props, background)), layers, List.of());
    }

    private Layer layer(Node layer, boolean early, LayerIds layerIds, UniqueNames objectIds) throws LedgeException {
        draft.intake().allowance().spendLayer(layer);
        String stated = layer.get("name").text("");
        String name = stated.isBlank() ? "Layer" : stated;
        Node template = templatesById.getOrDefault(
                layer.get("_eid").text(""), templatesByName.find(stated).orElse(Node.at(layer.file(), 1, 1)));
        String id = layerIds.claim(name);
        Props props = Layer.NAME.set(Props.EMPTY, name);
        boolean grid = layer.has("grid") || layer.has("grid2D");
        if (grid || layer.has("tileset")) {
            props = TileLayer.CELL_WIDTH.set(
                    props, layer.get("gridCellWidth").required().number(1, 1, LARGEST_CELL));
            props = TileLayer.CELL_HEIGHT.set(
                    props, layer.get("gridCellHeight").required().number(1, 1, LARGEST_CELL));
            TileLayer empty = new TileLayer(
                    id,
                    Stating.unlessUsual(
                            TileLayer.OFFSET, props, OgmoObjects.pair(layer, "offsetX", "offsetY", Vec.ZERO)));
            draft.offer(new Mappable.LayerName(name, List.of()));
            // The tiles now take far less room than their JSON, which goes once this level is read.
            draft.intake().allowance().release(layer);
            return grid ? tiles.grid(layer, template, empty) : tiles.tiles(layer, template, empty);
        }
        if (!layer.has("entities") && !layer.has("decals")) {
            draft.intake().losses().add("These layers are of an unknown type, and were left empty", name);
        }
        List<LevelObject> placed = new ArrayList<>();
        for (Node entity : layer.get("entities").items()) {
            placed.add(objects.entity(entity, objectIds));
        }
        for (Node decal : layer.get("decals").items()) {
            placed.add(objects.decal(decal, name, template, early, objectIds));
        }
        return new ObjectLayer(id, props, ObjectList.of(placed));
    }
}
