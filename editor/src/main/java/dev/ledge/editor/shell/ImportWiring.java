package dev.ledge.editor.shell;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts the import of other editors' files in the window. */
final class ImportWiring {
    private static final String FAILURE = "Could not import";

    private final Workbench bench;
    private final Path projects;

    private record Offer(Imported imported, Mapping guess, Path folder) {}

    private ImportWiring(Workbench bench, Path projects) {
        this.bench = bench;
        this.projects = projects;
    }

    /** Returns what imports a file, to a new project for which it suggests a place in {@code projects}. */
    static Consumer<Path> install(Workbench bench, Path projects) {
        return new ImportWiring(bench, projects)::offer;
    }

    private void offer(Path source) {
        bench.disk()
                .run(
                        FAILURE,
                        () -> {
                            Imported imported = Importers.read(source);
                            return new Offer(imported, Mapping.guess(imported), freeFolder(projects, imported.title()));
                        },
                        offer -> new ImportDialog(bench, source, offer.imported(), offer.guess(), offer.folder())
                                .ask((mapping, folder) -> write(source, offer.imported(), mapping, folder)));
    }

    private void write(Path source, Imported imported, Mapping mapping, Path folder) {
        bench.disk()
                .run(
                        FAILURE,
                        () -> imported.write(
                                mapping, holdsFiles(folder) ? freeFolder(folder, imported.title()) : folder),
                        written -> {
                            // The dialog has shown the reader's own notes.
                            List<String> news = written.notes()
                                    .subList(
                                            imported.notes().size(),
                                            written.notes().size());
                            bench.files().open(written.result());
                            // A warning stays with the level in front, so it waits its turn behind the opening.
                            bench.disk()
                                    .run(
                                            FAILURE,
                                            () -> news,
                                            notes -> bench.notices()
                                                    .succeed(
                                                            "Imported " + source.getFileName(),
                                                            "The project is in the folder “"
                                                                    + projectName(written.result()) + "”.",
                                                            notes));
                        });
    }

    /** A new project's levels lie one folder below it. */
    private static Path projectName(Path level) {
        return level.getName(Math.max(0, level.getNameCount() - 3));
    }

    private static boolean holdsFiles(Path folder) throws LedgeException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(entry -> !entry.getFileName().toString().startsWith("."));
        } catch (IOException e) {
            throw LedgeException.failed(folder, "read", e);
        }
    }

    private static Path freeFolder(Path parent, String title) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> parent.resolve(FileNames.safe(title) + (number == 1 ? "" : " " + number)))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
    }
}
