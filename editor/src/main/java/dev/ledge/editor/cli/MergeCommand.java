package dev.ledge.editor.cli;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.merge.Conflict;
import dev.ledge.editor.document.merge.Merge;
import dev.ledge.editor.document.merge.Merged;
import dev.ledge.runtime.format.Comments;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.format.TextFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Merges two versions of a level or of ledge.json, as git's merge driver.")
final class MergeCommand extends BaseCommand {
    @Parameters(
            index = "0",
            paramLabel = "BASE",
            description = "The version that both sides started from; an empty file if there is none.")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", description = "Our version, which the result replaces.")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
    private Path theirs;

    private final SavedForm form = new SavedForm(Behaviours.SCHEMA);

    @Override
    int run() throws LedgeException {
        JsonFile mine = read(ours);
        // Git's copies have made-up names, and a project's file need not state its format.
        boolean isProject = Loader.isProject(mine)
                || (mine.root() instanceof Props top && !top.has(Keys.FORMAT) && !top.has(Keys.LAYERS));
        Stream.of(ours, theirs).flatMap(file -> Comments.firstIn(file).stream()).forEach(err()::println);
        List<String> conflicts = isProject ? mergeProjects(mine) : mergeLevels(mine);
        conflicts.forEach(err()::println);
        if (!conflicts.isEmpty()) {
            err().println(conflicts.size() + (conflicts.size() == 1 ? " conflict" : " conflicts")
                    + ". All else is merged. Open the file, set what you want, and save it.");
        }
        return conflicts.isEmpty() ? DONE : BAD_INPUT;
    }

    private List<String> mergeProjects(JsonFile mine) throws LedgeException {
        Merged<Project> merged = Merge.projects(
                hasNoBase() ? Project.NONE : project(base, mine),
                loader.project(mine).project(),
                project(theirs, mine));
        String text = form.text(merged.result(), mine.folder());
        loader.project(JsonFile.parse(mine.path(), text));
        AtomicFile.write(mine.path(), text);
        return lines(ProjectFile.NAME, merged.conflicts().stream().map(Conflict::toString));
    }

    private List<String> mergeLevels(JsonFile mine) throws LedgeException {
        LevelFile ourFile = loader.level(mine, null);
        LevelFile theirFile = level(theirs, mine);
        Level start = hasNoBase()
                ? new Level(Props.EMPTY, Definitions.NONE, List.of(), List.of())
                : level(base, mine).level();
        Merged<Level> merged = Merge.levels(start, ourFile.level(), theirFile.level());
        String text = form.text(merged.result(), mine.folder());
        LevelFile result = loader.level(JsonFile.parse(mine.path(), text), null);
        AtomicFile.write(mine.path(), text);
        String name = merged.result().name();
        return lines(
                name.isBlank() ? "the level" : "level " + Subject.quote(name),
                Stream.concat(
                        merged.conflicts().stream().map(Conflict::toString),
                        newErrors(result, List.of(ourFile, theirFile))));
    }

    /** Changes to different things can still be at odds, as a swatch that one side renames and the other starts to use. */
    private static Stream<String> newErrors(LevelFile result, List<LevelFile> sides) {
        Set<String> old = sides.stream()
                .flatMap(side -> side.findings().stream())
                .map(MergeCommand::gist)
                .collect(Collectors.toSet());
        return result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR && !old.contains(gist(finding)))
                .map(finding -> "with both sides' changes, " + finding.message());
    }

    /** A message without the parts that depend on what else the file holds. */
    private static String gist(Finding finding) {
        return finding.message().replaceAll(" Did you mean.*|\\b\\d+\\b", "");
    }

    private static List<String> lines(String file, Stream<String> conflicts) {
        return conflicts
                .map(conflict -> "conflict in " + file + ": " + conflict)
                .toList();
    }

    /** Git passes an empty file when both sides added this one. */
    private boolean hasNoBase() throws LedgeException {
        return Files.isRegularFile(base) && TextFile.read(base).text().isBlank();
    }

    private Project project(Path path, JsonFile mine) throws LedgeException {
        return loader.project(beside(mine, read(path), loader::project)).project();
    }

    private LevelFile level(Path path, JsonFile mine) throws LedgeException {
        return loader.level(beside(mine, read(path), file -> loader.level(file, null)), null);
    }

    /** All three are versions of one file, so the paths in them start from one folder wherever the copies lie. */
    private static JsonFile beside(JsonFile mine, JsonFile other, Check check) throws LedgeException {
        if (other.folder().equals(mine.folder())) {
            return other;
        }
        check.read(other);
        return other.asIfAt(mine.path());
    }

    /** Reads a file where it lies, so that an error names that place. */
    private interface Check {
        void read(JsonFile file) throws LedgeException;
    }
}
