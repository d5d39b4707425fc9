package dev.ledge.editor.cli;

import dev.ledge.editor.analysis.DesignCheck;
import dev.ledge.editor.analysis.ReferenceCheck;
import dev.ledge.editor.analysis.play.SavedReplays;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.audio.SoundProblems;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Lists the problems of a level, or of a project and all its levels. Exits with 1 on an error or an unreachable goal.")
final class CheckCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--reach", description = "Search for a way to every coin, key and exit.")
    private boolean reach;

    @Option(
            names = "--budget",
            paramLabel = "TICKS",
            description = "With --reach, how many ticks the search may simulate in each level.")
    private @Nullable Long budget;

    private final ReachSection goals = new ReachSection();
    private final Assets assets = Assets.blocking();
    /** A set, because each level of a project brings the project's own problems along. */
    private final Set<Problem> problems = new LinkedHashSet<>();

    @Override
    int run() {
        if (budget != null && (!reach || budget < 0)) {
            throw usage(reach ? "--budget must be 0 or more." : "--budget needs --reach.");
        }
        try {
            checkAll(read(file));
        } catch (LedgeException e) {
            problems.addAll(e.problems());
        }
        long errors = problems.stream().filter(Problem::isError).count();
        if (json) {
            out().println(JsonText.line(Props.EMPTY
                    .with(
                            "problems",
                            new Value.Items(
                                    problems.stream().map(CheckCommand::toJson).toList()))
                    .with("reach", goals.toJson())));
        } else {
            problems.forEach(out()::println);
            goals.summaries().forEach(out()::println);
            out().println(
                            problems.isEmpty()
                                    ? "No problems."
                                    : count(errors, "error") + ", " + count(problems.size() - errors, "warning") + ".");
        }
        return errors > 0 ? BAD_INPUT : DONE;
    }

    private void checkAll(JsonFile first) throws LedgeException {
        if (!Loader.isProject(first)) {
            check(loader.load(first));
            return;
        }
        ProjectFile project = loader.project(first);
        for (Path level : levelsOf(project)) {
            try {
                check(loader.level(JsonFile.read(level), project));
            } catch (LedgeException e) {
                problems.addAll(e.problems());
            }
        }
    }

    /** A start level that is missing is no reason to leave the others unchecked. */
    private List<Path> levelsOf(ProjectFile project) throws LedgeException {
        try {
            return project.levels();
        } catch (LedgeException e) {
            problems.addAll(e.problems());
            return project.listedLevels();
        }
    }

    private void check(LevelFile level) {
        List<Problem> ofFile = level.problems();
        problems.addAll(ofFile);
        problems.addAll(assets.problems(level));
        problems.addAll(SoundProblems.of(level));
        problems.addAll(SavedReplays.check(level));
        problems.addAll(level.json().locate(DesignCheck.check(level.scene())));
        Path folder = (level.projectFile() == null
                        ? level.json()
                        : level.projectFile().json())
                .folder();
        problems.addAll(level.json().locate(ReferenceCheck.missingFiles(level.scene(), folder)));
        if (reach && ofFile.stream().noneMatch(Problem::isError)) {
            problems.addAll(goals.check(level, budget));
        }
    }

    private static Value toJson(Problem problem) {
        String object = problem.object();
        return Props.EMPTY
                .with("severity", problem.severity().toString())
                .with("message", problem.message())
                .with("file", problem.fileName())
                .with("line", problem.line())
                .with("column", problem.column())
                .with("object", object == null ? Value.Null.NULL : Value.of(object));
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
