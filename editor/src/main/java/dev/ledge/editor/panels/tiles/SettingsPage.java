package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tileset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** What holds for a whole tileset: its name, its images and how they are cut. */
final class SettingsPage extends TilesetPage {
    private final TileSheet sheet;
    private final TileFiles files;
    private final NameLine name;
    private final ValuesForm form;
    private final Label source = TileDialog.note("");
    private final Button replace = TileDialog.button(
            "replace-sheet",
            "Choose Image…",
            "Cuts the tiles from another image. Painted cells keep their column and row in it",
            this::replaceSheet);
    private final Button add =
            TileDialog.button("add-pictures", "Add Images…", "Adds a tile for each", this::addPictures);
    private final Button remove = TileDialog.button(
            "remove-pictures",
            "Remove Selected",
            "Takes the selected tiles out of the collection, and out of the levels",
            this::removePictures);
    private @Nullable OpenTileset open;

    /** Makes the page; {@code renaming} is told a new name before the tileset has it, and {@code renamed} afterwards. */
    SettingsPage(TileSheet sheet, TileFiles files, Consumer<String> renaming, Consumer<String> renamed) {
        this.sheet = sheet;
        this.files = files;
        name = new NameLine("tileset", wanted -> rename(wanted, renaming, renamed));
        form = new ValuesForm(
                "tileset",
                Tileset.SECTION.properties().stream()
                        .filter(property -> property != Tileset.IMAGE)
                        .toList(),
                (property, value) -> {
                    edit(
                            "Set tileset " + property.label().toLowerCase(Locale.ROOT),
                            tileset -> tileset.withProps(
                                    Overrides.set(tileset.props(), Props.EMPTY, Tileset.SECTION, property, value)));
                    return Optional.empty();
                });
        getChildren().addAll(name, source, TileDialog.buttons(replace, add, remove), form);
    }

    @Override
    void show(OpenTileset next) {
        open = next;
        boolean own = TilesetEdits.of(next.level()).isOwn(next.name());
        name.show(next.name());
        name.setDisable(!own);
        source.setText(
                !own
                        ? "This tileset is built in. Changing it gives your project a copy of its own."
                        : next.isCollection()
                                ? "A collection of images."
                                : Tileset.IMAGE.get(next.tileset().props()));
        replace.setVisible(!next.isCollection());
        add.setVisible(next.isCollection());
        remove.setVisible(next.isCollection());
        remove.setDisable(sheet.selectedTiles().isEmpty());
        form.show(next.tileset().props(), next.catalog());
        sheet.setOverprint((graphics, tile, box) -> {});
    }

    @Override
    void finish() {
        name.finish();
        form.finish();
    }

    private Optional<String> rename(String wanted, Consumer<String> renaming, Consumer<String> renamed) {
        OpenTileset old = open;
        if (old == null || TilesetEdits.of(old.level()).isTaken(wanted)) {
            return Optional.of("Another tileset is called " + Subject.quote(wanted) + ".");
        }
        renaming.accept(wanted);
        files.editEverywhere(
                old.level(),
                old.name(),
                "Rename tileset",
                all -> all.renamed(old.name(), wanted),
                () -> renamed.accept(wanted));
        return Optional.empty();
    }

    private void replaceSheet() {
        OpenTileset asked = open;
        if (asked != null) {
            files.chooseSheet(
                    asked.level(),
                    (file, unused) -> files.bringIn(asked.level(), List.of(file), imported -> {
                        ImageFile kept = imported.get(0).sprite().image();
                        asked.edit("Choose tileset image", tileset -> {
                            Tileset moved = tileset.movedTo(kept.folder(), image -> image);
                            return moved.withProps(Tileset.IMAGE.set(moved.props(), kept.name()));
                        });
                    }));
        }
    }

    private void addPictures() {
        OpenTileset asked = open;
        if (asked != null) {
            files.choosePictures(
                    asked.level(),
                    chosen -> files.bringIn(
                            asked.level(),
                            chosen,
                            imported -> asked.edit(
                                    "Add tiles",
                                    tileset -> TilesetEdits.withPictures(
                                            tileset,
                                            imported.stream()
                                                    .map(image -> image.sprite().image())
                                                    .toList()))));
        }
    }

    private void removePictures() {
        OpenTileset asked = open;
        List<Integer> tiles = sheet.selectedTiles();
        if (asked != null) {
            files.editEverywhere(
                    asked.level(),
                    asked.name(),
                    "Remove tiles",
                    all -> all.withoutTiles(asked.name(), asked.tileset(), tiles),
                    () -> {});
        }
    }

    private void edit(String label, UnaryOperator<Tileset> change) {
        if (open != null) {
            open.edit(label, change);
        }
    }
}
