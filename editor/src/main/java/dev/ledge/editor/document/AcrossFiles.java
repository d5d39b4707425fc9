package dev.ledge.editor.document;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** Makes one change in several of a project's files. Each is given as a level, with its catalog. */
public final class AcrossFiles {
    private AcrossFiles() {}

    /** Changes those of the levels that have been read whose key and value pass a test. */
    public static Project inLevels(
            Project project, BiPredicate<String, Level> chosen, BiFunction<Level, Catalog, Level> change) {
        Map<String, Level> levels = new LinkedHashMap<>(project.levels());
        levels.replaceAll((key, level) ->
                chosen.test(key, level) ? change.apply(level, BuiltIns.catalog(project.scene(level))) : level);
        return new Project(project.props(), project.definitions(), levels);
    }

    /** Changes the project's own file, which has what a level with no layers has. */
    public static Project inOwnFile(Project project, BiFunction<Level, Catalog, Level> change) {
        Level file = ownFile(project);
        Level changed = change.apply(file, BuiltIns.catalog(file));
        return new Project(changed.props(), changed.definitions(), project.levels());
    }

    /** Changes every level that has been read, and the project's own file. */
    public static Project everywhere(Project project, BiFunction<Level, Catalog, Level> change) {
        return inOwnFile(inLevels(project, (key, level) -> true, change), change);
    }

    static Level ownFile(Project project) {
        return new Level(project.props(), project.definitions(), List.of(), List.of());
    }
}
