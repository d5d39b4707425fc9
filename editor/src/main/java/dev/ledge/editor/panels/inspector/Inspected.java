package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.BodyParts;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a form edits: one or more owners of properties. */
sealed interface Inspected {
    OpenLevel level();

    List<Section> sections();

    /** The owners as they are shown now. */
    List<Owner> owners();

    /** Changes every owner, in one undo step. */
    void edit(String label, Function<Owner, Props> change);

    /** What something states, and what it would be if it stated nothing. */
    record Owner(Props own, Props inherited) {
        Props resolved() {
            return own.over(inherited);
        }
    }

    /** Some objects. */
    record OfObjects(OpenLevel level, Set<String> ids) implements Inspected {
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
        public void edit(String label, Function<Owner, Props> change) {
            level.edit(
                    label,
                    before -> ObjectEdits.update(before, ids, object -> object.withProps(change.apply(owner(object)))));
        }

        List<LevelObject> objects() {
            return ids.stream()
                    .map(level.scene()::object)
                    .filter(Objects::nonNull)
                    .toList();
        }

        private Owner owner(LevelObject object) {
            return new Owner(
                    object.props(),
                    Groups.inherited(level.catalog(), level.scene().props(), object));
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
        public void edit(String label, Function<Owner, Props> change) {
            Props own = change.apply(owners().get(0));
            level.edit(label + " of tag " + tag, before -> {
                Props all = before.props().child(Groups.SETTINGS);
                all = own.isEmpty() ? all.without(tag) : all.with(tag, own);
                return before.withProps(
                        all.isEmpty()
                                ? before.props().without(Groups.SETTINGS)
                                : before.props().with(Groups.SETTINGS, all));
            });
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
        public void edit(String label, Function<Owner, Props> change) {
            level.edit(
                    label,
                    before -> LayerEdits.update(before, id, props -> change.apply(new Owner(props, Props.EMPTY))));
        }
    }

    /** The level itself. */
    record OfLevel(OpenLevel level) implements Inspected {
        @Override
        public List<Section> sections() {
            return List.of(Level.SECTION, Project.VIEWPORT, PlayProperties.CAMERA, PlayProperties.PHYSICS);
        }

        @Override
        public List<Owner> owners() {
            return List.of(new Owner(level.level().props(), level.project().levelDefaults()));
        }

        @Override
        public void edit(String label, Function<Owner, Props> change) {
            level.edit(label, before -> before.withProps(change.apply(owners().get(0))));
        }
    }

    /** The level's project. */
    record OfProject(OpenLevel level) implements Inspected {
        @Override
        public List<Section> sections() {
            return List.of(Project.SECTION);
        }

        @Override
        public List<Owner> owners() {
            return List.of(new Owner(level.project().props(), Props.EMPTY));
        }

        @Override
        public void edit(String label, Function<Owner, Props> change) {
            level.editProject(
                    label, before -> new Project(change.apply(owners().get(0)), before.definitions(), before.levels()));
        }
    }
}
