package dev.ledge.editor.document.kinds;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.AcrossFiles;
import dev.ledge.editor.document.Naming;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Statement;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.References;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The kinds that one level can use. A kind stays in the file that defines it, and a new one goes to the project if there
 * is one. Edits take one of these and give the next, so that several make one undo step.
 *
 * @param key which of the project's levels it is
 * @param shared whether the level has a project's file to keep new definitions in
 */
public record Kinds(Project project, String key, boolean shared) {
    /** Marks the built-in kinds that a namesake replaces, unless it extends its own name. */
    static final String YIELDS = "yields";

    public static Kinds of(OpenLevel level) {
        return new Kinds(
                level.project(), Palettes.of(level).key(), level.projectFile().isPresent());
    }

    /** Makes one undoable step; or, if it would leave a kind broken, makes none and says why. */
    public static Optional<String> edit(OpenLevel level, String label, UnaryOperator<Kinds> edit) {
        Kinds before = of(level);
        Kinds after = edit.apply(before);
        Optional<String> objection = after.faultSince(before);
        if (objection.isEmpty()) {
            level.editProject(label, unused -> after.project);
        }
        return objection;
    }

    public Level level() {
        return requireNonNull(project.levels().get(key));
    }

    /** Made anew at each call. */
    public Catalog catalog() {
        return BuiltIns.catalog(project.scene(level()));
    }

    /** Whether it is one of Ledge's, changed or not. */
    public boolean isBuiltIn(String name) {
        Props builtIn = BuiltIns.DEFINITIONS.kinds().get(name);
        Props stated = level().definitions().over(project.definitions()).kinds().get(name);
        String parent = stated == null ? name : ObjectProperties.EXTENDS.get(stated);
        return builtIn != null && (parent.equals(name) || (parent.isEmpty() && !builtIn.has(YIELDS)));
    }

    /** Whether the level or its project says anything of it. */
    public boolean isStated(String name) {
        return isInLevel(name) || project.definitions().kinds().containsKey(name);
    }

    public boolean isInLevel(String name) {
        return level().definitions().kinds().containsKey(name);
    }

    /** Whether its entry only changes a namesake: a built-in kind, or the project's. */
    public boolean changesNamesake(String name) {
        String parent = ObjectProperties.EXTENDS.get(stated(name));
        return isBuiltIn(name)
                || (isInLevel(name)
                        && project.definitions().kinds().containsKey(name)
                        && (parent.isEmpty() || parent.equals(name)));
    }

    /** Its entry in the file that an edit of it would go to. */
    public Props stated(String name) {
        return (isInLevel(name) ? level().definitions() : project.definitions())
                .kinds()
                .getOrDefault(name, Props.EMPTY);
    }

    /** What it would be if its entry stated nothing but what it extends. */
    public Props inherited(String name) {
        String parent = ObjectProperties.EXTENDS.get(stated(name));
        return with(name, parent.isEmpty() ? Props.EMPTY : ObjectProperties.EXTENDS.set(Props.EMPTY, parent))
                .catalog()
                .kind(name)
                .without(ObjectProperties.EXTENDS.name());
    }

    /** Adds a kind, or replaces its entry. The entry of a built-in kind is what is changed about it. */
    public Kinds with(String name, Props entry) {
        boolean inProject = shared && !isInLevel(name);
        if (!isBuiltIn(name) || (!inProject && project.definitions().kinds().containsKey(name))) {
            return changeFile(inProject, kinds -> kinds.put(name, entry));
        }
        Props changes = entry.without(ObjectProperties.EXTENDS.name());
        boolean yields = requireNonNull(BuiltIns.DEFINITIONS.kinds().get(name)).has(YIELDS);
        return changeFile(
                inProject,
                kinds -> kinds.compute(
                        name,
                        (unused, old) ->
                                changes.isEmpty() ? null : yields ? ObjectProperties.EXTENDS.set(entry, name) : entry));
    }

    /** Changes a kind's entry. If that changes its size, the parts that it lists are scaled with it. */
    public Kinds update(String name, UnaryOperator<Props> change) {
        Kinds after = with(name, change.apply(stated(name)));
        if (Parts.statedIn(after.stated(name)).isEmpty()) {
            return after;
        }
        Catalog catalog = after.catalog();
        Box was = ObjectProperties.box(catalog().kind(name));
        Box is = ObjectProperties.box(catalog.kind(name));
        double across = is.width() / was.width();
        double down = is.height() / was.height();
        return after.with(name, Statement.changeParts(after.stated(name), part -> {
            Box box = catalog.box(part);
            return ObjectEdits.withBox(
                    catalog,
                    part,
                    new Box(box.x() * across, box.y() * down, box.width() * across, box.height() * down));
        }));
    }

    /** Adds a new kind to the project; or to the level, if it needs something that only the level defines. */
    public Kinds added(String name, Props entry) {
        Kinds inProject = with(name, entry);
        return inProject.faultSince(this).isEmpty() ? inProject : changeFile(false, kinds -> kinds.put(name, entry));
    }

    /** Adds a kind that starts out as another is, and does not follow it. */
    public Kinds duplicated(String name, String copy) {
        return added(
                copy, requireNonNull(catalog().definitions().kinds().get(name)).without(YIELDS));
    }

    /** The name itself if no kind has it, or else the name with the first number that makes it new. */
    public String freeName(String wanted) {
        return Naming.free(wanted, name -> objectionToName(name).isPresent());
    }

    /** Why a new kind cannot have this name, going by the levels that have been read. */
    public Optional<String> objectionToName(String name) {
        if (name.isBlank()) {
            return Optional.of("A name cannot be empty.");
        }
        boolean taken = Stream.concat(
                        Stream.of(BuiltIns.DEFINITIONS, project.definitions()),
                        project.levels().values().stream().map(Level::definitions))
                .anyMatch(definitions -> definitions.kinds().containsKey(name));
        return taken ? Optional.of("There is a kind called “" + name + "” already.") : Optional.empty();
    }

    /** An error in the kinds, such as a cycle, that an earlier version did not have. */
    public Optional<String> faultSince(Kinds earlier) {
        if (project.definitions().equals(earlier.project.definitions())
                && level().definitions().equals(earlier.level().definitions())) {
            return Optional.empty();
        }
        return newFault(earlier, kinds -> errorsIn(kinds.level().definitions().over(kinds.project.definitions())))
                .or(() -> newFault(earlier, kinds -> errorsIn(kinds.project.definitions()))
                        .map(fault -> fault + " A project's kind cannot use what only one level defines."));
    }

    public Kinds withLevel(Level level) {
        return withProject(project.withLevel(key, level));
    }

    public Kinds withProject(Project other) {
        return new Kinds(other, key, shared);
    }

    /** Changes the kinds of the project's file, or else of the level's. */
    Kinds changeFile(boolean inProject, Consumer<Map<String, Props>> change) {
        return inProject
                ? withProject(
                        new Project(project.props(), changeKinds(project.definitions(), change), project.levels()))
                : withLevel(level().withDefinitions(changeKinds(level().definitions(), change)));
    }

    /** Changes the files in which a name means this kind: the level's alone, or the project's and all its levels'. */
    Kinds changeWhereSeen(String name, BiFunction<Level, Catalog, Level> change) {
        return withProject(
                project.definitions().kinds().containsKey(name) || !isInLevel(name)
                        ? AcrossFiles.everywhere(project, change)
                        : AcrossFiles.inLevels(project, (other, level) -> other.equals(key), change));
    }

    static Definitions changeKinds(Definitions definitions, Consumer<Map<String, Props>> change) {
        Map<String, Props> kinds = new LinkedHashMap<>(definitions.kinds());
        change.accept(kinds);
        return definitions.withKinds(kinds);
    }

    private Optional<String> newFault(Kinds earlier, Function<Kinds, List<String>> errors) {
        List<String> now = errors.apply(this);
        List<String> known = now.isEmpty() ? now : errors.apply(earlier);
        return now.stream()
                .filter(error -> !known.contains(error))
                .findFirst()
                .map(error -> Character.toUpperCase(error.charAt(0)) + error.substring(1));
    }

    private static List<String> errorsIn(Definitions definitions) {
        Level holder = new Level(Props.EMPTY, Definitions.NONE.withKinds(definitions.kinds()), List.of(), List.of());
        return References.check(holder, new Catalog(definitions.over(BuiltIns.DEFINITIONS), ""), Behaviours.SCHEMA)
                .stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::message)
                .toList();
    }
}
