package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The palettes that one level can use: its own and its project's. Edits take one of these and give the next.
 *
 * @param key which of the project's levels it is
 */
public record Palettes(Project project, String key) {
    public static Palettes of(OpenLevel level) {
        return new Palettes(level.project(), level.key);
    }

    /** Makes one undoable step, in whichever of the project's open files the edit changes. */
    public static void edit(OpenLevel level, String label, UnaryOperator<Palettes> edit) {
        level.editProject(label, project -> edit.apply(new Palettes(project, level.key)).project);
    }

    public Level level() {
        return requireNonNull(project.levels().get(key));
    }

    /** By name. One of the level's hides its namesake in the project. */
    public Map<String, Props> all() {
        Map<String, Props> all = new LinkedHashMap<>(project.definitions().palettes());
        all.putAll(level().definitions().palettes());
        return all;
    }

    /** The name of the one that the level's colours come from; empty if there is none. */
    public String inUse() {
        String stated = Level.PALETTE.get(level().props());
        return stated.isEmpty() ? all().keySet().stream().findFirst().orElse("") : stated;
    }

    /** Whether it is kept in the project's file, for all levels. */
    public boolean isShared(String palette) {
        return !level().definitions().palettes().containsKey(palette)
                && project.definitions().palettes().containsKey(palette);
    }

    /** Empty if there is no such palette. */
    public Props definition(String palette) {
        return all().getOrDefault(palette, Props.EMPTY);
    }

    public List<Swatch> swatches(String palette) {
        return Swatch.listOf(definition(palette));
    }

    public List<String> swatchNames(String palette) {
        return definition(palette).child(Definitions.SWATCHES).keys();
    }

    /** The other palettes with just the same swatch names, as night has day's. They are kept in step. */
    public List<String> siblings(String palette) {
        Set<String> names = Set.copyOf(swatchNames(palette));
        return all().keySet().stream()
                .filter(other ->
                        !other.equals(palette) && !names.isEmpty() && names.equals(Set.copyOf(swatchNames(other))))
                .toList();
    }

    /** The swatches that the level links to and would lose by switching to a palette. */
    public List<Swatch> lackedBy(String palette) {
        Set<String> has = Set.copyOf(swatchNames(palette));
        List<String> absent = swatchNames(inUse()).stream()
                .filter(name -> !has.contains(name))
                .toList();
        Set<String> linked = absent.isEmpty() ? Set.of() : linksTo(absent).writtenIn(project.scene(level()));
        return swatches(inUse()).stream()
                .filter(swatch -> linked.contains("@" + swatch.name()))
                .toList();
    }

    /** What links to any of these swatches, in the level or in its project's own file. */
    public List<Use> usesOf(Collection<String> swatches) {
        return linksTo(swatches).usesIn(project.scene(level()));
    }

    /** A line for each file that links to these swatches of a palette, saying where. */
    public List<String> whereSwatchesAreUsed(String palette, Collection<String> swatches) {
        return whereUsed(
                linksTo(swatches),
                isShared(palette) || siblings(palette).stream().anyMatch(this::isShared));
    }

    /** A line for each file that names a palette, saying where. */
    public List<String> wherePaletteIsUsed(String palette) {
        return whereUsed(Links.toPalette(palette, palette), isShared(palette));
    }

    /** The level, holding all of these palettes itself, to show a change to the project's before it is made. */
    public Level asDraft() {
        return level().withDefinitions(withPalettes(level().definitions(), own -> {
            own.clear();
            own.putAll(all());
        }));
    }

    /** The same project as another of its levels sees it. */
    Palettes from(String otherKey) {
        return new Palettes(project, otherKey);
    }

    Palettes withLevel(Level level) {
        return new Palettes(project.withLevel(key, level), key);
    }

    Palettes withShared(Definitions definitions) {
        return new Palettes(new Project(project.props(), definitions, project.levels()), key);
    }

    /** Changes the palettes of the project's file, or else of the level's. */
    Palettes changeFile(boolean shared, Consumer<Map<String, Props>> change) {
        return shared
                ? withShared(withPalettes(project.definitions(), change))
                : withLevel(level().withDefinitions(withPalettes(level().definitions(), change)));
    }

    /** Changes a palette's swatches, or their order, wherever it is kept. */
    Palettes changeSwatches(String palette, Consumer<Map<String, Value>> change) {
        return changeFile(
                isShared(palette), all -> all.computeIfPresent(palette, (name, old) -> withSwatches(old, change)));
    }

    static Definitions withPalettes(Definitions definitions, Consumer<Map<String, Props>> change) {
        Map<String, Props> palettes = new LinkedHashMap<>(definitions.palettes());
        change.accept(palettes);
        return definitions.withPalettes(palettes);
    }

    static Props withSwatches(Props palette, Consumer<Map<String, Value>> change) {
        Map<String, Value> swatches = palette.child(Definitions.SWATCHES).toMap();
        change.accept(swatches);
        // Not Props.with, to which a change of order alone is no change.
        Map<String, Value> parts = palette.toMap();
        parts.put(Definitions.SWATCHES, Props.of(swatches));
        return Props.of(parts);
    }

    static Links linksTo(Collection<String> swatches) {
        return Links.toSwatches(swatches.stream().collect(Collectors.toMap(name -> name, name -> "@" + name)));
    }

    private List<String> whereUsed(Links links, boolean everyLevel) {
        List<String> lines = new ArrayList<>();
        BiConsumer<String, List<Use>> report = (file, uses) -> {
            if (!uses.isEmpty()) {
                lines.add(file + ": " + Use.summary(uses));
            }
        };
        report.accept("This level", links.usesIn(level()));
        report.accept("The project", links.usesIn(project.definitions()));
        project.levels().forEach((other, level) -> {
            if (everyLevel && !other.equals(key)) {
                report.accept(
                        level.name().isBlank() ? "Another level" : "Level “" + level.name() + "”", links.usesIn(level));
            }
        });
        return lines;
    }
}
