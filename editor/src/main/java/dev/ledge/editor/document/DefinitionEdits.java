package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Project;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Edits of the definitions of one sort, such as sprites, that one level can use. Each stays in the file that defines it,
 * and a new one goes to the project if there is one. Each edit gives the next of these, so that several make one undo step.
 *
 * @param <T> a definition
 * @param <E> the class that extends this one
 */
public abstract class DefinitionEdits<T, E> {
    private final Project project;
    private final String key;
    private final boolean shared;

    /**
     * Starts from a project.
     *
     * @param key which of the project's levels it is
     * @param shared whether the level has a project's file to keep new definitions in
     */
    protected DefinitionEdits(Project project, String key, boolean shared) {
        this.project = project;
        this.key = key;
        this.shared = shared;
    }

    protected DefinitionEdits(OpenLevel level) {
        this(level.project(), level.key, level.projectFile().isPresent());
    }

    public Project project() {
        return project;
    }

    /** Whether the level or its project defines it, as opposed to Ledge. */
    public boolean isOwn(String name) {
        return isInLevel(name) || in(project.definitions()).containsKey(name);
    }

    public boolean isInLevel(String name) {
        return in(level().definitions()).containsKey(name);
    }

    /** Whether one has this name in Ledge, in the project or in any of its levels that have been read. */
    public boolean isTaken(String name) {
        return in(BuiltIns.DEFINITIONS).containsKey(name)
                || isOwn(name)
                || project.levels().values().stream()
                        .anyMatch(level -> in(level.definitions()).containsKey(name));
    }

    public String freeName(String wanted) {
        return Naming.free(wanted, this::isTaken);
    }

    /** Adds one, or replaces the one of this name. A built-in one is replaced for the project alone. */
    public E with(String name, T definition) {
        return on(changed(project, name, all -> all.put(name, definition)));
    }

    /** Deletes one. What names it falls back on a namesake, if there is one. */
    public E without(String name) {
        return on(changed(project, name, all -> all.remove(name)));
    }

    /** Puts objects in front on a layer. */
    public E withObjects(String layerId, List<LevelObject> objects) {
        return withLevel(ObjectEdits.add(level(), layerId, objects));
    }

    protected abstract Map<String, T> in(Definitions definitions);

    protected abstract Definitions replacing(Definitions definitions, Map<String, T> all);

    protected abstract E made(Project other, String levelKey, boolean hasFile);

    /** The same level's, in another version of the project. */
    public E on(Project other) {
        return made(other, key, shared);
    }

    protected Level level() {
        return requireNonNull(project.levels().get(key));
    }

    protected E withLevel(Level level) {
        return on(project.withLevel(key, level));
    }

    protected boolean hasProjectFile() {
        return shared;
    }

    /** Renames one, with a change that follows the name {@linkplain #whereSeen wherever it is seen}. */
    protected E renamed(String from, String to, BiFunction<Level, Catalog, Level> follow) {
        return on(changed(whereSeen(from, follow), from, all -> Naming.rename(all, from, to)));
    }

    /** Deletes one, with a change to what used it. */
    protected E without(String name, BiFunction<Level, Catalog, Level> follow) {
        return on(changed(whereSeen(name, follow), name, all -> all.remove(name)));
    }

    /** Changes each file in which a name means this definition, and not a namesake of a level's own. */
    protected Project whereSeen(String name, BiFunction<Level, Catalog, Level> change) {
        return isShared(name)
                ? AcrossFiles.inOwnFile(
                        AcrossFiles.inLevels(
                                project,
                                (other, level) -> !in(level.definitions()).containsKey(name),
                                change),
                        change)
                : AcrossFiles.inLevels(project, (other, level) -> other.equals(key), change);
    }

    /** Changes the definitions of the file that has this name, or would get it. */
    protected Project inFileOf(Project version, String name, UnaryOperator<Definitions> change) {
        Level level = requireNonNull(version.levels().get(key));
        return isShared(name)
                ? new Project(version.props(), change.apply(version.definitions()), version.levels())
                : version.withLevel(key, level.withDefinitions(change.apply(level.definitions())));
    }

    private Project changed(Project version, String name, Consumer<Map<String, T>> change) {
        return inFileOf(version, name, old -> {
            Map<String, T> all = new LinkedHashMap<>(in(old));
            change.accept(all);
            return replacing(old, all);
        });
    }

    private boolean isShared(String name) {
        return shared && !isInLevel(name);
    }
}
