package dev.ledge.editor.interop.importers;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.ceramic.CeramicImporter;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Importer;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.ldtk.LdtkImporter;
import dev.ledge.editor.interop.ogmo.OgmoImporter;
import dev.ledge.editor.interop.phaser.PhaserImporter;
import dev.ledge.editor.interop.sprite.SheetImporter;
import dev.ledge.editor.interop.tiled.TiledImporter;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The formats that Ledge imports. A new one is an {@link Importer} and a line here. */
public final class Importers {
    private static final Importer PHASER = new PhaserImporter();

    /** The first that recognises a file reads it. */
    private static final List<Importer> ALL = List.of(
            new LdtkImporter(),
            new SheetImporter(),
            new OgmoImporter(),
            new CeramicImporter(),
            new TiledImporter(),
            PHASER);

    private Importers() {}

    /** The endings of all the files that can be imported. */
    public static List<String> endings() {
        return ALL.stream()
                .flatMap(importer -> importer.endings().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether the file is foreign, and must be made a project to be opened. A Phaser level opens as it is. */
    public static boolean needsProject(Path file) {
        return of(file).filter(importer -> !importer.equals(PHASER)).isPresent();
    }

    /** Reads a foreign file, whatever its format. */
    public static Imported read(Path file) throws LedgeException {
        Path path = file.toAbsolutePath().normalize();
        Optional<Importer> importer = of(path);
        if (importer.isPresent()) {
            return importer.get().read(path);
        }
        if (!Files.isRegularFile(path) || FileNames.ending(path).equals("json")) {
            // If it is missing or broken, that is the thing to say.
            new Intake(path).json(path);
        }
        throw Node.at(path, 1, 1)
                .error("the file is not a level that Ledge can import. It imports "
                        + ALL.stream().map(Importer::name).collect(Collectors.joining(", ")) + ".");
    }

    private static Optional<Importer> of(Path file) {
        Candidate candidate = Candidate.of(file);
        return ALL.stream()
                .filter(importer -> !candidate.isOwn() && importer.recognises(candidate))
                .findFirst();
    }
}
