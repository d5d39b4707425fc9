package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Gives a tile frames to show in turn, and plays them. */
final class AnimationPage extends TilesetPage {
    // In screen pixels.
    private static final double PREVIEW = 64;
    private static final double FRAME = 28;
    private static final double BADGE = 9;

    private static final Color MARK = Color.web("#ffc933");

    private final TileSheet sheet;
    private final TileForm form;
    private final Label title = TileDialog.heading("");
    private final Canvas preview = new Canvas(PREVIEW, PREVIEW);
    private final CanvasPainter painter = new CanvasPainter(preview);
    private final FlowPane strip = TileDialog.buttons();
    private final Button animate = TileDialog.button(
            "animate-selection",
            "Animate Selection",
            "Makes the first selected tile show all of them in turn",
            this::animateSelection);
    private final ToggleButton adding = new ToggleButton("Add Frames");
    private final Button still = TileDialog.button(
            "still-tiles", "Make Still", "Takes away the frames of the selected tiles", this::makeStill);
    private final PauseTransition nextFrame = new PauseTransition(Duration.millis(33));
    private final long started = System.nanoTime();
    private @Nullable OpenTileset open;

    AnimationPage(TileSheet sheet) {
        this.sheet = sheet;
        form = new TileForm(sheet, List.of(Tile.FPS, Tile.TIMES));
        adding.setId("add-frames");
        Icons.explain(adding, "While this is on, each tile that is clicked becomes the next frame of the selected one");
        adding.setOnAction(event -> sheet.setMarker(adding.isSelected() ? this::addFrame : null));
        nextFrame.setOnFinished(event -> play());
        getChildren()
                .addAll(
                        title,
                        preview,
                        TileDialog.buttons(animate, adding, still),
                        strip,
                        form.fields,
                        TileDialog.note(
                                "Select a run of tiles and animate them, or select one and add frames from anywhere in the sheet. Click a frame here to take it out. Paint with the tile that has the mark."));
    }

    @Override
    void show(OpenTileset next) {
        open = next;
        List<Integer> tiles = sheet.selectedTiles();
        List<Integer> frames = frames();
        title.setText(TileForm.titleOf(tiles));
        form.show(next);
        animate.setDisable(tiles.size() < 2);
        adding.setDisable(tiles.isEmpty());
        adding.setSelected(adding.isSelected() && !tiles.isEmpty());
        still.setDisable(
                tiles.stream().allMatch(tile -> next.tileset().tile(tile).animation() == null));
        strip.getChildren()
                .setAll(IntStream.range(0, frames.size())
                        .mapToObj(index -> frameButton(next, frames, index))
                        .toList());
        sheet.setMarker(adding.isSelected() ? this::addFrame : null);
        sheet.setOverprint((graphics, tile, box) -> {
            if (next.tileset().tile(tile).animation() != null) {
                graphics.setFill(MARK);
                graphics.fillPolygon(
                        new double[] {box.x() + 2, box.x() + 2 + BADGE, box.x() + 2},
                        new double[] {box.y() + 2, box.y() + 2 + BADGE / 2, box.y() + 2 + BADGE},
                        3);
            }
        });
        // Later, since a tab is shown only after it has been selected.
        nextFrame.playFromStart();
    }

    @Override
    void finish() {
        form.fields.finish();
    }

    /** Those of the first selected tile. */
    private List<Integer> frames() {
        List<Integer> tiles = sheet.selectedTiles();
        Clip clip = open == null || tiles.isEmpty()
                ? null
                : open.tileset().tile(tiles.get(0)).animation();
        return clip == null ? List.of() : clip.frames();
    }

    private Node frameButton(OpenTileset tileset, List<Integer> frames, int index) {
        Canvas picture = new Canvas(FRAME, FRAME);
        tileset.draw(
                new Renderer(new CanvasPainter(picture), tileset.level().assets()),
                Cells.of(0, frames.get(index)),
                new Box(0, 0, FRAME, FRAME));
        Button button = TileDialog.button("frame-" + index, "", "Take out frame " + (index + 1), () -> {
            int tile = sheet.selectedTiles().get(0);
            tileset.edit("Remove tile frame", before -> TilesetEdits.withoutFrame(before, tile, index));
        });
        button.setGraphic(picture);
        button.setAccessibleText("Take out frame " + (index + 1));
        return button;
    }

    private void animateSelection() {
        setFrames("Animate tile", sheet.selectedTiles());
    }

    private void makeStill() {
        form.set(Tile.FRAMES, Tile.FRAMES.value(Props.EMPTY));
    }

    private void addFrame(int tile, Vec within, boolean clears, boolean first) {
        if (first && !clears) {
            List<Integer> frames =
                    new ArrayList<>(frames().isEmpty() ? sheet.selectedTiles().subList(0, 1) : frames());
            frames.add(tile);
            setFrames("Add tile frame", frames);
        }
    }

    private void setFrames(String label, List<Integer> frames) {
        Value names = Tile.FRAMES.value(Tile.FRAMES.set(
                Props.EMPTY, frames.stream().map(Cells::tileName).toList()));
        List<Integer> first = sheet.selectedTiles().subList(0, 1);
        if (open != null) {
            sheet.select(sheet.tileLayout().placeOf(first.get(0)));
            open.edit(label, tileset -> TilesetEdits.set(tileset, first, Tile.FRAMES, names));
            show(open);
        }
    }

    /** Draws the frame that is due, and asks for another for as long as there is an animation in sight. */
    private void play() {
        preview.getGraphicsContext2D().clearRect(0, 0, PREVIEW, PREVIEW);
        int tile = sheet.selected().isEmpty()
                ? SheetLayout.NO_TILE
                : sheet.tileLayout()
                        .tileAt(sheet.selected().column(), sheet.selected().row());
        if (open == null || tile == SheetLayout.NO_TILE) {
            return;
        }
        Clip clip = open.tileset().tile(tile).animation();
        open.draw(
                new Renderer(painter, open.level().assets()),
                Cells.of(0, clip == null ? tile : clip.frameAt((System.nanoTime() - started) / 1e9)),
                new Box(0, 0, PREVIEW, PREVIEW));
        if (clip != null && isInSight()) {
            nextFrame.playFromStart();
        }
    }

    private boolean isInSight() {
        for (Node node = preview; node != null; node = node.getParent()) {
            if (!node.isVisible()) {
                return false;
            }
        }
        return preview.getScene() != null && preview.getScene().getWindow().isShowing();
    }
}
