package dev.ledge.runtime.format;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Checks that the names which a level or a project uses are defined. */
@Internal
public final class References {
    private final Catalog catalog;
    private final Subject root;

    private References(Catalog catalog, String noun) {
        this.catalog = catalog;
        this.root = Subject.root(noun);
    }

    /** Checks a level and its own definitions against the catalog of all that it can use. */
    public static List<Finding> check(Level level, Catalog catalog, Schema schema) {
        References references = new References(catalog, "the level");
        references.checkLevel(level);
        SoundReferences.checkNames(level.props(), List.of(AudioProperties.AUDIO), catalog, references.root);
        ArtReferences.checkTileLayers(level, catalog, references.root);
        references.checkNamesInBehaviours(level, schema);
        references.checkKinds(level.definitions());
        ArtReferences.check(level.definitions(), catalog, references.root);
        TimelineCheck timelines = new TimelineCheck(references.root, catalog, schema);
        timelines.checkLevel(level);
        timelines.checkKinds(level.definitions());
        return references.root.findings();
    }

    /** Checks a project's definitions against the catalog of one of its levels. */
    public static List<Finding> check(Project project, Catalog catalog) {
        References references = new References(catalog, "the project");
        references.checkKinds(project.definitions());
        ArtReferences.check(project.definitions(), catalog, references.root);
        return references.root.findings();
    }

    /** Checks the timelines and behaviours of a project's kinds against the catalog of one of its levels. */
    static List<Finding> checkKindsInPlay(Project project, Catalog catalog, Schema schema) {
        References references = new References(catalog, "the project");
        new TimelineCheck(references.root, catalog, schema).checkKinds(project.definitions());
        references.checkKindsBehaviours(project.definitions(), schema);
        return references.root.findings();
    }

    private void checkLevel(Level level) {
        checkDefined(root, Level.PALETTE, level.props(), catalog.definitions().palettes());
        checkDefined(root, Level.FADE_TO, level.props(), catalog.definitions().palettes());
        checkSwatch(root, Level.BACKGROUND, level.props());
        String followed = PlayProperties.FOLLOW.get(PlayProperties.CAMERA.in(level.props()));
        if (!followed.isEmpty() && Parts.find(level, catalog, followed) == null) {
            // Only a warning: the camera falls back on the player, and an older file may use the key for something
            // else.
            root.warning(
                    Place.ROOT.at(PlayProperties.CAMERA.pathTo(PlayProperties.FOLLOW)),
                    "has its camera follow " + Subject.quote(followed) + ", which is not defined."
                            + Subject.suggestion(
                                    followed,
                                    level.objects().map(LevelObject::id).toList()));
        }
        for (int i = 0; i < level.layers().size(); i++) {
            Layer layer = level.layers().get(i);
            Place place = Place.ROOT.at(Keys.LAYERS).at(i);
            if (layer instanceof ObjectLayer holder) {
                int index = 0;
                for (LevelObject object : holder.objects()) {
                    checkObject(
                            object,
                            root.object(object.id(), place.at(Keys.OBJECTS).at(index++)));
                }
            } else {
                checkDefined(
                        root.part("layer", layer.name(), place),
                        ImageLayer.SPRITE,
                        layer.props(),
                        catalog.definitions().sprites());
            }
        }
    }

    private void checkNamesInBehaviours(Level level, Schema schema) {
        for (int i = 0; i < level.layers().size(); i++) {
            if (level.layers().get(i) instanceof ObjectLayer layer) {
                Place objects = Place.ROOT.at(Keys.LAYERS).at(i).at(Keys.OBJECTS);
                int index = 0;
                for (LevelObject object : layer.objects()) {
                    Subject subject = root.object(object.id(), objects.at(index++));
                    checkBehaviours(object.props(), subject, schema);
                    checkWithParts(object, level, subject, schema);
                }
            }
        }
        checkKindsBehaviours(level.definitions(), schema);
    }

    /** Checks an object's custom properties, and what it states for its parts. */
    private void checkWithParts(LevelObject object, Level level, Subject subject, Schema schema) {
        Props kind = catalog.kind(object.kind());
        CustomCheck.checkStated(object.props(), kind, subject);
        if (Parts.has(catalog, object)) {
            PartCheck.checkWhole(object, level, catalog, subject);
            checkOverrides(object.kind(), object.props(), subject, schema);
            for (LevelObject each : Parts.expand(catalog, object)) {
                Subject itself = root.object(each.id(), subject.place());
                CustomCheck.checkNames(catalog.resolve(each), level, catalog, itself);
                if (!each.id().equals(object.id())) {
                    checkSwatches(each, itself);
                }
            }
        } else if (object.props().has(CustomProperty.KEY) || kind.has(CustomProperty.KEY)) {
            CustomCheck.checkNames(catalog.resolve(object), level, catalog, subject);
        }
    }

    private void checkOverrides(String kind, Props own, Subject subject, Schema schema) {
        for (LevelObject part : catalog.parts(kind)) {
            if (own.child(Parts.OVERRIDES).get(part.id()) instanceof Props stated) {
                checkPart(
                        part.withProps(stated),
                        catalog.resolve(part),
                        subject.part(
                                subject.noun(),
                                subject.name(),
                                subject.place().at(Parts.OVERRIDES).at(part.id())),
                        schema);
            }
        }
    }

    private void checkPart(LevelObject part, Props inherited, Subject subject, Schema schema) {
        subject.check(part.props(), schema.objectSections());
        checkDefinitionsOf(part, subject);
        checkBehaviours(part.props(), subject, schema);
        CustomCheck.checkStated(part.props(), inherited, subject);
        checkOverrides(part.kind(), part.props(), subject, schema);
    }

    private void checkKindsBehaviours(Definitions own, Schema schema) {
        own.kinds().forEach((name, kind) -> {
            Subject subject = root.part("kind", name, Place.ROOT.at(Keys.KINDS).at(name));
            checkBehaviours(kind, subject, schema);
            checkOverrides(name, kind, subject, schema);
            PartCheck.forEach(
                    kind,
                    catalog,
                    subject,
                    (part, itself) -> checkPart(part, catalog.kind(part.kind()), itself, schema));
        });
    }

    /** Checks the kinds and sprites that an owner's own behaviours name. */
    private void checkBehaviours(Props owner, Subject subject, Schema schema) {
        if (owner.has(ObjectProperties.BEHAVIOURS)) {
            SoundReferences.checkNames(owner, schema.behaviours(), catalog, subject);
        }
        for (Section section : owner.has(ObjectProperties.BEHAVIOURS) ? schema.behaviours() : List.<Section>of()) {
            for (Property<?> property : section.properties()) {
                String name = section.in(owner).text(property.name(), "");
                Map<String, ?> defined = property.type() == PropertyType.KIND
                        ? catalog.definitions().kinds()
                        : catalog.definitions().sprites();
                if ((property.type() == PropertyType.KIND || property.type() == PropertyType.SPRITE)
                        && !name.isEmpty()
                        && !defined.containsKey(name)) {
                    undefined(
                            subject.part(
                                    subject.noun(),
                                    subject.name(),
                                    subject.place().at(section.path())),
                            property.name(),
                            name,
                            defined.keySet());
                }
            }
        }
    }

    private void checkDefinitionsOf(LevelObject object, Subject subject) {
        if (!catalog.hasKind(object.kind())) {
            undefined(
                    subject,
                    Keys.KIND,
                    object.kind(),
                    catalog.definitions().kinds().keySet());
        }
        checkDefined(
                subject,
                ObjectProperties.SPRITE,
                object.props(),
                catalog.definitions().sprites());
        checkDefined(
                subject,
                ObjectProperties.PALETTE,
                object.props(),
                catalog.definitions().palettes());
    }

    private void checkObject(LevelObject object, Subject subject) {
        checkDefinitionsOf(object, subject);
        checkSwatches(object, subject);
    }

    /** A kind's swatch is checked where it is used: each level may have another palette. */
    private void checkSwatches(LevelObject object, Subject subject) {
        for (Property<String> color : List.of(ObjectProperties.FILL, ObjectProperties.TINT, ShapeProperties.STROKE)) {
            checkSwatch(
                    subject, color, object.props().has(color.name()) ? object.props() : catalog.kind(object.kind()));
        }
    }

    private void checkKinds(Definitions own) {
        Map<String, Props> all = catalog.definitions().kinds();
        own.kinds().forEach((name, kind) -> {
            Subject subject = root.part("kind", name, Place.ROOT.at(Keys.KINDS).at(name));
            checkDefined(
                    subject,
                    ObjectProperties.SPRITE,
                    kind,
                    catalog.definitions().sprites());
            checkDefined(
                    subject,
                    ObjectProperties.PALETTE,
                    kind,
                    catalog.definitions().palettes());
            checkDefined(subject, ObjectProperties.EXTENDS, kind, all);
            CustomCheck.checkStated(kind, catalog.kind(name), subject);
            PartCheck.check(name, kind, catalog, subject);
            List<String> lineage = catalog.lineage(name);
            if (ObjectProperties.EXTENDS
                    .get(requireNonNull(all.get(lineage.get(lineage.size() - 1))))
                    .equals(name)) {
                subject.error(
                        subject.place().at(ObjectProperties.EXTENDS.name()),
                        "extends itself, in a cycle: " + String.join(" > ", lineage) + " > " + name
                                + ". Remove one \"extends\".");
            }
        });
    }

    private void checkSwatch(Subject subject, Property<String> property, Props props) {
        String text = property.get(props);
        if (text.startsWith("@") && catalog.color(text) == null) {
            String palette = catalog.palette().isEmpty()
                    ? "the level has no palette"
                    : "palette " + Subject.quote(catalog.palette()) + " has no such swatch";
            // An older file may use the key of a stroke for something else.
            BiConsumer<Place, String> report =
                    property.equals(ShapeProperties.STROKE) ? subject::warning : subject::error;
            report.accept(
                    subject.place().at(property.name()),
                    "has " + property.name() + " " + Subject.quote(text) + ", but " + palette + "."
                            + Subject.suggestion(
                                    text,
                                    catalog.swatchNames().stream()
                                            .map(name -> "@" + name)
                                            .toList()));
        }
    }

    private static void checkDefined(Subject subject, Property<String> property, Props props, Map<String, ?> defined) {
        String name = property.get(props);
        if (!name.isEmpty() && !defined.containsKey(name)) {
            undefined(subject, property.name(), name, defined.keySet());
        }
    }

    static void undefined(Subject subject, String key, String name, Collection<String> known) {
        if (subject.hasEnough(Severity.ERROR)) {
            return;
        }
        String verb = key.equals(ObjectProperties.EXTENDS.name()) ? key : "has " + key;
        subject.error(
                subject.place().at(key),
                verb + " " + Subject.quote(name) + ", which is not defined." + Subject.suggestion(name, known));
    }
}
