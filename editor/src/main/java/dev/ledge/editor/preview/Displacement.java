package dev.ledge.editor.preview;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.physics.Handover;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Has the tools find objects where the running game has taken them. Only what is in view or selected is looked at. */
final class Displacement implements UnaryOperator<Level> {
    /** With more selected than this, only those in view are followed. */
    static final int MOST_SELECTED = 200;

    /** How far each object is from where its level has it, in whole pixels, so that a drag adds no fraction to it. */
    private Map<String, Vec> offsets = Map.of();

    private Catalog catalog;

    Displacement(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Takes a new look at the game, and says whether anything has moved since the last. */
    boolean follow(Game game, OpenLevel level, Box inView) {
        Level scene = level.scene();
        catalog = level.catalog();
        Set<String> ids = new HashSet<>();
        game.entitiesIn(inView).stream()
                .filter(entity -> Handover.hasChanged(entity.body()))
                .forEach(entity -> ids.add(entity.id()));
        // What has left the view must not be found where it began.
        scene.objectLayers()
                .forEach(layer -> level.index().objectsIn(layer.id(), inView).forEach(placed -> ids.add(placed.id())));
        offsets.keySet().stream()
                .map(scene::object)
                .filter(object -> object != null && catalog.box(object).touches(inView))
                .forEach(object -> ids.add(object.id()));
        level.selection().objects().stream().limit(MOST_SELECTED).forEach(ids::add);

        Map<String, Vec> found = new HashMap<>();
        for (String id : ids) {
            Entity entity = game.entity(id)
                    .filter(one -> one.isAlive() && Handover.hasChanged(one.body()))
                    .orElse(null);
            LevelObject object = entity == null ? null : scene.object(id);
            if (entity != null && object != null) {
                Box home = catalog.box(object);
                found.put(id, new Vec(Math.round(entity.x() - home.x()), Math.round(entity.y() - home.y())));
            }
        }
        found.values().removeIf(Vec.ZERO::equals);
        boolean moved = !found.equals(offsets);
        offsets = found;
        return moved;
    }

    boolean displaces(String id) {
        return offsets.containsKey(id);
    }

    @Override
    public Level apply(Level scene) {
        Level shown = scene;
        for (ObjectLayer layer : scene.objectLayers()) {
            List<LevelObject> moved = new ArrayList<>();
            offsets.forEach((id, offset) -> {
                LevelObject object = layer.objects().find(id);
                if (object != null) {
                    Box box = catalog.box(object).moved(offset);
                    moved.add(object.withProps(
                            ObjectProperties.Y.set(ObjectProperties.X.set(object.props(), box.x()), box.y())));
                }
            });
            shown = moved.isEmpty()
                    ? shown
                    : shown.withLayer(layer.withObjects(layer.objects().with(moved)));
        }
        return shown;
    }
}
