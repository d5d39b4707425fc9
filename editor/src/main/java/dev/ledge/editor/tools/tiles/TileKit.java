package dev.ledge.editor.tools.tiles;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.Stamp;
import dev.ledge.editor.document.tiles.Stroke;
import dev.ledge.editor.document.tiles.Terrain;
import dev.ledge.editor.document.tiles.TileClipping;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What the tile tools paint with: a stamp or a terrain, and how. Use it on the JavaFX thread. */
public final class TileKit {
    /** The widest that the terrain brush and the eraser can be, in cells. */
    public static final int WIDEST_BRUSH = 16;

    /** A crate. */
    private static final Stamp FIRST_STAMP = Stamp.of(TilesetEdits.BUILT_IN, List.of(Cells.tileAt(2, 1)), 1);

    private static final Ink.OfTerrain FIRST_TERRAIN = new Ink.OfTerrain(TilesetEdits.BUILT_IN, "earth");

    private final Toolbox toolbox;
    private final Consumer<String> refused;
    private final List<Runnable> listeners = new ArrayList<>();
    private Stamp stamp = FIRST_STAMP;
    private Ink.OfTerrain terrain = FIRST_TERRAIN;
    private boolean usesTerrain = true;
    private boolean random;
    private int brushSize = 1;
    private long strokes;

    /** Makes a kit; {@code refused} is told why an edit could not be made. */
    public TileKit(Toolbox toolbox, Consumer<String> refused) {
        this.toolbox = toolbox;
        this.refused = refused;
    }

    /** Runs the listener whenever what it paints with has changed. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Stamp stamp() {
        return stamp;
    }

    public Ink.OfTerrain terrain() {
        return terrain;
    }

    /** Whether the terrain was chosen more recently than the stamp. */
    public boolean usesTerrain() {
        return usesTerrain;
    }

    public boolean isRandom() {
        return random;
    }

    /** The side of the terrain brush and the eraser, in cells. */
    public int brushSize() {
        return brushSize;
    }

    /** What the brush, line, rectangle and fill paint with just now. */
    public Ink ink() {
        if (usesTerrain) {
            return terrain;
        }
        return random ? new Ink.Scatter(stamp, strokes) : new Ink.Pattern(stamp);
    }

    /** Paints with a stamp from now on, taking up the brush unless a tool that paints is in hand. */
    public void choose(Stamp chosen) {
        stamp = chosen;
        usesTerrain = false;
        startPainting();
    }

    /** Paints with a terrain from now on, taking up the brush unless a tool that paints is in hand. */
    public void choose(Ink.OfTerrain chosen) {
        terrain = chosen;
        usesTerrain = true;
        startPainting();
    }

    /** Takes up the brush with the last stamp. */
    public void takeUpStamp() {
        toolbox.use(painter(PaintTool.Shape.FREE));
        choose(stamp);
    }

    /** Takes up the brush with the last terrain. */
    public void takeUpTerrain() {
        toolbox.use(painter(PaintTool.Shape.FREE));
        choose(terrain);
    }

    public void setRandom(boolean on) {
        random = on;
        changed();
    }

    public void setBrushSize(int cells) {
        brushSize = Math.max(1, Math.min(WIDEST_BRUSH, cells));
        changed();
    }

    /** Flips or turns the stamp. */
    public void transform(ToolCommand command) {
        stamp = transformed(stamp, command);
        changed();
    }

    public PaintTool painter(PaintTool.Shape shape) {
        return new PaintTool(this, shape, false);
    }

    public PaintTool eraser() {
        return new PaintTool(this, PaintTool.Shape.FREE, true);
    }

    /** Lets go of a stamp or terrain that a level cannot use, as after a change of project or an undo. */
    public void follow(OpenLevel level) {
        Map<String, Tileset> tilesets = level.catalog().definitions().tilesets();
        Tileset home = tilesets.get(terrain.tileset());
        Stamp keptStamp = tilesets.keySet().containsAll(stamp.tilesets()) ? stamp : FIRST_STAMP;
        Ink.OfTerrain keptTerrain = home != null
                        && home.props().child(Tileset.TERRAINS).has(terrain.terrain())
                ? terrain
                : Stream.concat(Stream.of(terrain.tileset()).filter(tilesets::containsKey), tilesets.keySet().stream())
                        .flatMap(name -> Terrain.allOf(requireNonNull(tilesets.get(name))).stream()
                                .map(each -> new Ink.OfTerrain(name, each.name())))
                        .findFirst()
                        .orElse(terrain);
        if (!keptStamp.equals(stamp) || !keptTerrain.equals(terrain)) {
            stamp = keptStamp;
            terrain = keptTerrain;
            changed();
        }
    }

    /** Makes copied tiles the stamp, if the clipboard's text holds any, and says whether it does. */
    public boolean paste(OpenLevel level, String text) {
        Optional<TileClipping> clipping = TileClipping.parse(text);
        clipping.ifPresent(copied -> {
            copied.defineIn(level);
            stamp = copied.stamp();
            random = false;
            takeUpStamp();
        });
        return clipping.isPresent();
    }

    /** The active tile layer, or else a new one to suit what is in hand, which painting adds to the level. */
    TileLayer layerIn(OpenLevel level) {
        return level.activeTileLayer().orElseGet(() -> newLayer(level));
    }

    /** An empty layer whose cells suit the tiles in hand. */
    public TileLayer newLayer(OpenLevel level) {
        return LayerEdits.tileLayer(
                level.level(),
                ink().tilesets().stream()
                        .map(level.catalog().definitions().tilesets()::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(TilesetEdits::cellSize)
                        .orElse(new Vec(TileLayer.CELL_WIDTH.fallback(), TileLayer.CELL_HEIGHT.fallback())));
    }

    /** Makes one undoable step on a layer, which becomes the active one. */
    void commit(OpenLevel level, String label, TileLayer layer, UnaryOperator<Level> edit) {
        attempt(level, () -> level.edit(label, edit, Selection.ofLayer(layer.id())));
        strokes++;
    }

    /** Runs work on tiles, and says whether it was done. If it is too large, the designer is told. */
    boolean attempt(OpenLevel level, Runnable work) {
        try {
            work.run();
            return true;
        } catch (Stroke.Refusal refusal) {
            level.endPreview();
            refused.accept(String.valueOf(refusal.getMessage()));
            return false;
        }
    }

    /** Whether the active tile layer may be changed. If not, the designer is told why. */
    boolean mayEdit(OpenLevel level) {
        Optional<String> obstacle = obstacle(level);
        obstacle.ifPresent(refused);
        return obstacle.isEmpty();
    }

    /** Why the active tile layer cannot be changed, if that is so. */
    static Optional<String> obstacle(OpenLevel level) {
        if (!level.level().equals(level.stored())) {
            return Optional.of("A kind cannot hold tiles. Finish editing it first.");
        }
        return level.activeTileLayer().flatMap(Picker::obstacleOn);
    }

    static boolean transforms(ToolCommand command) {
        return switch (command) {
            case FLIP_ACROSS, FLIP_OVER, TURN_RIGHT, TURN_LEFT -> true;
            default -> false;
        };
    }

    static Stamp transformed(Stamp stamp, ToolCommand command) {
        return switch (command) {
            case FLIP_ACROSS -> stamp.mirroredX();
            case FLIP_OVER -> stamp.mirroredY();
            case TURN_RIGHT -> stamp.turnedRight();
            case TURN_LEFT -> stamp.turnedLeft();
            default -> stamp;
        };
    }

    /** Takes up the tool that selects tiles, with all of the active layer's selected. */
    void selectAll(OpenLevel level) {
        toolbox.use(new TileSelectTool(this));
        toolbox.offer(level, ToolCommand.SELECT_ALL);
    }

    /** Takes up the eraser, which is what capturing nothing comes to. */
    void takeUpEraser() {
        toolbox.use(eraser());
    }

    private void startPainting() {
        if (!(toolbox.tool() instanceof PaintTool tool) || tool.erases()) {
            toolbox.use(painter(PaintTool.Shape.FREE));
        }
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
        toolbox.changed();
    }
}
