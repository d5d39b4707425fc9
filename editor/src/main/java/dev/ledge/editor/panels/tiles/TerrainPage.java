package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.tiles.Neighbour;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.Terrain;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Selector;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Makes terrains, and marks on each of their tiles the sides and corners at which it meets more of the same. */
final class TerrainPage extends TilesetPage {
    private static final Color MARK = Color.rgb(31, 143, 255, 0.55);
    private static final Spot MIDDLE = new Spot(1, 1);

    private final TileSheet sheet;
    private final TileForm form;
    private final ComboBox<String> chooser = new ComboBox<>();
    private final Selector<String> selector = Selector.filling(chooser, this::choose);
    private final NameLine name = new NameLine("terrain", this::rename);
    private final Label coverage = TileDialog.note("");
    private final Label title = TileDialog.heading("");
    private final NineButtons parts = new NineButtons("meets", this::toggle);
    private final ToggleButton marking = new ToggleButton("Mark on the Sheet");
    private final MenuButton meeting = new MenuButton("Meets");
    private final VBox ofTerrain;
    private final VBox ofTiles;
    private @Nullable OpenTileset open;
    private @Nullable Gesture gesture;
    private String chosen = "";

    TerrainPage(TileSheet sheet) {
        this.sheet = sheet;
        form = new TileForm(sheet, List.of(Tile.CHANCE));
        chooser.setId("terrain-chooser");
        chooser.setAccessibleText("Terrain");
        chooser.setPromptText("No terrains yet");

        marking.setId("mark-terrain");
        Icons.explain(
                marking,
                "While this is on, dragging over the tiles marks where they meet the terrain, and the right button clears");
        marking.setOnAction(event -> choose(chosen));
        meeting.setId("terrain-meets");
        Icons.explain(meeting, "The other terrains that this one runs up to with no edge, as earth does under a wall");
        coverage.setId("terrain-coverage");
        Button join = TileDialog.button(
                "join-terrain",
                "Join Only",
                "For slopes: the terrain meets these tiles with no edge, but never chooses them",
                () -> edit("Join terrain", terrain -> terrain.joinedBy(sheet.selectedTiles())));
        Button leave = TileDialog.button(
                "leave-terrain",
                "Leave Out",
                "Takes these tiles out of the terrain",
                () -> edit("Leave terrain", terrain -> terrain.without(sheet.selectedTiles())));
        ofTiles = new VBox(8, new HBox(12, parts, new VBox(4, join, leave)));
        ofTerrain = new VBox(
                8,
                name,
                coverage,
                TileDialog.buttons(
                        marking,
                        meeting,
                        TileDialog.button(
                                "remove-terrain",
                                "Remove",
                                "Removes the terrain; what has been painted stays",
                                this::remove)));
        getChildren()
                .addAll(
                        new HBox(
                                4,
                                chooser,
                                TileDialog.button(
                                        "add-terrain", "New", "Makes a terrain of the selected tiles", this::add)),
                        TileDialog.note(
                                "Select a block and press New: 12 × 4 for 47 tiles and 4 × 4 for 16, laid out as the built-in ones are, or a patch such as 3 × 3."),
                        ofTerrain,
                        title,
                        ofTiles,
                        form.fields);
    }

    @Override
    void show(OpenTileset next) {
        open = next;
        List<String> names =
                Terrain.allOf(next.tileset()).stream().map(Terrain::name).toList();
        String current = names.contains(chosen) || names.isEmpty() ? chosen : names.get(0);
        chosen = current;
        Terrain terrain = Terrain.in(next.tileset(), current).orElse(new Terrain("", Props.EMPTY));
        selector.show(names, names.isEmpty() ? null : current);
        Map<Integer, Integer> masks = terrain.masks();
        Set<Integer> joins = terrain.joins();
        List<Integer> tiles = sheet.selectedTiles();
        long drawn = masks.values().stream().distinct().count();
        name.show(terrain.name());
        meeting.getItems()
                .setAll(names.stream()
                        .filter(other -> !other.equals(current))
                        .map(other -> meetingItem(terrain, other))
                        .toList());
        meeting.setDisable(meeting.getItems().isEmpty());
        coverage.setText("Has tiles for " + drawn + " of " + terrain.cases() + " cases."
                + (drawn < terrain.cases() && drawn > 0 ? " The rest take the nearest." : ""));
        title.setText(TileForm.titleOf(tiles));
        ofTerrain.setDisable(names.isEmpty());
        ofTiles.setDisable(names.isEmpty() || tiles.isEmpty());
        parts.show(part -> !tiles.isEmpty() && meets(masks.get(tiles.get(0)), part));
        form.show(next);
        sheet.setMarker(marking.isSelected() && !names.isEmpty() ? this::mark : null);
        sheet.setOverprint((graphics, tile, box) -> overprint(graphics, box, masks.get(tile), joins.contains(tile)));
    }

    @Override
    void finish() {
        name.finish();
        form.fields.finish();
    }

    private MenuItem meetingItem(Terrain terrain, String other) {
        CheckMenuItem item = new CheckMenuItem(other);
        item.setMnemonicParsing(false);
        item.setSelected(terrain.meets().contains(other));
        List<String> toggled = new ArrayList<>(terrain.meets());
        if (!toggled.remove(other)) {
            toggled.add(other);
        }
        item.setOnAction(event -> edit("Set what a terrain meets", now -> now.meeting(toggled)));
        return item;
    }

    private static void overprint(GraphicsContext graphics, Box box, @Nullable Integer mask, boolean joins) {
        double width = box.width() / 3;
        double height = box.height() / 3;
        graphics.setFill(MARK);
        for (int i = 0; i < 9; i++) {
            Spot part = new Spot(i % 3, i / 3);
            if (meets(mask, part)) {
                double left = Math.rint(part.column() * width);
                double top = Math.rint(part.row() * height);
                graphics.fillRect(
                        box.x() + left,
                        box.y() + top,
                        Math.rint((part.column() + 1) * width) - left,
                        Math.rint((part.row() + 1) * height) - top);
            }
        }
        if (joins) {
            graphics.fillOval(box.x() + width / 2, box.y() + height / 2, 2 * width, 2 * height);
        }
    }

    /** Whether a ninth of a tile is marked; its middle is if the tile has a mask at all. */
    private static boolean meets(@Nullable Integer mask, Spot part) {
        return mask != null
                && neighbourAt(part).map(neighbour -> neighbour.isIn(mask)).orElse(true);
    }

    private static Optional<Neighbour> neighbourAt(Spot part) {
        return Neighbour.ALL.stream()
                .filter(each -> MIDDLE.plus(each.across(), each.down()).equals(part))
                .findFirst();
    }

    private static Terrain marked(Terrain terrain, int tile, Spot part, boolean on) {
        Integer mask = terrain.masks().get(tile);
        if (!on && (mask == null || part.equals(MIDDLE))) {
            return terrain.without(List.of(tile));
        }
        int before = mask == null ? 0 : mask;
        return terrain.with(
                tile,
                neighbourAt(part).map(neighbour -> neighbour.set(before, on)).orElse(before));
    }

    private void mark(int tile, Vec within, boolean clears, boolean first) {
        if (open != null && (first || gesture == null)) {
            gesture = new Gesture(open.level());
        }
        Spot part = new Spot((int) (3 * within.x()), (int) (3 * within.y())).within(Spot.ORIGIN.area(3, 3));
        if (gesture != null) {
            gesture.run(() -> edit("Mark terrain", terrain -> marked(terrain, tile, part, !clears)));
        }
    }

    private void toggle(Spot part) {
        List<Integer> tiles = sheet.selectedTiles();
        edit("Mark terrain", terrain -> {
            boolean on = !meets(terrain.masks().get(tiles.get(0)), part);
            Terrain result = terrain;
            for (int tile : tiles) {
                result = marked(result, tile, part, on);
            }
            return result;
        });
    }

    private void choose(String terrain) {
        chosen = terrain;
        if (open != null) {
            show(open);
        }
    }

    private void add() {
        if (open != null) {
            int number = 1;
            while (chooser.getItems().contains("terrain " + number)) {
                number++;
            }
            chosen = "terrain " + number;
            open.edit(
                    "Add terrain",
                    Terrain.ofBlock(chosen, open.isCollection() ? CellArea.NONE : sheet.selected())::putIn);
        }
    }

    private void remove() {
        if (open != null) {
            open.edit("Remove terrain", new Terrain(chosen, Props.EMPTY)::removeFrom);
        }
    }

    private Optional<String> rename(String wanted) {
        if (chooser.getItems().contains(wanted)) {
            return Optional.of("Another terrain is called " + Subject.quote(wanted) + ".");
        }
        Terrain old = new Terrain(chosen, Props.EMPTY);
        chosen = wanted;
        if (open != null) {
            open.edit("Rename terrain", tileset -> old.renameIn(tileset, wanted));
        }
        return Optional.empty();
    }

    private void edit(String label, UnaryOperator<Terrain> change) {
        if (open != null) {
            open.edit(
                    label,
                    tileset -> Terrain.in(tileset, chosen)
                            .map(terrain -> change.apply(terrain).putIn(tileset))
                            .orElse(tileset));
        }
    }
}
