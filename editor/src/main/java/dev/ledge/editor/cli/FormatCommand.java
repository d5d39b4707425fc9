package dev.ledge.editor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.Comments;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Rewrites a level, or a project and all its levels, in the saved form.")
final class FormatCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Option(
            names = "--check",
            description = "Change nothing; list the files that would change, and exit with 1 if there are any.")
    private boolean checkOnly;

    @Option(names = "--drop-comments", description = "Rewrite files that have comments too, which removes those.")
    private boolean dropComments;

    @Override
    int run() throws LedgeException {
        // Everything is read before anything is written, so that one bad file leaves all as they were.
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        savedForms(read(file)).forEach((path, text) -> contents.put(path, text.getBytes(UTF_8)));
        contents.entrySet().removeIf(entry -> AtomicFile.holds(entry.getKey(), entry.getValue()));
        List<Problem> comments = contents.keySet().stream()
                .flatMap(path -> Comments.firstIn(path).stream())
                .toList();
        comments.forEach(err()::println);
        if (!comments.isEmpty() && !checkOnly && !dropComments) {
            err().println("ledge: nothing was changed. Add --drop-comments to rewrite without the comments.");
            return BAD_INPUT;
        }
        if (!checkOnly) {
            AtomicFile.writeAll(contents);
        }
        for (Path path : contents.keySet()) {
            out().println(Problem.error(path, checkOnly ? "is not in the saved form." : "rewritten."));
        }
        return checkOnly && !contents.isEmpty() ? BAD_INPUT : DONE;
    }

    private Map<Path, String> savedForms(JsonFile first) throws LedgeException {
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        Map<Path, String> texts = new LinkedHashMap<>();
        first.warnings().forEach(err()::println);
        if (!Loader.isProject(first)) {
            texts.put(first.path(), form.text(loader.level(first, null).level(), first.folder()));
            return texts;
        }
        ProjectFile project = loader.project(first);
        texts.put(first.path(), form.text(project.project(), first.folder()));
        for (Path path : project.levels()) {
            JsonFile level = JsonFile.read(path);
            level.warnings().forEach(err()::println);
            texts.put(level.path(), form.text(loader.level(level, project).level(), level.folder()));
        }
        return texts;
    }
}
