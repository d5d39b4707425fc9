package dev.ledge.editor.panels.palette;

import atlantafx.base.controls.Spacer;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.interop.palette.PaletteFormat;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.color.ColorPicker;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Edits the palettes of the level in front and of its project. It works during play too. */
public final class PalettePanel extends ScrollPane {
    private final Focus focus;
    private final PaletteHeader header;
    private final SwatchBoard board;
    private final SwatchBox swatch;
    private final HBox bar;
    private final VBox beginning;
    private final VBox content = new VBox();
    private final Label closed = Icons.placeholder("Open a level to edit its palettes here.");

    private Optional<Shown> shown = Optional.empty();

    /** All that the panel's content depends on. */
    private record Shown(Palettes palettes, String palette, List<String> selected) {}

    public PalettePanel(Workspace workspace, PaletteHost host) {
        focus = new Focus(workspace, this::refresh);
        ProjectWide project = new ProjectWide(workspace, host);
        SwatchCommands swatches = new SwatchCommands(focus, project);
        FileCommands files = new FileCommands(focus, host, swatches);
        PaletteCommands palettes = new PaletteCommands(focus, project, files);
        header = new PaletteHeader(focus, palettes);
        swatch = new SwatchBox(focus, swatches, host);
        board = new SwatchBoard(focus, swatches, swatch::startRenaming);
        installMenu(swatches);
        bar = bar(swatches);
        beginning = new VBox(
                Icons.placeholder(
                        "No swatches yet. A swatch is a named colour: change it, and all that links to it changes."),
                button("first-swatch", "Add a Swatch", swatches::addOne),
                button("first-import", "Import a Palette…", files::chooseImport),
                button("first-night", "Make Night or Dusk…", palettes::relight));
        beginning.getStyleClass().add("palette-beginning");
        VBox.setVgrow(board, Priority.ALWAYS);

        content.getStyleClass().add("palette-panel");
        setId("palette");
        getStylesheets().add(ColorPicker.stylesheet());
        setContent(content);
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        acceptDrops(files);
        workspace.onChange(focus::follow);
        sceneProperty().addListener((property, was, is) -> refresh());
        focus.follow();
    }

    private void refresh() {
        Optional<Shown> next = focus.hasLevel()
                ? Optional.of(new Shown(focus.palettes(), focus.palette(), focus.selected()))
                : Optional.empty();
        // Finding what links to a swatch visits every object: too much behind another tab, or at each move of a drag.
        if (getScene() == null || (next.isPresent() && next.equals(shown))) {
            return;
        }
        shown = next;
        List<Node> parts = List.of(closed);
        if (focus.hasLevel()) {
            header.refresh();
            board.refresh();
            Optional<Swatch> lead = focus.lead();
            lead.ifPresent(swatch::show);
            parts = lead.isPresent() ? List.of(header, board, bar, swatch) : List.of(header, beginning);
        }
        if (!content.getChildren().equals(parts)) {
            content.getChildren().setAll(parts);
        }
    }

    private HBox bar(SwatchCommands swatches) {
        Button add = Icons.button("add-swatch", Feather.PLUS, "Add a swatch", swatches::addOne);
        Button delete =
                Icons.button("delete-swatch", Feather.TRASH_2, "Delete the selected swatches", swatches::delete);
        HBox row = new HBox(
                add,
                delete,
                new Spacer(),
                Menus.button("adjust-swatches", "Adjust", swatches::adjustments),
                Menus.button("generate-swatches", "Generate", swatches::generators));
        row.getStyleClass().addAll("panel-bar", "swatch-bar");
        return row;
    }

    private void installMenu(SwatchCommands swatches) {
        ContextMenu menu = new ContextMenu(
                Menus.item("Rename Swatch", swatch::startRenaming),
                Menus.item("Delete Swatch", swatches::delete),
                new SeparatorMenuItem());
        menu.getItems().addAll(swatches.adjustments());
        board.setContextMenu(menu);
    }

    private void acceptDrops(FileCommands files) {
        Function<DragEvent, List<Path>> palettesOf =
                event -> focus.hasLevel() && event.getDragboard().hasFiles()
                        ? event.getDragboard().getFiles().stream()
                                .map(File::toPath)
                                .filter(file -> PaletteFormat.of(file).isPresent())
                                .toList()
                        : List.of();
        setOnDragOver(event -> {
            if (!palettesOf.apply(event).isEmpty()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        setOnDragDropped(event -> {
            List<Path> dropped = palettesOf.apply(event);
            if (!dropped.isEmpty()) {
                dropped.forEach(files::importFile);
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    private static Button button(String id, String label, Runnable action) {
        Button button = new Button(label);
        button.setId(id);
        button.setOnAction(event -> action.run());
        return button;
    }
}
