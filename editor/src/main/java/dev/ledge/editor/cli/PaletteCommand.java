package dev.ledge.editor.cli;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.palette.NamedPalette;
import dev.ledge.editor.interop.palette.PaletteFiles;
import dev.ledge.editor.interop.palette.PaletteFormat;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Props;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "palette", description = "Converts a palette between formats, or takes one from an image or a level.")
final class PaletteCommand extends BaseCommand {
    @Parameters(
            paramLabel = "IN",
            description = "A .gpl, .hex, .pal, .txt or .ase palette, an image, or a level, project or exported scene.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write. Its ending chooses the format: .gpl, .hex, .pal, .txt, .ase or .png.")
    private Path output;

    @Option(names = "--colors", paramLabel = "N", description = "Take at most N colours that stand for the image IN.")
    private @Nullable Integer colors;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Which palette of a level or project to write; by default the one that the level uses.")
    private @Nullable String name;

    @Override
    int run() throws LedgeException {
        boolean ofLevel = Files.isDirectory(input)
                || input.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        checkUsage(ofLevel);
        Converted<NamedPalette> read =
                colors != null ? PaletteFiles.extract(input, colors) : ofLevel ? fromLevel() : PaletteFiles.read(input);
        Converted<Path> written = PaletteFiles.write(read.result(), output);
        printNotes(read.notes());
        printNotes(written.notes());
        int count = read.result().swatches().size();
        out().println("Wrote " + count + (count == 1 ? " colour to " : " colours to ") + output);
        return DONE;
    }

    private void checkUsage(boolean ofLevel) {
        if (PaletteFormat.of(output).isEmpty()) {
            throw usage("-o must name a file that ends in one of " + PaletteFormat.endings() + ".");
        }
        if (colors != null && (colors < 1 || colors > PaletteFiles.MOST_COLORS)) {
            throw usage("--colors must be from 1 to " + PaletteFiles.MOST_COLORS + ".");
        }
        if (colors != null && ofLevel) {
            throw usage("--colors applies only to an image.");
        }
        if (name != null && !ofLevel) {
            throw usage("--name applies only to a level or a project.");
        }
        if (overwritesInput()) {
            throw usage("-o names IN itself, which would be overwritten. Give another name.");
        }
    }

    private boolean overwritesInput() {
        try {
            return Files.exists(output) && Files.isSameFile(input, output);
        } catch (IOException missing) {
            return false;
        }
    }

    private Converted<NamedPalette> fromLevel() throws LedgeException {
        Catalog catalog = BuiltIns.catalog(loader.load(read(input)).scene());
        Map<String, Props> palettes = catalog.definitions().palettes();
        String wanted = requireNonNullElse(name, catalog.palette());
        Props palette = palettes.get(wanted);
        if (palette == null) {
            throw new LedgeException(
                    input,
                    palettes.isEmpty()
                            ? "has no palette."
                            : "has no palette " + Subject.quote(wanted) + ". It has "
                                    + String.join(", ", palettes.keySet()) + ".");
        }
        return new Converted<>(new NamedPalette(wanted, Swatch.listOf(palette)), List.of());
    }
}
