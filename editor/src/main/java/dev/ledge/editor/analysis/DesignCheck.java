package dev.ledge.editor.analysis;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Warns of things that are valid in a file but that a designer is unlikely to want. */
public final class DesignCheck {
    private static final List<String> NEED_A_BODY =
            List.of("collectible", "key", "exit", "hostile", "hazard", "checkpoint", "spring", "ladder");

    private static final List<String> INPUTS = List.of("key", "pointer", "ask");

    private DesignCheck() {}

    /** Checks a level that holds all of its definitions. Safe on any thread. */
    public static List<Finding> check(Level scene) {
        return faults(scene).stream().map(Fault::finding).toList();
    }

    /** What {@link #check} finds, each with its cures. */
    public static List<Fault> faults(Level scene) {
        Catalog catalog = BuiltIns.catalog(scene);
        Subject root = Subject.root("the level");
        List<Fault> faults = new ArrayList<>();
        List<Standing> all = new ArrayList<>();
        for (int i = 0; i < scene.layers().size(); i++) {
            if (scene.layers().get(i) instanceof ObjectLayer layer) {
                Place place = Place.ROOT.at(Keys.LAYERS).at(i);
                checkHidden(layer, catalog, root.part("layer", layer.name(), place));
                drain(
                        root,
                        faults,
                        new Fault.Fix(
                                "Show the layer",
                                level -> LayerEdits.set(level, layer.id(), Layer.VISIBLE, Value.Bool.TRUE)));
                int index = 0;
                for (LevelObject object : layer.objects()) {
                    Place at = place.at(Keys.OBJECTS).at(index++);
                    Parts.expand(catalog, object)
                            .forEach(each ->
                                    all.add(new Standing(each.id(), Groups.resolve(catalog, scene.props(), each), at)));
                }
            }
        }
        Solids solids = new Solids(scene, catalog);
        all.forEach(object -> solids.add(object.resolved()));
        PlacementCheck placement = new PlacementCheck(scene, catalog, solids);
        for (Standing object : all) {
            if (!Nesting.CONTAINER.get(object.resolved())) {
                placement.check(object.id(), object.resolved(), object.place()).ifPresent(faults::add);
            }
            Subject subject = root.object(object.id(), object.place());
            checkObject(object.resolved(), subject);
            drain(root, faults);
            if (!BodyProperties.SECTION.isIn(object.resolved())) {
                checkBodiless(object.resolved(), subject);
                if (!root.findings().isEmpty()) {
                    drain(root, faults, givingBody(scene, object.id()));
                }
            }
        }
        if (all.stream().noneMatch(object -> Behaviours.isPlayer(object.resolved())) && !needsNoPlayer(scene)) {
            root.warning(Place.ROOT, "has no player. Place one to play it.");
            drain(root, faults, placement.addingPlayer());
        }
        return faults;
    }

    /** Whether buttons or rules make a level playable as it is, with or without a player. */
    public static boolean needsNoPlayer(Level scene) {
        Catalog catalog = BuiltIns.catalog(scene);
        return takesInput(scene.props())
                || scene.objects()
                        .flatMap(object -> Parts.expand(catalog, object).stream())
                        .anyMatch(object -> takesInput(Groups.resolve(catalog, scene.props(), object)));
    }

    /** An object or a part, and the entry of the file that it comes from. */
    private record Standing(String id, Props resolved, Place place) {}

    /** Whether it gives a person something to do with no player in the level, as on a title screen or with a ship that rules steer. */
    private static boolean takesInput(Props owner) {
        Props behaviours = owner.child(ObjectProperties.BEHAVIOURS);
        return behaviours.get("button") instanceof Props
                || behaviours.get("draggable") instanceof Props
                || Rule.allIn(owner).stream()
                        .filter(Rule::isEnabled)
                        .flatMap(rule -> Stream.of(Rule.Part.values()).flatMap(part -> rule.statements(part).stream()))
                        .anyMatch(statement -> INPUTS.contains(statement.text(Clause.TYPE, "")));
    }

    /** Turns what has just been found into faults with these cures. */
    private static void drain(Subject root, List<Fault> faults, Fault.Fix... fixes) {
        root.findings().forEach(finding -> faults.add(new Fault(finding, null, List.of(fixes))));
        root.findings().clear();
    }

    private static void checkHidden(ObjectLayer layer, Catalog catalog, Subject subject) {
        if (!layer.visible()
                && layer.objects().stream()
                        .map(catalog::resolve)
                        .anyMatch(props -> ObjectProperties.VISIBLE.get(props) && BodyProperties.SECTION.isIn(props))) {
            subject.warning(
                    subject.place().at(Layer.VISIBLE.name()),
                    "is hidden in the game too, but its objects still take part in play.");
        }
    }

    private static void checkBodiless(Props props, Subject subject) {
        Props behaviours = props.child(ObjectProperties.BEHAVIOURS);
        for (String name : NEED_A_BODY) {
            if (behaviours.get(name) instanceof Props) {
                subject.warning(
                        subject.place(),
                        "has behaviour " + Subject.quote(name) + ", which does nothing without a body. Add one.");
            }
        }
        for (Rule rule : props.has(Rule.KEY) ? Rule.allIn(props) : List.<Rule>of()) {
            if (rule.isEnabled()
                    && rule.statements(Rule.Part.WHEN).stream()
                            .anyMatch(event -> event.text(Clause.TYPE, "").equals("contact"))) {
                subject.warning(
                        subject.place(),
                        "has rule " + Subject.quote(rule.name())
                                + ", which meets nothing without a body. Add one, or use the Zone event.");
            }
        }
    }

    /** None for a part, whose body is its kind's to give. */
    private static Fault.Fix[] givingBody(Level scene, String id) {
        return scene.object(id) == null
                ? new Fault.Fix[0]
                : new Fault.Fix[] {
                    Fault.Fix.of(
                            "Add a sensor body",
                            id,
                            object -> object.withProps(
                                    object.props().with("body", BodyProperties.TYPE.set(Props.EMPTY, "sensor"))))
                };
    }

    private static void checkObject(Props props, Subject subject) {
        if (Behaviours.isPlayer(props)
                && !BodyProperties.TYPE.get(BodyProperties.SECTION.in(props)).equals("dynamic")) {
            subject.warning(subject.place(), "is a player, but cannot run and jump without a dynamic body.");
        }
        Props body = BodyProperties.SECTION.in(props);
        if (BodyProperties.SHAPE.get(body).equals("slope")
                && BodyProperties.TYPE.get(body).equals("dynamic")) {
            subject.warning(
                    subject.place(), "is a dynamic slope, which collides as a box. Make it static or kinematic.");
        }
        Props behaviours = props.child(ObjectProperties.BEHAVIOURS);

        if (behaviours.get("spawner") instanceof Props spawner
                && spawner.text("kind", "").isEmpty()) {
            subject.warning(subject.place(), "is a spawner that makes nothing. Choose its kind.");
        }
    }
}
