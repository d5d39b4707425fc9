package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.render.View;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Window;

/** Asks how an image is to be cut into tiles, and shows the cut. */
final class CutDialog {
    // In screen pixels.
    private static final double PREVIEW = 400;
    private static final double SMALLEST_OUTLINED = 4;

    private static final Pattern SIZE_IN_NAME = Pattern.compile("(?<!\\d)([1-9]\\d{0,2})x([1-9]\\d{0,2})(?!\\d)");
    private static final Color GROUND = Color.rgb(128, 138, 156, 0.35);
    private static final Color CUT = Color.web("#e0409a");

    private final Catalog catalog;
    private final Texture image;
    private final Canvas preview = new Canvas(PREVIEW, PREVIEW);
    private final CanvasPainter painter = new CanvasPainter(preview);
    private final Label summary = TileDialog.note("");
    private final ValuesForm form;
    private final Dialog<ButtonType> dialog;
    private Consumer<Props> accepted = unused -> {};
    private Props cut;

    CutDialog(Window owner, Catalog catalog, String fileName, Texture image) {
        this.catalog = catalog;
        this.image = image;
        cut = guess(fileName, image);
        form = new ValuesForm(
                "cut",
                List.of(
                        Tileset.TILE_WIDTH,
                        Tileset.TILE_HEIGHT,
                        Tileset.MARGIN,
                        Tileset.SPACING,
                        Tileset.SCALE,
                        Tileset.COLLISION),
                (property, value) -> {
                    cut = Overrides.set(cut, Props.EMPTY, Tileset.SECTION, property, value);
                    follow();
                    return Optional.empty();
                });
        summary.setId("cut-summary");
        VBox side = TileDialog.page(TileDialog.heading(fileName), form, summary);
        side.getStyleClass().add("tile-side");
        dialog = TileDialog.asking(
                owner, "New Tileset", "Add", new HBox(preview, side), form, () -> accepted.accept(cut));
    }

    /** Passes on the tileset's properties, all but where its image will be kept, if the dialog is accepted. */
    void show(Consumer<Props> then) {
        accepted = then;
        follow();
        dialog.show();
    }

    /** Takes a size from a name such as {@code cave-24x24.png}, or else a usual one that divides the image. */
    private static Props guess(String fileName, Texture image) {
        Matcher named = SIZE_IN_NAME.matcher(fileName);
        int usual = IntStream.of(image.width() < 512 ? 16 : 32, 16, 24, 18, 8)
                .filter(side -> image.width() % side == 0 && image.height() % side == 0)
                .findFirst()
                .orElse(16);
        boolean says = named.find() && Integer.parseInt(named.group(1)) < image.width();
        int width = says ? Integer.parseInt(named.group(1)) : usual;
        Props props = Tileset.TILE_HEIGHT.set(
                Tileset.TILE_WIDTH.set(Tileset.IMAGE.set(Props.EMPTY, fileName), width),
                says ? Integer.parseInt(named.group(2)) : usual);
        double scale = Math.floor(TileLayer.CELL_WIDTH.fallback() / width);
        return scale > 1 ? Tileset.SCALE.set(props, scale) : props;
    }

    private void follow() {
        Tileset tileset = new Tileset(cut, Path.of(""));
        int columns = tileset.columns(image.width());
        int rows = tileset.rows(image.height());
        Vec cell = TilesetEdits.cellSize(tileset);
        form.show(cut, catalog);
        dialog.getDialogPane()
                .lookupButton(dialog.getDialogPane().getButtonTypes().get(0))
                .setDisable(columns * rows == 0);
        summary.setText("The image is " + image.width() + " × " + image.height() + " px. "
                + (columns * rows == 0
                        ? "No whole tile fits in it."
                        : "That makes " + columns + " × " + rows + " tiles, for cells of " + Names.number(cell.x())
                                + " × " + Names.number(cell.y()) + " px."));
        double fit = PREVIEW / Math.max(image.width(), image.height());
        double scale = fit < 2 ? fit : Math.floor(fit);
        Box whole = new Box(0, 0, image.width(), image.height());
        View view = new View(
                whole.centre().minus(new Vec(PREVIEW, PREVIEW).times(0.5 / scale)), scale, new Vec(PREVIEW, PREVIEW));
        GraphicsContext graphics = preview.getGraphicsContext2D();
        graphics.clearRect(0, 0, PREVIEW, PREVIEW);
        graphics.setFill(GROUND);
        graphics.fillRect(0, 0, PREVIEW, PREVIEW);
        painter.drawImage(image, whole, view.toSurface(whole), false, false);
        graphics.setStroke(CUT);
        Box first = tileset.source(0);
        for (int i = 0;
                i < columns * rows && Math.min(first.width(), first.height()) * scale >= SMALLEST_OUTLINED;
                i++) {
            Box tile = view.toSurface(tileset.source(Cells.tileAt(i % columns, i / columns)));
            graphics.strokeRect(tile.x() + 0.5, tile.y() + 0.5, tile.width() - 1, tile.height() - 1);
        }
    }
}
