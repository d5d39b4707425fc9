package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.tools.tiles.CollisionMarks;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.Value;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** Says what the selected tiles are to a body, and shows that of every tile. */
final class CollisionPage extends TilesetPage {
    private final TileSheet sheet;
    private final TileForm form;
    private final Label title = TileDialog.heading("");
    private final Map<Tile.Collision, ToggleButton> choices = new EnumMap<>(Tile.Collision.class);
    private @Nullable OpenTileset open;

    CollisionPage(TileSheet sheet) {
        this.sheet = sheet;
        form = new TileForm(sheet, List.of(Tile.HEIGHT, Tile.LEFT, Tile.RIGHT));
        for (Tile.Collision collision : Tile.Collision.values()) {
            ToggleButton button = new ToggleButton(Names.label(collision.key()));
            if (collision != Tile.Collision.NONE) {
                button.setGraphic(new Rectangle(10, 10, CollisionMarks.colorOf(collision)));
            }
            button.setId("collision-" + collision.key());
            button.setOnAction(event -> {
                form.set(Tile.COLLISION, Value.of(collision.key()));
                showChoice();
            });
            choices.put(collision, button);
        }
        getChildren()
                .addAll(
                        title,
                        TileDialog.buttons(choices.values().toArray(Node[]::new)),
                        form.fields,
                        TileDialog.note(
                                "One way can be jumped through from below. A hazard kills, and a ladder is climbed. A tile that is flipped or rotated in the level takes its shape with it."));
    }

    @Override
    void show(OpenTileset next) {
        open = next;
        title.setText(TileForm.titleOf(sheet.selectedTiles()));
        form.show(next);
        showChoice();
        sheet.setOverprint((graphics, tile, box) ->
                CollisionMarks.draw(graphics, next.tileset().tile(tile), 0, box));
    }

    @Override
    void finish() {
        form.fields.finish();
    }

    private void showChoice() {
        if (open != null) {
            Set<Tile.Collision> found = sheet.selectedTiles().stream()
                    .map(open.tileset()::tile)
                    .map(Tile::collision)
                    .collect(Collectors.toSet());
            choices.forEach((collision, button) -> {
                button.setDisable(found.isEmpty());
                button.setSelected(found.equals(Set.of(collision)));
            });
        }
    }
}
