package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.ImportTestBase;
import dev.ledge.runtime.model.Level;
import java.io.IOException;

/** Writes the parts of maps. */
abstract class MapTestBase extends ImportTestBase {
    static final String SHEET =
            "<tileset firstgid='1' name='rock' tilewidth='8' tileheight='8'><image source='sheet.png'/></tileset>";

    /** A map of 4 by 2 cells. */
    static String map(String attributes, String content) {
        return "<map orientation='orthogonal' width='4' height='2' tilewidth='8' tileheight='8' " + attributes + ">\n"
                + content + "</map>";
    }

    static String layer(String attributes, String cells) {
        return "<layer width='4' height='2' " + attributes + "><data encoding='csv'>" + cells + "</data></layer>";
    }

    static String objects(String content) {
        return "<objectgroup name='things' draworder='index'>" + content + "</objectgroup>";
    }

    Level importing(String content) throws IOException {
        return importing(write("cave.tmx", map("", content)));
    }
}
