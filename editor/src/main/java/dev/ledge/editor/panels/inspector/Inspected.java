package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.kinds.Applying;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a form edits: one or more owners of properties. */
sealed interface Inspected {
    OpenLevel level();

    List<Section> sections();

    /** The owners as they are shown now. */
    List<Owner> owners();

    /** Changes every owner, in one undo step; or else says, in a sentence, why not. */
    Optional<String> edit(String label, Function<Owner, Props> change);

    /** As few of the owners as look the same in a form as all of them. */
    default Inspected sample() {
        return this;
    }

    /** The kind that the first owner is or is of; empty for what is neither a kind nor an object. */
    default String kind() {
        return "";
    }

    /** Whether the owners have a kind over which they state their differences. */
    default boolean inherits() {
        return !kind().isEmpty();
    }

    /** What moves the value at these keys to the kind and says why if it cannot; null if there is no such way. */
    default @Nullable Supplier<Optional<String>> applying(List<String> path) {
        return null;
    }

    /** What something states, and what it would be if it stated nothing. */
    record Owner(Props own, Props inherited) {
        Props resolved() {
            return own.over(inherited);
        }
    }

    /** Some objects. */
    record OfObjects(OpenLevel level, Set<String> ids) implements Inspected {
        /** Of more objects than this, a form looks at a sample. */
        static final int MOST_SHOWN = 200;

        /** Behaviours come early, since they are what a designer tunes most. */
        private static final List<Section> SECTIONS = Stream.of(
                        List.of(ObjectProperties.BOX),
                        Behaviours.SCHEMA.behaviours(),
                        List.of(ObjectProperties.LOOK, BodyProperties.SECTION),
                        BodyParts.SECTIONS,
                        List.of(Groups.SECTION))
                .flatMap(List::stream)
                .toList();

        @Override
        public List<Section> sections() {
            return SECTIONS;
        }

        @Override
        public List<Owner> owners() {
            return objects().stream().map(this::owner).toList();
        }

        @Override
        public Optional<String> edit(String label, Function<Owner, Props> change) {
            level.edit(
                    label,
                    before -> ObjectEdits.update(before, ids, object -> object.withProps(change.apply(owner(object)))));
            return Optional.empty();
        }

        @Override
        public String kind() {
            return present().findFirst().map(LevelObject::kind).orElse("");
        }

        @Override
        public @Nullable Supplier<Optional<String>> applying(List<String> path) {
            return ids.size() == 1 ? applyingFrom(level, ids.iterator().next(), path) : null;
        }

        @Override
        public OfObjects sample() {
            return ids.size() <= MOST_SHOWN
                    ? this
                    : new OfObjects(
                            level,
                            Selection.ofObjects(Variety.sample(present())).objects());
        }

        List<LevelObject> objects() {
            return present().toList();
        }

        private Stream<LevelObject> present() {
            return ids.stream().map(level.scene()::object).filter(Objects::nonNull);
        }

        private Owner owner(LevelObject object) {
            return new Owner(
                    object.props(),
                    Groups.inherited(level.catalog(), level.scene().props(), object));
        }
    }

    private static @Nullable Supplier<Optional<String>> applyingFrom(OpenLevel level, String id, List<String> path) {
        LevelObject object = level.level().object(id);
        Props general = object == null || !level.catalog().hasKind(object.kind())
                ? Props.EMPTY
                : Applying.overridesOf(level.catalog(), object);
        return object == null || general.isEmpty() || general.at(path) == null
                ? null
                : () -> Applying.apply(level, object, path);
    }

    /** A kind. */
    record OfKind(OpenLevel level, String kind) implements Inspected {
        private static final List<Section> SECTIONS = Stream.concat(
                        Stream.of(Section.of(
                                "Kind",
                                ObjectProperties.KIND.help(),
                                ObjectProperties.DESCRIPTION,
                                ObjectProperties.PLACEMENT,
                                ObjectProperties.WIDTH,
                                ObjectProperties.HEIGHT)),
                        OfObjects.SECTIONS.stream().skip(1))
                .toList();

        @Override
        public List<Section> sections() {
            return SECTIONS;
        }

        @Override
        public List<Owner> owners() {
            Kinds kinds = Kinds.of(level);
            return List.of(new Owner(kinds.stated(kind), kinds.inherited(kind)));
        }

        @Override
        public boolean inherits() {
            Kinds kinds = Kinds.of(level);
            return kinds.changesNamesake(kind)
                    || !ObjectProperties.EXTENDS.get(kinds.stated(kind)).isEmpty();
        }

        @Override
        public Optional<String> edit(String label, Function<Owner, Props> change) {
            // A field may commit just after its kind has gone.
            return level.catalog().hasKind(kind)
                    ? Kinds.edit(
                            level,
                            label + " of kind " + kind,
                            kinds -> kinds.update(kind, unused -> change.apply(owners().get(0))))
                    : Optional.empty();
        }
    }

    /**
     * One object's own copy of a part.
     *
     * @param parts the part's id, after those of any parts that it lies within
     */
    record OfPart(OpenLevel level, String id, List<String> parts) implements Inspected {
        @Override
        public List<Section> sections() {
            return OfObjects.SECTIONS;
        }

        @Override
        public List<Owner> owners() {
            LevelObject whole = level.scene().object(id);
            LevelObject part = given();
            return whole == null || part == null
                    ? List.of()
                    : List.of(new Owner(
                            whole.props().at(keys()) instanceof Props own ? own : Props.EMPTY,
                            level.catalog().resolve(part)));
        }

        @Override
        public String kind() {
            return Optional.ofNullable(given()).map(LevelObject::kind).orElse("");
        }

        @Override
        public Optional<String> edit(String label, Function<Owner, Props> change) {
            for (Owner owner : owners()) {
                Props own = change.apply(owner);
                level.edit(
                        label + " of a part",
                        before -> ObjectEdits.update(
                                before,
                                List.of(id),
                                whole -> whole.withProps(
                                        own.isEmpty()
                                                ? Overrides.withoutAt(whole.props(), keys())
                                                : whole.props().withAt(keys(), own))));
            }
            return Optional.empty();
        }

        @Override
        public @Nullable Supplier<Optional<String>> applying(List<String> path) {
            return applyingFrom(
                    level, id, Stream.concat(keys().stream(), path.stream()).toList());
        }

        /** The keys that lead from the object to what it states for the part. */
        private List<String> keys() {
            return parts.stream()
                    .flatMap(part -> Stream.of(Parts.OVERRIDES, part))
                    .toList();
        }

        /** The part as the object's kind gives it. */
        private @Nullable LevelObject given() {
            Catalog catalog = level.catalog();
            Optional<LevelObject> found =
                    Optional.ofNullable(level.scene().object(id)).map(whole -> whole.withProps(Props.EMPTY));
            for (String name : parts) {
                found = found.flatMap(whole -> catalog.parts(whole.kind()).stream()
                        .filter(part -> part.id().equals(name))
                        .findFirst()
                        .map(part -> part.withProps(catalog.resolve(whole)
                                .child(Parts.OVERRIDES)
                                .child(name)
                                .over(part.props()))));
            }
            return found.orElse(null);
        }
    }

    /** The settings that a tag gives, shown over those of a kind that has it. */
    record OfTag(OpenLevel level, String tag, String kind) implements Inspected {
        private static final List<Section> SECTIONS = Behaviours.SCHEMA.objectSections().stream()
                .filter(Section::optional)
                .toList();

        @Override
        public List<Section> sections() {
            return SECTIONS;
        }

        @Override
        public List<Owner> owners() {
            Props fromProject =
                    level.project().levelDefaults().child(Groups.SETTINGS).child(tag);
            return List.of(new Owner(
                    level.level().props().child(Groups.SETTINGS).child(tag),
                    fromProject.over(level.catalog().kind(kind))));
        }

        @Override
        public Optional<String> edit(String label, Function<Owner, Props> change) {
            Props own = change.apply(owners().get(0));
            level.edit(label + " of tag " + tag, before -> {
                Props all = before.props().child(Groups.SETTINGS);
                all = own.isEmpty() ? all.without(tag) : all.with(tag, own);
                return before.withProps(
                        all.isEmpty()
                                ? before.props().without(Groups.SETTINGS)
                                : before.props().with(Groups.SETTINGS, all));
            });
            return Optional.empty();
        }
    }

    /** A layer. */
    record OfLayer(OpenLevel level, String id, List<Section> sections) implements Inspected {
        @Override
        public List<Owner> owners() {
            return Stream.ofNullable(level.level().layer(id))
                    .map(layer -> new Owner(layer.props(), Props.EMPTY))
                    .toList();
        }

        @Override
        public Optional<String> edit(String label, Function<Owner, Props> change) {
            level.edit(
                    label,
                    before -> LayerEdits.update(before, id, props -> change.apply(new Owner(props, Props.EMPTY))));
            return Optional.empty();
        }
    }

    /** The level itself. */
    record OfLevel(OpenLevel level) implements Inspected {
        @Override
        public List<Section> sections() {
            return List.of(
                    Level.SECTION,
                    Project.VIEWPORT,
                    AudioProperties.AUDIO,
                    PlayProperties.CAMERA,
                    PlayProperties.PHYSICS);
        }

        @Override
        public List<Owner> owners() {
            return List.of(new Owner(level.level().props(), level.project().levelDefaults()));
        }

        @Override
        public Optional<String> edit(String label, Function<Owner, Props> change) {
            level.edit(label, before -> before.withProps(change.apply(owners().get(0))));
            return Optional.empty();
        }
    }

    /** The level's project. */
    record OfProject(OpenLevel level) implements Inspected {
        @Override
        public List<Section> sections() {
            return List.of(Project.SECTION, Presentation.GAME, Presentation.WINDOW);
        }

        @Override
        public List<Owner> owners() {
            return List.of(new Owner(level.project().props(), Props.EMPTY));
        }

        @Override
        public Optional<String> edit(String label, Function<Owner, Props> change) {
            level.editProject(
                    label, before -> new Project(change.apply(owners().get(0)), before.definitions(), before.levels()));
            return Optional.empty();
        }
    }
}
