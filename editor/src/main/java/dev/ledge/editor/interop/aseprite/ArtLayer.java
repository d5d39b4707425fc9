package dev.ledge.editor.interop.aseprite;

/**
 * A layer of an Aseprite file, with the visibility and the opacity of the groups around it worked in.
 *
 * @param tileset for a tilemap, the id of its tileset
 */
record ArtLayer(String name, boolean shown, boolean background, BlendMode mode, double opacity, int tileset) {}
