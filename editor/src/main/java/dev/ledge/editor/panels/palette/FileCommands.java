package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.PaletteEdits;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.SwatchEdits;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.palette.NamedPalette;
import dev.ledge.editor.interop.palette.PaletteFiles;
import dev.ledge.editor.interop.palette.PaletteFormat;
import dev.ledge.editor.panels.Question;
import dev.ledge.editor.panels.color.Choices;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Spinner;

/** Brings palettes in from files and images, and writes them out. */
final class FileCommands {
    private static final int USUAL_EXTRACTED = 16;
    private static final int MOST_EXTRACTED = 256;
    private static final List<String> ENDINGS =
            Stream.of(PaletteFormat.values()).map(PaletteFormat::ending).toList();

    private final Focus focus;
    private final PaletteHost host;
    private final SwatchCommands swatches;

    FileCommands(Focus focus, PaletteHost host, SwatchCommands swatches) {
        this.focus = focus;
        this.host = host;
        this.swatches = swatches;
    }

    List<MenuItem> menu() {
        Menu export = new Menu("Export");
        export.setId("palette-export");
        export.setDisable(focus.swatches().isEmpty());
        for (PaletteFormat format : PaletteFormat.values()) {
            MenuItem item = Menus.item(format.label() + " (." + format.ending() + ")…", () -> export(format));
            item.setId("export-" + format.ending());
            export.getItems().add(item);
        }
        return List.of(
                Menus.item("Import…", this::chooseImport),
                Menus.item("Extract from Image…", this::chooseImage),
                export);
    }

    void chooseImport() {
        host.chooseToOpen("Import a palette", ENDINGS).forEach(this::importFile);
    }

    void importFile(Path file) {
        OpenLevel level = focus.level();
        host.inBackground("Could not import the palette", () -> PaletteFiles.read(file), read -> {
            if (focus.hasLevel() && focus.level() == level) {
                List<Swatch> imported = read.result().swatches();
                String name = addPalette("Import palette", read.result().name(), imported);
                host.succeed(
                        "Imported “" + name + "”",
                        imported.size() + " colours from " + file.getFileName(),
                        read.notes());
            }
        });
    }

    private void chooseImage() {
        OpenLevel level = focus.level();
        host.chooseToOpen("Choose an image to take colours from", List.of("png", "jpg", "jpeg", "gif")).stream()
                .findFirst()
                .ifPresent(file ->
                        host.inBackground("Could not read the image", () -> PaletteFiles.readImage(file), image -> {
                            if (focus.hasLevel() && focus.level() == level) {
                                askToExtract(file, image);
                            }
                        }));
    }

    private void askToExtract(Path file, Texture image) {
        OpenLevel level = focus.level();
        String palette = focus.palette();
        Question question = new Question(host.window(), "Colours of " + file.getFileName(), "Extract");
        Spinner<Integer> most = question.count("At most", 1, MOST_EXTRACTED, USUAL_EXTRACTED);
        ComboBox<String> into = question.field(
                "Into",
                Choices.box(
                        Stream.of("", palette).distinct().toList(),
                        name -> name.isEmpty() ? "A new palette" : "“" + name + "”"));
        Consumer<Consumer<List<Rgba>>> extract = then -> {
            int count = most.getValue();
            host.inBackground("Could not read the image", () -> PaletteFiles.extract(image, count), then);
        };
        ColorBand band = question.wide(new ColorBand());
        Question.whenever(() -> extract.accept(band::show), most.valueProperty());
        question.ask(() -> extract.accept(colors -> {
            if (colors.isEmpty()) {
                host.fail("Could not extract colours", file.getFileName() + " is wholly transparent.");
            } else if (focus.hasLevel() && focus.level() == level) {
                addExtracted(file, colors, into.getValue().isEmpty());
            }
        }));
    }

    private void addExtracted(Path file, List<Rgba> colors, boolean asPalette) {
        if (asPalette) {
            addPalette("Extract palette", FileNames.stem(file), Swatch.unnamed(colors));
        } else {
            swatches.insert("Extract colours", "", SwatchEdits.named(focus.palettes(), Swatch.defaultName(0), colors));
        }
    }

    private String addPalette(String label, String wanted, List<Swatch> colors) {
        String name = Swatch.freeName(wanted, focus.palettes().all().keySet());
        focus.edit(label, palettes -> PaletteEdits.add(palettes, name, colors));
        focus.turnTo(name);
        return name;
    }

    private void export(PaletteFormat format) {
        NamedPalette palette = new NamedPalette(focus.palette(), focus.swatches());
        String stem = palette.name().replaceAll("[^\\p{L}\\p{N}]+", "-");
        host.chooseToSave("Export the palette", stem + "." + format.ending())
                .ifPresent(file -> host.inBackground(
                        "Could not export the palette",
                        () -> PaletteFiles.write(palette, file),
                        done -> host.succeed("Exported", done.result().toString(), done.notes())));
    }
}
