package dev.ledge.editor.document;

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
import java.util.function.UnaryOperator;

/** Edits of the sounds and buses that one level can use. */
public final class SoundEdits extends DefinitionEdits<Sound, SoundEdits> {
    /** The built-in kind that plays a sound and does nothing else. */
    private static final String EMITTER = "soundEmitter";

    public SoundEdits(Project project, String key, boolean shared) {
        super(project, key, shared);
    }

    private SoundEdits(OpenLevel level) {
        super(level);
    }

    public static SoundEdits of(OpenLevel level) {
        return new SoundEdits(level);
    }

    /** Makes one undoable step. */
    public static void edit(OpenLevel level, String label, UnaryOperator<SoundEdits> edit) {
        level.editProject(label, unused -> edit.apply(of(level)).project());
    }

    /** Sets one property of a sound, which may be a built-in one. A default is left unsaid. */
    public SoundEdits with(String name, Property<?> property, Value value) {
        Sound sound = level().definitions()
                .over(project().definitions())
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

    /** Renames a sound, and all that names it in each level that hears this sound and not a namesake of its own. */
    public SoundEdits renamed(String from, String to) {
        Links links = Links.toSound(from, to).knowing(project());
        return renamed(from, to, (file, catalog) -> links.replaceIn(file));
    }

    /** What names a sound, in the level or in its project's own file, in words; empty if nothing does. */
    public String usesOf(String name) {
        return Use.summary(Links.toSound(name, name).usesIn(project().scene(level())));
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

    /** The names of the buses, the standard ones first. */
    public List<String> buses() {
        return Buses.namesIn(level().props().over(project().levelDefaults()));
    }

    /** Adds a bus, unless there is one of this name. */
    public SoundEdits withBus(String name) {
        return buses().contains(name) ? this : withBuses(hasProjectFile(), buses -> buses.with(name, Props.EMPTY));
    }

    /** Sets one property of a bus. What would be so anyway is left unsaid. */
    public SoundEdits withBus(String name, Property<?> property, Value value) {
        boolean inProject =
                hasProjectFile() && !level().props().child(Buses.KEY).has(name);
        Props inherited =
                inProject ? Props.EMPTY : project().props().child(Buses.KEY).child(name);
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
        return on(AcrossFiles.everywhere(project(), (file, catalog) -> {
            Level changed = Statement.changeAll(file, catalog, stated -> inRules.apply(stated.own()));
            return changed.withProps(changeBuses(
                            inRules.apply(file.props()),
                            buses -> Naming.renamed(buses, from, to).without("")))
                    .withDefinitions(rerouted(changed.definitions(), from, to));
        }));
    }

    @Override
    protected Map<String, Sound> in(Definitions definitions) {
        return definitions.sounds();
    }

    @Override
    protected Definitions replacing(Definitions definitions, Map<String, Sound> all) {
        return definitions.withSounds(all);
    }

    @Override
    protected SoundEdits made(Project other, String levelKey, boolean hasFile) {
        return new SoundEdits(other, levelKey, hasFile);
    }

    private static Definitions rerouted(Definitions definitions, String from, String to) {
        Map<String, Sound> sounds = new LinkedHashMap<>(definitions.sounds());
        sounds.replaceAll((name, sound) -> Sound.BUS.get(sound.props()).equals(from)
                ? sound.withProps(
                        to.isEmpty() ? sound.props().without(Sound.BUS.name()) : Sound.BUS.set(sound.props(), to))
                : sound);
        return definitions.withSounds(sounds);
    }

    private SoundEdits withBuses(boolean inProject, UnaryOperator<Props> change) {
        return inProject
                ? on(AcrossFiles.inOwnFile(
                        project(), (file, catalog) -> file.withProps(changeBuses(file.props(), change))))
                : withLevel(level().withProps(changeBuses(level().props(), change)));
    }

    private static Props changeBuses(Props top, UnaryOperator<Props> change) {
        Props after = change.apply(top.child(Buses.KEY));
        return after.equals(top.child(Buses.KEY)) ? top : Overrides.claim(top, Buses.KEY, after);
    }
}
