package dev.ledge.editor.panels.timeline;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.Slot;
import dev.ledge.editor.document.timeline.TimelineRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The items of the panel's two drop-down menus, which depend on what is selected when they open. */
final class TimelineMenus {
    private final TimelineSession session;

    TimelineMenus(TimelineSession session) {
        this.session = session;
    }

    /** Makes, copies and deletes timelines. */
    List<MenuItem> timelines() {
        OpenLevel level = session.level().orElseThrow();
        List<String> kinds = level.selectedObjects().stream()
                .map(LevelObject::kind)
                .distinct()
                .filter(level.catalog()::hasKind)
                .toList();
        Optional<TimelineRef> chosen = session.chosen();
        return List.of(
                SheetMenu.item("New Timeline", true, () -> session.create("")),
                SheetMenu.item(
                        kinds.size() == 1
                                ? "New Timeline for Every " + Names.label(kinds.get(0))
                                : "New Timeline for the Selected Kind",
                        kinds.size() == 1,
                        () -> session.create(kinds.get(0))),
                new SeparatorMenuItem(),
                SheetMenu.item("Duplicate Timeline", chosen.isPresent(), () -> {
                    TimelineRef copy = TimelineRef.fresh(
                            level,
                            chosen.orElseThrow().kind(),
                            chosen.orElseThrow().id());
                    session.write(
                            "Duplicate timeline",
                            copy,
                            session.timeline().orElseThrow().withId(copy.id()));
                }),
                SheetMenu.item(
                        "Delete Timeline",
                        chosen.isPresent(),
                        () -> session.write("Delete timeline", chosen.orElseThrow(), null)));
    }

    /** Adds a track, with a key at the playhead: for what is selected, for the level and its camera, or for events. */
    List<MenuItem> tracks() {
        OpenLevel level = session.level().orElseThrow();
        List<MenuItem> items = new ArrayList<>();
        List<LevelObject> objects = level.selectedObjects();
        Layer layer = level.scene().layer(requireNonNullElse(level.selection().layer(), ""));
        if (!objects.isEmpty()) {
            List<Props> resolved =
                    objects.stream().map(level.catalog()::resolve).toList();
            items.addAll(menus(
                    Behaviours.SCHEMA.objectSections().stream()
                            .filter(section -> resolved.stream().allMatch(section::isIn))
                            .toList(),
                    Track.Scope.OBJECT,
                    objects.stream().map(LevelObject::id).toList()));
        } else if (layer != null) {
            items.addAll(menus(layer.sections(), Track.Scope.LAYER, List.of(layer.id())));
        } else {
            items.add(SheetMenu.item("Select an object or a layer to animate it", false, () -> {}));
        }
        items.add(new SeparatorMenuItem());
        if (!session.isOfKind()) {
            items.addAll(menus(Level.SECTIONS, Track.Scope.LEVEL, List.of("")));
        }
        items.add(SheetMenu.item(
                "Events",
                true,
                () -> session.editKeys(
                        "Add events",
                        before -> KeyEdits.set(
                                KeyEdits.addTrack(before, new Track(Track.TYPE.set(Props.EMPTY, Track.EVENT))),
                                new KeyRef(before.tracks().size(), Math.rint(session.frame())),
                                Value.of("event")))));
        return items;
    }

    private List<Menu> menus(List<Section> sections, Track.Scope scope, List<String> ids) {
        return sections.stream()
                .map(section -> {
                    Menu menu = new Menu(section.label());
                    Animatable.in(List.of(section))
                            .forEach(property -> menu.getItems()
                                    .add(SheetMenu.item(
                                            property.label(),
                                            true,
                                            () -> session.keyer()
                                                    .key(ids.stream()
                                                            .map(id -> new Slot(scope, id, property))
                                                            .toList()))));
                    return menu;
                })
                .filter(menu -> !menu.getItems().isEmpty())
                .toList();
    }
}
