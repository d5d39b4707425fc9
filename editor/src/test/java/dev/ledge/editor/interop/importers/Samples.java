package dev.ledge.editor.interop.importers;

/** A small file in each JSON format, on the tests' sheet of 4 by 2 tiles. */
final class Samples {
    static final String LDTK = """
        {'jsonVersion': '1.5.3', 'defs': {
         'layers': [{'uid': 2, 'intGridValues': [{'value': 2, 'identifier': 'grass', 'color': '#00ff00'}]}],
         'tilesets': [{'uid': 1, 'identifier': 'Rock', 'relPath': 'sheet.png', 'tileGridSize': 8, 'pxWid': 32}],
         'enums': [{'identifier': 'Mood', 'values': [{'id': 'Calm'}, {'id': 'Cross'}]}],
         'entities': [{'identifier': 'Goal', 'width': 8, 'height': 8, 'tileRenderMode': 'FitInside',
           'tileRect': {'tilesetUid': 1, 'x': 8, 'y': 0, 'w': 8, 'h': 8},
           'fieldDefs': [{'identifier': 'mood', '__type': 'LocalEnum.Mood', 'canBeNull': true},
                         {'identifier': 'far', '__type': 'EntityRef'}, {'identifier': 'hp', '__type': 'Int', 'max': 9}]}]},
         'levels': [{'identifier': 'Far', 'pxWid': 8, 'pxHei': 8, 'externalRelPath': 'a/Far.ldtkl'},
          {'identifier': 'Cave', 'pxWid': 48, 'pxHei': 16, 'layerInstances': [
           {'__identifier': 'Things', '__type': 'Entities', '__gridSize': 8, 'entityInstances': [
            {'__identifier': 'Player', 'iid': 'p', 'px': [4, 8], '__pivot': [0.5, 1], 'width': 6, 'height': 8},
            {'__identifier': 'Goal', 'iid': 'g', 'px': [40, 0], 'fieldInstances': [
             {'__identifier': 'mood', '__value': 'Cross'}, {'__identifier': 'hp', '__value': 3},
             {'__identifier': 'far', '__value': {'entityIid': 'x'}},
             {'__identifier': 'near', '__type': 'EntityRef', '__value': {'entityIid': 'p'}},
             {'__identifier': 'way', '__type': 'Array<Point>', '__value': [{'cx': 1, 'cy': 0}]}]}]},
           {'__identifier': 'Collisions', '__type': 'IntGrid', 'layerDefUid': 2, '__gridSize': 8, '__cWid': 6, '__cHei': 2,
            '__tilesetDefUid': 1, 'intGridCsv': [0, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 2], 'autoLayerTiles': [
             {'px': [0, 8], 'src': [0, 0]}, {'px': [0, 8], 'src': [8, 8], 'f': 1, 'a': 1},
             {'px': [4, 8], 'src': [16, 0]}, {'px': [8, 8], 'src': [24, 0], 'f': 2}]}]}]}""";

    static final String LDTK_LEVEL = """
        {'identifier': 'Far', 'pxWid': 8, 'pxHei': 8, 'layerInstances': [{'__identifier': 'Things', '__type': 'Entities',
         'entityInstances': [{'__identifier': 'Goal', 'iid': 'x', 'px': [0, 0]}]}]}""";

    static final String OGMO = """
        {'name': 'Caves', 'levelPaths': ['rooms'], 'anglesRadians': true,
         'layers': [{'name': 'solids', 'legend': {'0': '#00000000', '1': '#000000ff'}}, {'name': 'props', 'folder': '.'}],
         'entities': [{'name': 'hero', 'size': {'x': 6, 'y': 8}, 'origin': {'x': 3, 'y': 8}, 'color': '#ff0000ff',
          'values': [{'name': 'mood', 'definition': 'Enum', 'choices': ['calm', 'cross'], 'defaults': 1}]}],
         'tilesets': [{'label': 'rock', 'path': 'sheet.png', 'tileWidth': 8, 'tileHeight': 8, 'tileSeparationX': 0}]}""";

    static final String OGMO_LEVEL = """
        {'ogmoVersion': '3.4.0', 'width': 16, 'height': 16, 'layers': [
         {'name': 'art', 'tileset': 'rock', 'gridCellWidth': 8, 'gridCellHeight': 8, 'gridCellsX': 2, 'gridCellsY': 2,
          'data': [-1, -1, 5, 2], 'tileFlags': [0, 0, 4, 1]},
         {'name': 'solids', 'gridCellWidth': 8, 'gridCellHeight': 8, 'gridCellsX': 2, 'gridCellsY': 2, 'grid2D': [['0', '0'], ['1', '1']]},
         {'name': 'actors', 'entities': [{'name': 'hero', 'x': 4, 'y': 6, 'nodes': [{'x': 9, 'y': 0}], 'values': {'hp': 2}}]},
         {'name': 'props', 'decals': [{'texture': 'sheet.png', 'x': 100, 'y': 0, 'originX': 0, 'originY': 0, 'rotation': 3.14159265}]}]}""";

    static final String FRAGMENT = """
        {'id': 'intro', 'width': 64, 'height': 64, 'fps': 60, 'labels': {'half': 30}, 'items': [
         {'id': 'bar', 'entity': 'ceramic.Quad', 'components': {'glow': 'Glow'}, 'props':
          {'x': 32, 'y': 32, 'width': 10, 'height': 4, 'anchorX': 0, 'scaleX': -2, 'color': 16711680, 'depth': 2}},
         {'id': 'rock', 'entity': 'ceramic.Quad', 'data': {'hp': 3}, 'props': {'x': 16, 'y': 8, 'anchorX': 0.5, 'texture': 'sheet'}},
         {'id': 'title', 'parent': 'rock', 'entity': 'ceramic.Text', 'props': {'x': 100, 'content': 'Hi', 'pointSize': 8}}],
         'tracks': [
          {'entity': 'bar', 'field': 'rotation', 'keyframes': [{'index': 0, 'value': 90}, {'index': 60, 'value': 0, 'easing': 'BEZIER(0,0,1,1)'}]},
          {'entity': 'rock', 'field': 'x', 'loop': true, 'keyframes': [{'index': 0, 'value': 16}, {'index': 20, 'value': 56, 'easing': 'QUAD_EASE_IN'}]},
          {'entity': 'rock', 'field': 'skewX', 'keyframes': []}]}""";

    static final String ATLAS = """
        {'meta': {'image': 'sheet.png', 'scale': '1'}, 'frames': {
         'hero/run_10.png': {'frame': {'x': 0, 'y': 0, 'w': 4, 'h': 4}},
         'hero/run_2.png': {'frame': {'x': 8, 'y': 0, 'w': 3, 'h': 2}, 'rotated': true, 'trimmed': true,
          'spriteSourceSize': {'x': 1, 'y': 2, 'w': 3, 'h': 2}, 'sourceSize': {'w': 4, 'h': 4}},
         'rock.png': {'frame': {'x': 16, 'y': 0, 'w': 8, 'h': 8}, 'pivot': {'x': 0.5, 'y': 1}}}}""";

    static final String SHEET_JSON = """
        {'frames': [{'filename': 'a', 'frame': {'x': 0, 'y': 0, 'w': 8, 'h': 8}, 'duration': 100},
                    {'filename': 'b', 'frame': {'x': 8, 'y': 0, 'w': 8, 'h': 8}, 'duration': 250}],
         'meta': {'image': 'sheet.png', 'frameTags': [{'name': 'Run', 'from': 0, 'to': 1, 'direction': 'reverse', 'repeat': '3'}],
          'slices': [{'name': 'hitbox', 'keys': [{'bounds': {'x': 1, 'y': 2, 'w': 4, 'h': 6}}]}]}}""";

    private Samples() {}
}
