package dev.ledge.editor.cli;

import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Makes a project from another editor's file, copying its images in.")
final class ImportCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "The file to import. It is not changed.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to make the project in.")
    private Path folder;

    @Option(
            names = "--map",
            paramLabel = "NAME=PART",
            description =
                    "Gives a class or a layer another part than the one guessed: a built-in kind; solid, oneWay, hazard, ladder or tiles; or none.")
    private Map<String, String> parts = new LinkedHashMap<>();

    @Override
    int run() throws LedgeException {
        Imported imported = Importers.read(file);
        Mapping mapping = Mapping.guess(imported);
        for (Map.Entry<String, String> part : parts.entrySet()) {
            mapping = changed(mapping, part.getKey(), part.getValue());
        }
        printNotes(imported.write(mapping, folder).notes());
        mapping.choices()
                .forEach((mappable, choice) ->
                        out().println(mappable.noun() + " " + Subject.quote(mappable.name()) + ": " + choice));
        out().println("Made a project in " + folder);
        return DONE;
    }

    private Mapping changed(Mapping mapping, String name, String part) {
        List<Mappable> named = mapping.choices().keySet().stream()
                .filter(mappable -> mappable.name().equalsIgnoreCase(name))
                .toList();
        if (named.isEmpty()) {
            throw usage("--map: the file has no class or layer " + Subject.quote(name) + "."
                    + Subject.suggestion(
                            name,
                            mapping.choices().keySet().stream()
                                    .map(Mappable::name)
                                    .toList()));
        }
        if (named.stream().noneMatch(mappable -> mappable.choices().contains(part))) {
            throw usage("--map: " + Subject.quote(name) + " can be "
                    + String.join(", ", named.get(0).choices()) + "; not " + Subject.quote(part) + ".");
        }
        Mapping changed = mapping;
        for (Mappable mappable : named) {
            changed = mappable.choices().contains(part) ? changed.with(mappable, part) : changed;
        }
        return changed;
    }
}
