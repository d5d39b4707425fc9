package dev.ledge.editor.panels.tiles;

import javafx.scene.Node;

/** One tab of the tileset editor, beside the sheet. */
interface TilesetPage {
    Node content();

    /** Shows a tileset and the sheet's selection, and puts its own marks on the sheet. */
    void show(OpenTileset open);

    /** Applies whatever is half typed. */
    void finish();
}
