package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.render.Renderer;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Shows a tileset's tiles, of which a block is selected by dragging or with the arrow keys. Ctrl+wheel zooms. */
public final class TileSheet extends GridPane {
    // In screen pixels.
    private static final double MARGIN = 4;
    private static final double SMALLEST_FITTED = 16;
    private static final double LARGEST_FITTED = 64;
    private static final double SMALLEST = 8;
    private static final double LARGEST = 160;
    private static final double BAR_ROOM = 10;

    private static final double ZOOM_STEP = 1.25;

    // They lie under and over art, not the theme. Both dark outlines and white show against the grey.
    private static final Color GROUND = Color.rgb(128, 138, 156, 0.35);
    private static final Color LINES = Color.rgb(20, 24, 32, 0.25);
    private static final Color SELECTED = Color.web("#1f8fff");

    private final Canvas canvas = new Canvas();
    private final CanvasPainter painter = new CanvasPainter(canvas);
    private final Label absence = Icons.placeholder("");
    private final Pane window = new Pane(canvas, absence);
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final Runnable onSelect;
    private Overprint overprint = (graphics, tile, box) -> {};
    private @Nullable Marker marker;
    private @Nullable OpenTileset open;
    private SheetLayout layout = SheetLayout.EMPTY;
    private CellArea selected = CellArea.NONE;
    private Spot anchor = Spot.ORIGIN;
    private Spot lead = Spot.ORIGIN;

    /** A tile's width on the screen; 0 until the designer zooms, which fits the sheet's width. */
    private double zoomed;

    /** Draws over a tile. */
    interface Overprint {
        void draw(GraphicsContext graphics, int tile, Box box);
    }

    /** Takes the mouse in place of selecting. */
    interface Marker {
        /** Is told the point of a tile under the mouse, from 0 to 1 each way, at the press and through the drag. */
        void mark(int tile, Vec within, boolean clears, boolean first);
    }

    TileSheet(String id, Runnable onSelect) {
        this.onSelect = onSelect;
        setId(id);
        getStyleClass().add("tile-sheet");
        setAccessibleText("Tiles. The arrow keys choose one, or a block with Shift.");
        setFocusTraversable(true);
        down.setOrientation(Orientation.VERTICAL);
        canvas.setManaged(false);
        absence.setManaged(false);
        absence.setAlignment(Pos.CENTER);
        window.setMinSize(0, 40);
        window.setPrefSize(0, 0);
        setHgrow(window, Priority.ALWAYS);
        setVgrow(window, Priority.ALWAYS);
        add(window, 0, 0);
        add(down, 1, 0);
        add(across, 0, 1);
        Stream.of(window.layoutBoundsProperty(), across.valueProperty(), down.valueProperty())
                .forEach(value -> value.addListener((property, was, is) -> draw()));
        window.setOnMousePressed(event -> mouse(event, true));
        window.setOnMouseDragged(event -> mouse(event, false));
        window.setOnMouseReleased(event -> {
            if (marker == null && event.getButton() == MouseButton.PRIMARY && !selected.isEmpty()) {
                onSelect.run();
            }
        });
        setOnScroll(this::scroll);
        setOnKeyPressed(this::key);
    }

    /** Where some places of the sheet are shown, in this node's pixels. */
    public Box boxOf(CellArea area) {
        Vec tile = tileSize();
        return new Box(
                MARGIN + area.column() * tile.x() - Math.rint(across.getValue()),
                MARGIN + area.row() * tile.y() - Math.rint(down.getValue()),
                area.columns() * tile.x(),
                area.rows() * tile.y());
    }

    void show(OpenTileset next) {
        if (open == null || !open.name().equals(next.name())) {
            selected = CellArea.NONE;
            zoomed = 0;
            across.setValue(0);
            down.setValue(0);
        }
        open = next;
        layout = SheetLayout.of(next);
        selected = selected.intersection(layout.all());
        absence.setText(layout.all().isEmpty() ? absenceOf(next) : "");
        draw();
    }

    SheetLayout tileLayout() {
        return layout;
    }

    CellArea selected() {
        return selected;
    }

    /** The numbers of the selected tiles, row by row. */
    List<Integer> selectedTiles() {
        return layout.tilesIn(selected).stream()
                .filter(tile -> tile != SheetLayout.NO_TILE)
                .toList();
    }

    /** Marks a block as selected, and tells nobody. */
    void select(CellArea block) {
        selected = block;
        draw();
    }

    void setOverprint(Overprint next) {
        overprint = next;
        draw();
    }

    void setMarker(@Nullable Marker next) {
        marker = next;
    }

    private static String absenceOf(OpenTileset open) {
        Sprite sheet = open.tileset().sheet();
        Texture image = sheet == null ? null : open.texture(sheet);
        if (sheet == null || image == null) {
            return sheet == null ? "This collection has no images yet." : "Loading…";
        }
        return image == Texture.MISSING
                ? sheet.image().name() + " cannot be read. Choose another image in the tileset's editor."
                : "The image is smaller than one tile.";
    }

    private Vec tileSize() {
        double fitted = Math.floor((getWidth() - 2 * MARGIN - BAR_ROOM) / Math.max(1, layout.columns()));
        double width = zoomed > 0 ? Math.rint(zoomed) : Math.max(SMALLEST_FITTED, Math.min(LARGEST_FITTED, fitted));
        return new Vec(width, Math.max(1, Math.rint(width * layout.shape())));
    }

    private void draw() {
        canvas.setWidth(window.getWidth());
        canvas.setHeight(window.getHeight());
        absence.resize(window.getWidth(), window.getHeight());
        Vec size = tileSize();
        fit(across, layout.columns() * size.x(), window.getWidth());
        fit(down, layout.rows() * size.y(), window.getHeight());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (open == null) {
            return;
        }
        Renderer renderer = new Renderer(painter, open.level().assets());
        CellArea shown = spotAt(0, 0)
                .spanning(spotAt(canvas.getWidth(), canvas.getHeight()))
                .intersection(layout.all());
        for (int row = shown.row(); row < shown.endRow(); row++) {
            for (int column = shown.column(); column < shown.endColumn(); column++) {
                int tile = layout.tileAt(column, row);
                Box box = boxOf(new CellArea(column, row, 1, 1));
                if (tile != SheetLayout.NO_TILE) {
                    graphics.setFill(GROUND);
                    graphics.fillRect(box.x(), box.y(), box.width(), box.height());
                    open.draw(renderer, Cells.of(0, tile), box);
                    graphics.setFill(LINES);
                    graphics.fillRect(box.right() - 1, box.y(), 1, box.height());
                    graphics.fillRect(box.x(), box.bottom() - 1, box.width() - 1, 1);
                    overprint.draw(graphics, tile, box);
                }
            }
        }
        if (!selected.isEmpty()) {
            Box box = boxOf(selected);
            graphics.setLineWidth(4);
            graphics.setStroke(Color.WHITE);
            graphics.strokeRect(box.x(), box.y(), box.width(), box.height());
            graphics.setLineWidth(2);
            graphics.setStroke(SELECTED);
            graphics.strokeRect(box.x(), box.y(), box.width(), box.height());
        }
    }

    /** A bar keeps its room when it is not needed, or showing it would change what fits. */
    private static void fit(ScrollBar bar, double whole, double shown) {
        double hidden = Math.max(0, whole + 2 * MARGIN - shown);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * shown / (hidden + shown + 1));
        bar.setUnitIncrement(shown / 10);
        bar.setBlockIncrement(shown * 0.9);
        bar.setVisible(hidden > 0);
        scrollTo(bar, bar.getValue());
    }

    private static void scrollTo(ScrollBar bar, double value) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), value)));
    }

    /** A point of this node, in tiles from the sheet's top left. */
    private Vec inTiles(double x, double y) {
        Box first = boxOf(Spot.ORIGIN.area(1, 1));
        return new Vec((x - first.x()) / first.width(), (y - first.y()) / first.height());
    }

    private Spot spotAt(double x, double y) {
        return new Spot((int) Math.floor(inTiles(x, y).x()), (int)
                Math.floor(inTiles(x, y).y()));
    }

    private void mouse(MouseEvent event, boolean first) {
        Spot spot = spotAt(event.getX(), event.getY());
        int tile = layout.tileAt(spot.column(), spot.row());
        if (first) {
            requestFocus();
        }
        if (marker != null && event.getButton() != MouseButton.MIDDLE) {
            if (tile != SheetLayout.NO_TILE) {
                marker.mark(
                        tile,
                        inTiles(event.getX(), event.getY()).minus(new Vec(spot.column(), spot.row())),
                        event.getButton() == MouseButton.SECONDARY,
                        first);
            }
        } else if (event.getButton() == MouseButton.PRIMARY) {
            lead(spot, !first || event.isShiftDown());
        }
    }

    private void lead(Spot to, boolean extending) {
        if (layout.all().isEmpty()) {
            return;
        }
        lead = to.within(layout.all());
        anchor = extending && !selected.isEmpty() ? anchor.within(layout.all()) : lead;
        Box box = boxOf(lead.area(1, 1)).grown(MARGIN);
        scrollTo(across, across.getValue() + Math.min(0, box.x()) + Math.max(0, box.right() - window.getWidth()));
        scrollTo(down, down.getValue() + Math.min(0, box.y()) + Math.max(0, box.bottom() - window.getHeight()));
        select(anchor.spanning(lead));
    }

    private void key(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key.isArrowKey()) {
            Spot from = selected.contains(lead.column(), lead.row()) ? lead : Spot.cornerOf(selected);
            lead(
                    selected.isEmpty()
                            ? Spot.ORIGIN
                            : from.plus(
                                    key == KeyCode.LEFT ? -1 : key == KeyCode.RIGHT ? 1 : 0,
                                    key == KeyCode.UP ? -1 : key == KeyCode.DOWN ? 1 : 0),
                    event.isShiftDown());
            onSelect.run();
            // Taking up a tool has moved the keys to the level.
            requestFocus();
            event.consume();
        }
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown() || event.isControlDown()) {
            Vec under = inTiles(event.getX(), event.getY());
            zoomed = Math.max(
                    SMALLEST, Math.min(LARGEST, tileSize().x() * Math.pow(ZOOM_STEP, Math.signum(event.getDeltaY()))));
            draw();
            scrollTo(across, MARGIN + under.x() * tileSize().x() - event.getX());
            scrollTo(down, MARGIN + under.y() * tileSize().y() - event.getY());
        } else {
            scrollTo(across, across.getValue() - event.getDeltaX() - (event.isShiftDown() ? event.getDeltaY() : 0));
            scrollTo(down, down.getValue() - (event.isShiftDown() ? 0 : event.getDeltaY()));
        }
        event.consume();
    }
}
