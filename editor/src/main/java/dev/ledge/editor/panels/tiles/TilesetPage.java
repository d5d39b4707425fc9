package dev.ledge.editor.panels.tiles;

import javafx.scene.layout.VBox;

/** One tab of the tileset editor, beside the sheet. */
abstract class TilesetPage extends VBox {
    TilesetPage() {
        getStyleClass().addAll("inspector-form", "tile-page");
    }

    /** Shows a tileset and the sheet's selection, and puts its own marks on the sheet. */
    abstract void show(OpenTileset open);

    /** Applies whatever is half typed. */
    abstract void finish();
}
