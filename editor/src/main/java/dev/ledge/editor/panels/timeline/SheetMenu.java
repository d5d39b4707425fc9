package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;

/** The sheet's right-click menu, which depends on what is under the mouse. */
final class SheetMenu {
    private final Sheet sheet;
    private final TimelineSession session;
    private final KeyCommands commands;
    private final Popups popups;
    private final ContextMenu menu = new ContextMenu();

    SheetMenu(Sheet sheet, TimelineSession session, KeyCommands commands, Popups popups) {
        this.sheet = sheet;
        this.session = session;
        this.commands = commands;
        this.popups = popups;
    }

    static MenuItem item(String text, boolean possible, Runnable action) {
        MenuItem item = Nodes.item(text, action);
        item.setDisable(!possible);
        return item;
    }

    void show(ContextMenuEvent event) {
        event.consume();
        session.timeline().ifPresent(timeline -> {
            Vec place = new Vec(event.getX(), event.getY());
            Point2D onScreen = new Point2D(event.getScreenX(), event.getScreenY());
            menu.getItems()
                    .setAll(
                            place.x() < Grid.NAMES
                                    ? forTrack(timeline, sheet.grid.track(place.y()))
                                    : place.y() < Grid.RULER
                                            ? forRuler(timeline, place, onScreen)
                                            : forKeys(timeline, place, onScreen));
            menu.show(sheet, onScreen.getX(), onScreen.getY());
        });
    }

    void hide() {
        menu.hide();
    }

    private List<MenuItem> forRuler(Timeline timeline, Vec place, Point2D onScreen) {
        String label = sheet.ruler.labelAt(timeline, place.x(), place.y()).orElse(null);
        if (label == null) {
            double frame = sheet.grid.snapped(place.x(), false);
            return List.of(
                    item("Add Label Here", true, () -> popups.newLabel(frame, onScreen)),
                    item("End Here", frame > 0, () -> set("Set length", Timeline.FRAMES, Value.of(frame))),
                    item(
                            "End at the Last Key",
                            Timeline.FRAMES.get(timeline.props()) > 0,
                            () -> set("Set length", Timeline.FRAMES, Value.of(0))));
        }
        return List.of(
                item("Edit Label…", true, () -> popups.label(label, onScreen)),
                end("Play From Here", timeline, Timeline.FROM, label),
                end("Play To Here", timeline, Timeline.TO, label),
                item(
                        "Delete Label",
                        true,
                        () -> session.edit("Delete label", before -> KeyEdits.renameLabel(before, label, ""))));
    }

    private MenuItem end(String text, Timeline timeline, Property<String> end, String label) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setSelected(end.get(timeline.props()).equals(label));
        item.setOnAction(event -> set("Set labels to play", end, Value.of(item.isSelected() ? label : "")));
        return item;
    }

    private void set(String label, Property<?> property, Value value) {
        session.edit(
                label,
                before -> before.withProps(
                        Overrides.set(before.props(), Props.EMPTY, Timeline.SECTION, property, value)));
    }

    private List<MenuItem> forTrack(Timeline timeline, int index) {
        if (index < 0) {
            return List.of();
        }
        Track track = timeline.tracks().get(index);
        Set<Integer> doomed = sheet.picked.contains(index) ? Set.copyOf(sheet.picked) : Set.of(index);
        List<MenuItem> items = new ArrayList<>(List.of(
                item("Insert Key at the Playhead", true, () -> commands.insert(index, Math.rint(session.frame()))),
                item("Move Up", index > 0, () -> swap(index - 1)),
                item("Move Down", index < timeline.tracks().size() - 1, () -> swap(index))));
        if (session.propertyOf(track)
                .filter(property -> property.trackType().equals("degrees"))
                .isPresent()) {
            CheckMenuItem shortWay = new CheckMenuItem("Turn the Short Way Round");
            shortWay.setSelected(!Track.TYPE.get(track.props()).equals("number"));
            shortWay.setOnAction(event -> session.edit(
                    "Set way round",
                    before -> KeyEdits.withTrack(
                            before,
                            index,
                            new Track(
                                    shortWay.isSelected()
                                            ? track.props().without(Track.TYPE.name())
                                            : Track.TYPE.set(track.props(), "number")))));
            items.add(shortWay);
        }
        items.add(item(
                doomed.size() > 1 ? "Delete Tracks" : "Delete Track",
                true,
                () -> session.editKeys(
                        "Delete track",
                        before -> new KeyEdits.Result(KeyEdits.removeTracks(before, doomed), Set.of()))));
        return items;
    }

    private void swap(int upper) {
        sheet.picked.clear();
        session.editKeys("Move track", before -> {
            List<Track> tracks = new ArrayList<>(before.tracks());
            Collections.swap(tracks, upper, upper + 1);
            return new KeyEdits.Result(before.withTracks(tracks), Set.of());
        });
    }

    private List<MenuItem> forKeys(Timeline timeline, Vec place, Point2D onScreen) {
        sheet.view()
                .keyAt(timeline, place)
                .filter(key -> !session.selected().contains(key))
                .ifPresent(key -> session.select(Set.of(key)));
        int track = sheet.view().trackAt(timeline, place);
        boolean any = !session.selected().isEmpty();
        return List.of(
                item("Insert Key Here", track >= 0, () -> commands.insert(track, sheet.grid.snapped(place.x(), false))),
                item("Edit Key…", session.selected().size() == 1, () -> popups.key(onScreen)),
                item("Easing…", any, () -> popups.easing(onScreen)),
                new SeparatorMenuItem(),
                item("Cut", any, commands::cut),
                item("Copy", any, commands::copy),
                item("Paste at the Playhead", commands.canPaste(), commands::paste),
                item("Duplicate at the Playhead", any, commands::duplicate),
                item("Delete", any, commands::delete));
    }
}
