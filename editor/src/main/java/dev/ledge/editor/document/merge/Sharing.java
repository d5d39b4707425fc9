package dev.ledge.editor.document.merge;

import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a version of a level from the parts of another, wherever the two are equal. Views and the history find
 * differences by identity, so to them a level that was read afresh would otherwise be new throughout.
 */
public final class Sharing {
    private Sharing() {}

    /** A level equal to {@code wanted}. It takes time for a large one, so call it off the JavaFX thread. */
    public static Level level(Level known, Level wanted) {
        return wanted.withLayers(wanted.layers().stream()
                .map(layer -> layer(known.layer(layer.id()), layer))
                .toList());
    }

    /** The wanted objects in their order. From the first that is new or has come forward, none is shared. */
    static ObjectList objects(ObjectList known, ObjectList wanted) {
        List<String> gone = new ArrayList<>();
        List<LevelObject> put = new ArrayList<>();
        // The two are walked side by side, since looking up every object would take several times as long.
        Iterator<LevelObject> old = known.iterator();
        for (LevelObject object : wanted) {
            LevelObject match = null;
            while (match == null && old.hasNext()) {
                LevelObject next = old.next();
                if (next.id().equals(object.id())) {
                    match = next;
                } else {
                    gone.add(next.id());
                }
            }
            if (!object.equals(match)) {
                put.add(object);
            }
        }
        old.forEachRemaining(object -> gone.add(object.id()));
        return known.without(gone).with(put);
    }

    private static Layer layer(@Nullable Layer known, Layer wanted) {
        if (known instanceof ObjectLayer was && wanted instanceof ObjectLayer is) {
            return new ObjectLayer(is.id(), is.props(), objects(was.objects(), is.objects()));
        }
        if (known instanceof TileLayer was && wanted instanceof TileLayer is) {
            return new TileLayer(is.id(), is.props(), is.tilesets(), cells(was.grid(), is.grid()));
        }
        return wanted;
    }

    private static TileGrid cells(TileGrid known, TileGrid wanted) {
        TileGrid.Edit grid = known.edit();
        try {
            wanted.compareWith(known, chunk -> {
                known.forEach(chunk, (column, row, cell) -> grid.set(column, row, Cells.EMPTY));
                wanted.forEach(chunk, grid::set);
            });
            return grid.done();
        } catch (TileGrid.TooLargeException onlyTogether) {
            return wanted;
        }
    }
}
