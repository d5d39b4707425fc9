package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.timeline.Slot;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.tools.Gizmo;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Track;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Edits one timeline of the level in front. While the panel is out of view the level is shown at rest. */
public final class TimelinePanel extends BorderPane {
    private final TimelineSession session;
    private final Transport transport;
    private final MotionPath path;
    private final Popups popups;

    /** Makes the panel; {@code redrawLevel} is run whenever the pose or the marks in the level view have changed. */
    public TimelinePanel(TimelineSession session, Runnable redrawLevel) {
        this.session = session;
        setId("timeline");
        getStylesheets().add(stylesheet());
        setMinSize(0, 0);
        Sheet sheet = new Sheet(session);
        transport = new Transport(session, sheet::revealPlayhead);
        path = new MotionPath(session);
        popups = new Popups(session, this);
        new SheetInput(sheet, session, transport, popups).install();
        setTop(new TimelineBar(session, sheet, transport, popups, path));

        Button create = new Button("New Timeline");
        create.setId("timeline-new");
        create.setOnAction(event -> session.create(""));
        VBox empty = new VBox(
                Icons.placeholder(
                        "Select something and press the diamond beside a field in the Inspector to animate it."),
                create);
        empty.setAlignment(Pos.CENTER);
        empty.setMinSize(0, 0);
        setCenter(new StackPane(sheet, empty));
        Runnable follow = () -> {
            empty.setVisible(session.timeline().isEmpty());
            create.setDisable(session.level().isEmpty());
            redrawLevel.run();
        };
        session.onChange(follow);
        follow.run();
        Stream.of(path.showsPaths, path.showsSkins, path.active)
                .forEach(shown -> shown.addListener((property, was, is) -> redrawLevel.run()));
        path.active.bind(sceneProperty().isNotNull());
        // Later, since a panel that is only being docked elsewhere is out of view for a moment.
        sceneProperty()
                .addListener((property, was, is) -> Platform.runLater(() -> {
                    if (getScene() == null && session.isPosed()) {
                        rest();
                    }
                }));
        disabledProperty().addListener((property, was, is) -> {
            transport.pause();
            popups.hide();
        });
    }

    /** The motion paths and onion skins, for the level view. */
    public Gizmo gizmo() {
        return path;
    }

    public void playOrPause() {
        transport.toggle();
    }

    /** Stops playback, and shows the level as its file states it. */
    public void rest() {
        transport.rest();
    }

    /** Keys, at the playhead, the positions of the selected objects and all else of theirs that has a track. */
    public void keySelection() {
        session.level()
                .ifPresent(level -> session.keyer()
                        .key(level.selection().objects().stream()
                                .flatMap(id -> Stream.concat(
                                        Stream.of(
                                                Slot.ofBox(id, ObjectProperties.X), Slot.ofBox(id, ObjectProperties.Y)),
                                        session.tracksOf(Track.Scope.OBJECT, id).stream()
                                                .flatMap(index -> session
                                                        .propertyOf(session.timeline()
                                                                .orElseThrow()
                                                                .tracks()
                                                                .get(index))
                                                        .stream())
                                                .map(property -> new Slot(Track.Scope.OBJECT, id, property))))
                                .distinct()
                                .toList()));
    }

    static String stylesheet() {
        return Nodes.stylesheet(TimelinePanel.class, "timeline.css");
    }
}
