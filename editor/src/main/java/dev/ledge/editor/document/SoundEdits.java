package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Edits of the sounds and buses that one level can use. Each stays in the file that defines it, and a new one goes to
 * the project if there is one. Each edit gives the next of these, so that several make one undo step.
 *
 * @param key which of the project's levels it is
 * @param shared whether the level has a project's file to keep new definitions in
 */
public record SoundEdits(Project project, String key, boolean shared) {
    /** The built-in kind that plays a sound and does nothing else. */
    private static final String EMITTER = "soundEmitter";

    public static SoundEdits of(OpenLevel level) {
        return new SoundEdits(level.project(), level.key, level.projectFile().isPresent());
    }

    /** Makes one undoable step. */
    public static void edit(OpenLevel level, String label, UnaryOperator<SoundEdits> edit) {
        level.editProject(label, unused -> edit.apply(of(level)).project);
    }

    /** Whether the level or its project defines it, as opposed to Ledge. */
    public boolean isOwn(String name) {
        return isInLevel(name) || project.definitions().sounds().containsKey(name);
    }

    public boolean isInLevel(String name) {
        return level().definitions().sounds().containsKey(name);
    }

    /** Whether a sound has this name in Ledge, in the project or in any of its levels that have been read. */
    public boolean isTaken(String name) {
        return BuiltIns.DEFINITIONS.sounds().containsKey(name)
                || project.definitions().sounds().containsKey(name)
                || project.levels().values().stream()
                        .anyMatch(level -> level.definitions().sounds().containsKey(name));
    }

    /** The name itself if no sound has it, or else the name with the first number that makes it new. */
    public String freeName(String wanted) {
        return SpriteEdits.free(wanted, this::isTaken);
    }

    /** Adds a sound, or replaces the one of this name. A built-in one is replaced for the project alone. */
    public SoundEdits with(String name, Sound sound) {
        return withSounds(isShared(name), sounds -> sounds.put(name, sound));
    }

    /** Sets one property of a sound, which may be a built-in one. A default is left unsaid. */
    public SoundEdits with(String name, Property<?> property, Value value) {
        Sound sound = level().definitions()
                .over(project.definitions())
                .over(BuiltIns.DEFINITIONS)
                .sounds()
                .get(name);
        if (sound == null || property.value(sound.props()).equals(value)) {
            return this;
        }
        boolean namesSource = property == Sound.FILE || property == Sound.NOTES || property == Sound.NOISE;
        boolean unsaid = !namesSource && value.equals(property.value(Props.EMPTY));
        return with(
                name,
                sound.withProps(
                        unsaid
                                ? sound.props().without(property.name())
                                : sound.props().with(property.name(), value)));
    }

    /** Deletes a sound. What names it plays a built-in namesake if there is one, and is otherwise silent. */
    public SoundEdits without(String name) {
        return withSounds(isShared(name), sounds -> sounds.remove(name));
    }

    /** Renames a sound, and all that names it in each level that hears this sound and not a namesake of its own. */
    public SoundEdits renamed(String from, String to) {
        Links links = Links.toSound(from, to).knowing(project);
        boolean inProject = isShared(from);
        Project result = project;
        for (Map.Entry<String, Level> entry : project.levels().entrySet()) {
            if (inProject
                    ? !entry.getValue().definitions().sounds().containsKey(from)
                    : entry.getKey().equals(key)) {
                result = result.withLevel(entry.getKey(), links.replaceIn(entry.getValue()));
            }
        }
        return new SoundEdits(inProject ? links.replaceIn(result) : result, key, shared)
                .withSounds(inProject, sounds -> renameKey(sounds, from, to));
    }

    /** What names a sound, in the level or in its project's own file, in words; empty if nothing does. */
    public String usesOf(String name) {
        return Use.summary(Links.toSound(name, name).usesIn(project.scene(level())));
    }

    /** Makes a sound the level's music. */
    public SoundEdits withMusic(String name) {
        Props props = Overrides.set(
                level().props(), Props.EMPTY, AudioProperties.AUDIO, AudioProperties.MUSIC, Value.of(name));
        return withLevel(level().withProps(props));
    }

    /** A new emitter of a sound, around a point. */
    public static LevelObject emitter(Catalog catalog, String sound, Vec centre) {
        Box size = ObjectProperties.box(catalog.kind(EMITTER));
        LevelObject object = ObjectEdits.create(catalog, EMITTER, size.moved(centre.minus(size.centre())));
        return object.withProps(
                object.props().withAt(AudioProperties.EMITTER.pathTo(AudioProperties.SOUND), Value.of(sound)));
    }

    /** Puts objects in front on a layer. */
    public SoundEdits withObjects(String layerId, List<LevelObject> objects) {
        return withLevel(ObjectEdits.add(level(), layerId, objects));
    }

    /** The names of the buses, the standard ones first. */
    public List<String> buses() {
        return Buses.namesIn(level().props().over(project.levelDefaults()));
    }

    /** Adds a bus, unless there is one of this name. */
    public SoundEdits withBus(String name) {
        return buses().contains(name) ? this : withBuses(shared, buses -> buses.with(name, Props.EMPTY));
    }

    /** Sets one property of a bus. What would be so anyway is left unsaid. */
    public SoundEdits withBus(String name, Property<?> property, Value value) {
        boolean inProject = shared && !level().props().child(Buses.KEY).has(name);
        Props inherited =
                inProject ? Props.EMPTY : project.props().child(Buses.KEY).child(name);
        return withBuses(inProject, buses -> {
            Props bus = value.equals(property.value(inherited))
                    ? buses.child(name).without(property.name())
                    : buses.child(name).with(property.name(), value);
            return bus.isEmpty() && Buses.STANDARD.contains(name) ? buses.without(name) : buses.with(name, bus);
        });
    }

    /**
     * Renames a bus in the project and all its levels, or with an empty name removes it. Its sounds follow. So do the
     * rules that set it, unless it is removed: the check of rules then points at them.
     */
    public SoundEdits withBusRenamed(String from, String to) {
        UnaryOperator<Props> inRules = owner -> to.isEmpty() || !owner.has(Rule.KEY)
                ? owner
                : Rule.mapFields(
                        owner,
                        (field, value) ->
                                field.sort() == Field.Sort.BUS && value.equals(Value.of(from)) ? Value.of(to) : value);
        UnaryOperator<Props> inTop = top -> changeBuses(inRules.apply(top), buses -> {
            Map<String, Value> named = buses.toMap();
            renameKey(named, from, to);
            return Props.of(named).without("");
        });
        Map<String, Level> levels = new LinkedHashMap<>(project.levels());
        levels.replaceAll((name, level) -> {
            Level changed = Statement.changeAll(
                    level, BuiltIns.catalog(project.scene(level)), stated -> inRules.apply(stated.own()));
            return changed.withProps(inTop.apply(level.props()))
                    .withDefinitions(rerouted(changed.definitions(), from, to));
        });
        Definitions own = project.definitions();
        Definitions changed = Statement.changeAll(
                own, new Catalog(own.over(BuiltIns.DEFINITIONS), ""), stated -> inRules.apply(stated.own()));
        return new SoundEdits(
                new Project(inTop.apply(project.props()), rerouted(changed, from, to), levels), key, shared);
    }

    private static Definitions rerouted(Definitions definitions, String from, String to) {
        Map<String, Sound> sounds = new LinkedHashMap<>(definitions.sounds());
        sounds.replaceAll((name, sound) -> Sound.BUS.get(sound.props()).equals(from)
                ? sound.withProps(
                        to.isEmpty() ? sound.props().without(Sound.BUS.name()) : Sound.BUS.set(sound.props(), to))
                : sound);
        return definitions.withSounds(sounds);
    }

    private Level level() {
        return requireNonNull(project.levels().get(key));
    }

    private boolean isShared(String name) {
        return shared && !isInLevel(name);
    }

    private SoundEdits withLevel(Level level) {
        return new SoundEdits(project.withLevel(key, level), key, shared);
    }

    private SoundEdits withBuses(boolean inProject, UnaryOperator<Props> change) {
        return inProject
                ? new SoundEdits(
                        new Project(changeBuses(project.props(), change), project.definitions(), project.levels()),
                        key,
                        shared)
                : withLevel(level().withProps(changeBuses(level().props(), change)));
    }

    /** Another tool's value under the key is kept under another. */
    private static Props changeBuses(Props top, UnaryOperator<Props> change) {
        Props after = change.apply(top.child(Buses.KEY));
        if (after.equals(top.child(Buses.KEY))) {
            return top;
        }
        Value before = top.get(Buses.KEY);
        Props kept = before == null || before instanceof Props ? top : top.with("otherBuses", before);
        return after.isEmpty() ? kept.without(Buses.KEY) : kept.with(Buses.KEY, after);
    }

    private SoundEdits withSounds(boolean inProject, Consumer<Map<String, Sound>> change) {
        Definitions old = inProject ? project.definitions() : level().definitions();
        Map<String, Sound> sounds = new LinkedHashMap<>(old.sounds());
        change.accept(sounds);
        return inProject
                ? new SoundEdits(new Project(project.props(), old.withSounds(sounds), project.levels()), key, shared)
                : withLevel(level().withDefinitions(old.withSounds(sounds)));
    }

    private static <T> void renameKey(Map<String, T> named, String from, String to) {
        Map<String, T> before = new LinkedHashMap<>(named);
        named.clear();
        before.forEach((name, value) -> named.put(name.equals(from) ? to : name, value));
    }
}
