package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.tiles.LevelResize;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Window;

/** Asks for a level's new size, and which part of it stays put. */
public final class ResizeDialog {
    private static final Property<Integer> COLUMNS = Property.integer("columns", 1)
            .atLeast(1)
            .atMost(TileGrid.LIMITS.endColumn())
            .help("The width in cells of the active tile layer.");
    private static final Property<Integer> ROWS = Property.integer("rows", 1)
            .atLeast(1)
            .atMost(TileGrid.LIMITS.endRow())
            .help("The height in cells of the active tile layer.");

    // In screen pixels.
    private static final Vec PREVIEW = new Vec(190, 88);

    private static final Color OLD = Color.rgb(128, 138, 156, 0.5);
    private static final Color NEW = Color.web("#1f8fff");

    private final Level level;
    private final Catalog catalog;
    private final Vec cell;
    private final ValuesForm form;
    private final NineButtons anchors = new NineButtons("anchor", this::anchorAt);
    private final CheckBox crops = new CheckBox("Delete the tiles and objects left outside");
    private final Canvas preview = new Canvas(PREVIEW.x(), PREVIEW.y());
    private final Label summary = TileDialog.note("");
    private Vec size;

    /** Most levels grow to the right and upwards, from the ground. */
    private Spot anchor = new Spot(0, 2);

    public ResizeDialog(OpenLevel open) {
        level = open.level();
        catalog = open.catalog();
        size = new Vec(level.bounds().width(), level.bounds().height());
        Optional<TileLayer> tiles = open.activeTileLayer();
        cell = tiles.map(TileLayer::cellSize).orElse(new Vec(1, 1));
        form = new ValuesForm(
                "resize",
                tiles.isPresent()
                        ? List.of(Level.WIDTH, Level.HEIGHT, COLUMNS, ROWS)
                        : List.of(Level.WIDTH, Level.HEIGHT),
                this::set);
        crops.setId("resize-crop");
    }

    /** Passes on what was asked for, if the dialog is accepted. */
    public void show(Window owner, Consumer<LevelResize> then) {
        VBox page = TileDialog.page(form, TileDialog.heading("Anchor"), new HBox(16, anchors, preview), summary, crops);
        page.getStyleClass().add("tile-side");
        follow();
        TileDialog.asking(owner, "Resize Level", "Resize", page, form, () -> then.accept(resize()))
                .show();
    }

    private LevelResize resize() {
        return new LevelResize(size, new Vec(anchor.column() / 2.0, anchor.row() / 2.0), crops.isSelected());
    }

    private void anchorAt(Spot place) {
        anchor = place;
        follow();
    }

    private Optional<String> set(Property<?> property, Value value) {
        double number = ((Value.Num) value).value();
        size = property == Level.WIDTH || property == COLUMNS
                ? new Vec(property == COLUMNS ? number * cell.x() : number, size.y())
                : new Vec(size.x(), property == ROWS ? number * cell.y() : number);
        follow();
        return Optional.empty();
    }

    private void follow() {
        Props values = Level.HEIGHT.set(Level.WIDTH.set(Props.EMPTY, size.x()), size.y());
        form.show(
                ROWS.set(COLUMNS.set(values, (int) Math.ceil(size.x() / cell.x())), (int)
                        Math.ceil(size.y() / cell.y())),
                catalog);
        anchors.show(anchor::equals);
        Vec shift = resize().shiftIn(level);
        summary.setText(
                shift.equals(Vec.ZERO)
                        ? "All that is in the level stays where it is."
                        : "All that is in the level moves by " + Names.number(shift.x()) + ", "
                                + Names.number(shift.y()) + " px.");
        Box before = level.bounds().moved(shift);
        Box after = new Box(0, 0, size.x(), size.y());
        Box both = before.union(after);
        double scale = Math.min((PREVIEW.x() - 4) / both.width(), (PREVIEW.y() - 4) / both.height());
        View view = new View(both.centre().minus(PREVIEW.times(0.5 / scale)), scale, PREVIEW);
        GraphicsContext graphics = preview.getGraphicsContext2D();
        graphics.clearRect(0, 0, PREVIEW.x(), PREVIEW.y());
        Box content = view.toSurface(before);
        graphics.setFill(OLD);
        graphics.fillRect(content.x(), content.y(), content.width(), content.height());
        Box edge = view.toSurface(after);
        graphics.setStroke(NEW);
        graphics.setLineWidth(2);
        graphics.strokeRect(edge.x(), edge.y(), edge.width(), edge.height());
    }
}
