package dev.ledge.editor.cli;

import dev.ledge.editor.analysis.DesignCheck;
import dev.ledge.runtime.assets.Assets;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Lists the problems of a level, or of a project and all its levels. Exits with 1 on an error.")
final class CheckCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    private final Assets assets = Assets.blocking();
    /** A set, because each level of a project brings the project's own problems along. */
    private final Set<Problem> problems = new LinkedHashSet<>();

    @Override
    int run() {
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
                    .with("reach", new Value.Items(List.of()))));
        } else {
            problems.forEach(out()::println);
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
        for (Path level : project.levels()) {
            try {
                check(loader.level(JsonFile.read(level), project));
            } catch (LedgeException e) {
                problems.addAll(e.problems());
            }
        }
    }

    private void check(LevelFile level) {
        problems.addAll(level.problems());
        problems.addAll(assets.problems(level));
        problems.addAll(level.json().locate(DesignCheck.check(level.scene())));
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
