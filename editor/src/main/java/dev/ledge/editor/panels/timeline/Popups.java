package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.kinds.KindRenaming;
import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.TimelineRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.inspector.ColorRequest;
import dev.ledge.editor.panels.inspector.PropertySheet;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** The small forms that open over the panel: a timeline's settings, a key, a label, and the easing picker. */
final class Popups {
    private static final Property<String> NAME =
            Property.text("name", PropertyType.TEXT).help("What lists and programs call it.");
    private static final Property<String> EVENT = Property.text("value", PropertyType.TEXT)
            .label("Event")
            .help("The name that programs hear, and that starts the timelines which wait for it.");

    private final TimelineSession session;
    private final Node owner;
    private @Nullable Popup shown;
    private List<PropertySheet> sheets = List.of();

    Popups(TimelineSession session, Node owner) {
        this.session = session;
        this.owner = owner;
        session.onChange(() -> session.level()
                .filter(level -> session.timeline().isPresent())
                .ifPresentOrElse(level -> sheets.forEach(sheet -> sheet.refresh(level.catalog())), this::hide));
    }

    void settings(Point2D at) {
        session.timeline().ifPresent(timeline -> {
            PropertySheet playing = new PropertySheet();
            playing.add(
                    NAME, () -> Value.of(session.timeline().map(Timeline::id).orElse("")), this::rename);
            Stream.of(Timeline.FPS, Timeline.FRAMES.label("Length"), Timeline.LOOP, Timeline.SPEED, Timeline.REVERSE)
                    .forEach(property -> playing.add(property, valueOf(property), setter(property)));
            PropertySheet starting = new PropertySheet();
            starting.add(Timeline.AUTOPLAY, valueOf(Timeline.AUTOPLAY), setter(Timeline.AUTOPLAY));
            if (session.isOfKind()) {
                starting.add(Timeline.ON_TOUCH, valueOf(Timeline.ON_TOUCH), setter(Timeline.ON_TOUCH));
            } else {
                starting.addChoice(Timeline.TRIGGER, objectIds(), valueOf(Timeline.TRIGGER), setter(Timeline.TRIGGER));
            }
            Stream.of(Timeline.ON_EVENT, Timeline.REPEATABLE, Timeline.HOLDS_PLAYER)
                    .forEach(property -> starting.add(property, valueOf(property), setter(property)));
            Stream.of(Timeline.FROM, Timeline.TO)
                    .forEach(end -> starting.addChoice(
                            end, List.copyOf(timeline.labels().keySet()), valueOf(end), setter(end)));
            show(at, playing, starting);
        });
    }

    /** Edits the selected key, if there is just one. */
    void key(Point2D at) {
        Timeline timeline = session.timeline().orElse(null);
        if (timeline == null || session.selected().size() != 1) {
            return;
        }
        Track track = timeline.tracks().get(session.selected().iterator().next().track());
        PropertySheet sheet = new PropertySheet();
        Optional<Animatable> animated = session.propertyOf(track);
        Optional<Property<?>> valued = track.isEvents()
                ? Optional.of(EVENT)
                : animated.map(found -> found.axis().isEmpty() ? found.property() : Track.VALUE.label(found.label()));
        valued.ifPresent(property -> sheet.add(
                property,
                () -> property.value(Props.EMPTY.with(property.name(), Track.valueOf(selectedKey()))),
                value -> track.isEvents() && value.equals(Value.of(""))
                        ? Optional.of("An event needs a name.")
                        : changeKey(key -> key.with(
                                Track.VALUE.name(),
                                animated.map(found -> found.limit(value)).orElse(value)))));
        sheet.add(
                Track.FRAME.label("At frame"),
                () -> Track.FRAME.value(selectedKey()),
                value -> changeKey(key -> key.with(Track.FRAME.name(), value)));
        if (!track.isEvents()) {
            sheet.add(Track.EASING, () -> Track.EASING.value(selectedKey()), value -> ease(TrackNames.textOf(value)));
        }
        show(at, sheet);
    }

    void easing(Point2D at) {
        session.timeline().ifPresent(timeline -> {
            Set<String> current = KeyEdits.copy(timeline, session.selected()).stream()
                    .flatMap(track -> track.keys().stream())
                    .map(Track.EASING::get)
                    .collect(Collectors.toSet());
            open(at, new EasingPicker(current, name -> {
                hide();
                ease(name);
            }));
        });
    }

    void newLabel(double frame, Point2D at) {
        session.timeline().ifPresent(timeline -> {
            String name = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> "label " + number)
                    .filter(free -> !timeline.labels().containsKey(free))
                    .findFirst()
                    .orElseThrow();
            session.edit("Add label", before -> KeyEdits.setLabel(before, name, frame));
            label(name, at);
        });
    }

    void label(String first, Point2D at) {
        String[] name = {first};
        PropertySheet sheet = new PropertySheet();
        sheet.add(NAME, () -> Value.of(name[0]), value -> {
            String old = name[0];
            String wanted = TrackNames.textOf(value);
            if (wanted.isEmpty() || (!wanted.equals(old) && labels().containsKey(wanted))) {
                return Optional.of("A label needs a name that no other has.");
            }
            name[0] = wanted;
            session.edit("Rename label", before -> KeyEdits.renameLabel(before, old, wanted));
            return Optional.empty();
        });
        sheet.add(
                Track.FRAME.help("Where the label stands."),
                () -> Value.of(labels().getOrDefault(name[0], 0.0)),
                value -> {
                    session.edit(
                            "Move label", before -> KeyEdits.setLabel(before, name[0], ((Value.Num) value).value()));
                    return Optional.empty();
                });
        show(at, sheet);
    }

    void hide() {
        if (shown != null) {
            shown.hide();
        }
    }

    private Map<String, Double> labels() {
        return session.timeline().map(Timeline::labels).orElse(Map.of());
    }

    /** The selected objects first, since one of them is most likely meant. */
    private List<String> objectIds() {
        OpenLevel level = session.level().orElseThrow();
        return Stream.concat(
                        level.selection().objects().stream(),
                        level.scene().objects().map(LevelObject::id).sorted())
                .distinct()
                .toList();
    }

    private Props selectedKey() {
        return session.selected().stream()
                .findFirst()
                .flatMap(key -> session.timeline().flatMap(key::in))
                .orElse(Props.EMPTY);
    }

    private Optional<String> changeKey(UnaryOperator<Props> change) {
        session.editKeys("Edit key", before -> KeyEdits.change(before, session.selected(), change));
        return Optional.empty();
    }

    private Optional<String> ease(String name) {
        session.editKeys("Set easing", before -> KeyEdits.ease(before, session.selected(), name));
        return Optional.empty();
    }

    private Optional<String> rename(Value value) {
        String name = TrackNames.textOf(value);
        TimelineRef ref = session.chosen().orElseThrow();
        if (name.isEmpty()
                || (!name.equals(ref.id())
                        && !TimelineRef.fresh(session.level().orElseThrow(), ref.kind(), name)
                                .id()
                                .equals(name))) {
            return Optional.of("A timeline needs a name that no other has.");
        }
        Gesture gesture = new Gesture(session.level().orElseThrow());
        gesture.run(() -> session.edit("Rename timeline", before -> before.withId(name)));
        KindRequest.send(
                owner,
                host -> host.editEverywhere(
                        gesture,
                        "Rename timeline",
                        kinds -> KindRenaming.followTimeline(kinds, ref.kind(), ref.id(), name)));
        return Optional.empty();
    }

    private Supplier<Value> valueOf(Property<?> property) {
        return () -> property.value(session.timeline().map(Timeline::props).orElse(Props.EMPTY));
    }

    private PropertySheet.Setter setter(Property<?> property) {
        return value -> {
            session.edit("Set " + property.label().toLowerCase(Locale.ROOT), before -> {
                Props props = Overrides.set(before.props(), Props.EMPTY, Timeline.SECTION, property, value);
                // A timeline that has started with the level could never be seen to start on its cue.
                boolean cue = List.of(Timeline.TRIGGER, Timeline.ON_TOUCH, Timeline.ON_EVENT)
                                .contains(property)
                        && props.has(property.name());
                return before.withProps(cue ? props.without(Timeline.AUTOPLAY.name()) : props);
            });
            return Optional.empty();
        };
    }

    private void show(Point2D at, PropertySheet... forms) {
        open(at, new HBox(forms));
        sheets = List.of(forms);
        sheets.forEach(sheet -> sheet.refresh(session.level().orElseThrow().catalog()));
    }

    private void open(Point2D at, Region content) {
        hide();
        Popup popup = Nodes.popup(content, "timeline-popup", TimelinePanel.stylesheet());
        // A popup's events do not rise through the panel, and the colour picker listens there.
        content.addEventHandler(ColorRequest.TYPE, owner::fireEvent);
        popup.setAnchorLocation(Popup.AnchorLocation.CONTENT_BOTTOM_LEFT);
        popup.setOnHiding(event -> {
            List<PropertySheet> closing = sheets;
            sheets = List.of();
            if (session.timeline().isPresent()) {
                closing.forEach(PropertySheet::finish);
            }
        });
        shown = popup;
        popup.show(owner.getScene().getWindow(), at.getX(), at.getY() - 8);
    }
}
