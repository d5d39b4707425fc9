package dev.ledge.editor.analysis;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.kinds.CustomEdits;
import dev.ledge.editor.document.kinds.CustomFiles;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.References;
import dev.ledge.runtime.format.RuleCheck;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds the names in a level that stand for nothing, and offers the name that was likely meant or to do without. */
public final class ReferenceCheck {
    /** How many steps of a place lead to an object: its layer's list, the layer, the layer's list and the object. */
    private static final int TO_OBJECT = 4;

    private final Level scene;
    private final Catalog catalog;

    private ReferenceCheck(Level scene) {
        this.scene = scene;
        this.catalog = BuiltIns.catalog(scene);
    }

    /** Checks a level that holds all of its definitions. Safe on any thread. */
    public static List<Fault> faults(Level scene) {
        ReferenceCheck check = new ReferenceCheck(scene);
        return Stream.concat(
                        References.check(scene, check.catalog, Behaviours.SCHEMA).stream(),
                        RuleCheck.check(scene, Props.EMPTY, check.catalog, Behaviours.SCHEMA).stream())
                .map(finding -> new Fault(finding, null, check.fixesFor(finding)))
                .toList();
    }

    /** Warns of the files that custom properties name and that are not there. It looks at the disk. */
    public static List<Finding> missingFiles(Level scene, Path folder) {
        Catalog catalog = BuiltIns.catalog(scene);
        Subject root = Subject.root("the level");
        Map<String, Boolean> present = new HashMap<>();
        for (int i = 0; i < scene.layers().size(); i++) {
            int index = 0;
            for (LevelObject whole :
                    scene.layers().get(i) instanceof ObjectLayer layer ? layer.objects() : List.<LevelObject>of()) {
                Place place = Place.ROOT.at(Keys.LAYERS).at(i).at(Keys.OBJECTS).at(index++);
                Parts.expand(catalog, whole).stream()
                        .filter(object -> object.props().has(CustomProperty.KEY)
                                || catalog.kind(object.kind()).has(CustomProperty.KEY))
                        .forEach(object -> CustomFiles.namesIn(catalog.resolve(object)).stream()
                                .filter(name -> !present.computeIfAbsent(
                                        name,
                                        unused -> CustomFiles.find(name, folder).isPresent()))
                                .forEach(name -> root.object(object.id(), place)
                                        .warning(
                                                place.at(CustomProperty.KEY),
                                                "names the file " + Subject.quote(name) + ", which does not exist.")));
            }
        }
        return root.findings();
    }

    private List<Fault.Fix> fixesFor(Finding finding) {
        List<String> steps = finding.place().steps();
        if (steps.contains(Rule.KEY) || steps.contains(Groups.TABLE)) {
            // Taking a word out of a rule or a table is no obvious cure.
            return List.of();
        }
        LevelObject object = finding.object() == null ? null : scene.object(finding.object());
        if (object != null && steps.size() > TO_OBJECT) {
            return ofObject(object, steps.subList(TO_OBJECT, steps.size()));
        }
        if (steps.size() > 2 && steps.get(0).equals(Keys.TIMELINES)) {
            return ofTimeline(scene.timelines().get(Integer.parseInt(steps.get(1))), steps.subList(2, steps.size()));
        }
        return finding.object() == null && scene.props().at(steps) instanceof Value.Text stated
                ? replacing(
                        Level.SECTIONS,
                        steps,
                        stated.value(),
                        change -> level -> level.withProps(change.apply(level.props())))
                : List.of();
    }

    private List<Fault.Fix> ofObject(LevelObject object, List<String> path) {
        if (path.equals(List.of(Keys.KIND))) {
            return Stream.concat(
                            Names.closest(
                                            object.kind(),
                                            catalog.definitions().kinds().keySet())
                                    .stream()
                                    .map(kind -> Fault.Fix.of(
                                            "Use “" + kind + "”",
                                            object.id(),
                                            old -> new LevelObject(old.id(), kind, old.props()))),
                            Stream.of(new Fault.Fix(
                                    "Delete it", level -> ObjectEdits.remove(level, Set.of(object.id())))))
                    .toList();
        }
        Function<UnaryOperator<Props>, UnaryOperator<Level>> editing = change -> level ->
                ObjectEdits.update(level, List.of(object.id()), old -> old.withProps(change.apply(old.props())));
        Value stated = object.props().at(path);
        Optional<CustomProperty> custom = path.size() == 3
                ? CustomProperty.find(catalog.resolve(object), path.get(1))
                        .filter(found -> found.path().equals(path))
                : Optional.empty();
        if (custom.isPresent()
                && custom.get().itemType() == CustomType.OBJECT
                && custom.get().objection(custom.get().value()).isEmpty()
                && !custom.get().names().isEmpty()) {
            Value kept = custom.get().type() == CustomType.LIST
                    ? new Value.Items(custom.get().names().stream()
                            .filter(id -> Parts.find(scene, catalog, id) != null)
                            .map(Value::of)
                            .toList())
                    : Value.of("");
            return List.of(new Fault.Fix(
                    "Clear the reference",
                    editing.apply(props -> CustomEdits.set(props, catalog.kind(object.kind()), path.get(1), kept))));
        }
        return stated == null
                ? List.of()
                : replacing(
                        Behaviours.SCHEMA.objectSections(),
                        path,
                        stated instanceof Value.Text text ? text.value() : "",
                        editing);
    }

    private List<Fault.Fix> ofTimeline(Timeline timeline, List<String> path) {
        Function<UnaryOperator<Timeline>, UnaryOperator<Level>> editing =
                change -> level -> level.withTimelines(level.timelines().stream()
                        .map(each -> each.id().equals(timeline.id()) ? change.apply(each) : each)
                        .toList());
        if (path.equals(List.of(Timeline.TRIGGER.name()))) {
            return List.of(new Fault.Fix(
                    "Clear the trigger",
                    editing.apply(old -> old.withProps(old.props().without(Timeline.TRIGGER.name())))));
        }
        if (path.size() == 3 && path.get(0).equals(Keys.TRACKS) && path.get(2).equals(Track.TARGET.name())) {
            Track broken = timeline.tracks().get(Integer.parseInt(path.get(1)));
            return List.of(new Fault.Fix(
                    "Delete the track",
                    editing.apply(old -> old.withTracks(old.tracks().stream()
                            .filter(track -> !track.equals(broken))
                            .toList()))));
        }
        return List.of();
    }

    /** The cures for the value at a path: the nearest name of the sort that belongs there, and stating nothing. */
    private List<Fault.Fix> replacing(
            List<Section> sections,
            List<String> path,
            String name,
            Function<UnaryOperator<Props>, UnaryOperator<Level>> editing) {
        Optional<String> meant = sections.stream()
                .flatMap(section -> section.properties().stream()
                        .filter(property -> section.pathTo(property).equals(path)))
                .findFirst()
                .flatMap(property -> Names.closest(name, known(property.type())));
        return Stream.concat(
                        meant.stream()
                                .map(text -> new Fault.Fix(
                                        "Use “" + text + "”",
                                        editing.apply(props -> props.withAt(path, Value.of(text))))),
                        Stream.of(new Fault.Fix(
                                "Remove the value", editing.apply(props -> Overrides.withoutAt(props, path)))))
                .toList();
    }

    private Collection<String> known(PropertyType type) {
        return switch (type) {
            case KIND -> catalog.definitions().kinds().keySet();
            case SPRITE -> catalog.definitions().sprites().keySet();
            case PALETTE -> catalog.definitions().palettes().keySet();
            case COLOR ->
                catalog.swatchNames().stream().map(swatch -> "@" + swatch).toList();
            case OBJECT -> scene.objects().map(LevelObject::id).toList();
            default -> List.of();
        };
    }
}
