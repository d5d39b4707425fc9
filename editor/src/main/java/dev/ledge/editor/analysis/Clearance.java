package dev.ledge.editor.analysis;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the dynamic bodies that reach into solid tiles, from which the game would push them as it starts. */
public final class Clearance {
    /** Bounds the work, in the cells that the bodies of one level cover. The game still frees those beyond it. */
    private static final double MOST_CELLS = 100_000;

    private Clearance() {}

    /** How far each must move to be clear, by its id. One that is buried is left for the designer to place. */
    public static Map<String, Vec> movesIn(Level level, Catalog catalog) {
        Map<String, Vec> moves = new LinkedHashMap<>();
        List<TileLayer> layers =
                level.tileLayers().stream().filter(TileLayer::collides).toList();
        Solids solids = new Solids(level, catalog);
        double cells = 0;
        for (LevelObject object :
                layers.isEmpty() ? List.<LevelObject>of() : level.objects().toList()) {
            Props resolved = catalog.resolve(object);
            if (!BodyProperties.SECTION.isIn(resolved)
                    || !BodyProperties.TYPE
                            .get(BodyProperties.SECTION.in(resolved))
                            .equals("dynamic")) {
                continue;
            }
            Box body = Solids.bodyBox(resolved, catalog);
            for (TileLayer layer : layers) {
                cells += (1 + body.width() / layer.cellSize().x())
                        * (1 + body.height() / layer.cellSize().y());
            }
            if (cells > MOST_CELLS) {
                break;
            }
            if (!solids.wallsIn(body).isEmpty() && !solids.bury(body)) {
                solids.wayOut(body).ifPresent(move -> moves.put(object.id(), move));
            }
        }
        return moves;
    }
}
