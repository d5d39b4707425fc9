package dev.ledge.editor.document.tiles;

import java.util.List;

/** What a tool puts in the cells that it covers. */
public sealed interface Ink {
    /** The tilesets that a layer needs in order to take it. */
    List<String> tilesets();

    /** A stamp, repeated in every direction. */
    record Pattern(Stamp stamp) implements Ink {
        @Override
        public List<String> tilesets() {
            return stamp.tilesets();
        }
    }

    /** One of a stamp's tiles in each cell, by chance. The same seed gives the same tiles. */
    record Scatter(Stamp stamp, long seed) implements Ink {
        @Override
        public List<String> tilesets() {
            return stamp.tilesets();
        }
    }

    /** A tileset's terrain, whose tiles are chosen to suit their neighbours. */
    record OfTerrain(String tileset, String terrain) implements Ink {
        @Override
        public List<String> tilesets() {
            return List.of(tileset);
        }
    }

    /** No tile. */
    record Eraser() implements Ink {
        @Override
        public List<String> tilesets() {
            return List.of();
        }
    }
}
