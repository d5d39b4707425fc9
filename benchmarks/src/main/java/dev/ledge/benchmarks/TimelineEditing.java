package dev.ledge.benchmarks;

import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.panels.inspector.InspectorPanel;
import dev.ledge.editor.shell.EditorWindow;
import dev.ledge.editor.shell.UserFolders;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.stage.Stage;

/**
 * Times the real window while a timeline is scrubbed and its keys are dragged, with 200 tracks of 50 keys and with 4.
 * Both levels hold the same 100 objects. It needs a display.
 */
public final class TimelineEditing {
    private static final int OBJECTS = 100;
    private static final int KEYS = 50;
    private static final int WARM_FRAMES = 200;
    private static final int FRAMES = 200;
    private static final double NANOS_PER_MILLI = 1e6;

    private final Stage stage = new Stage();
    private final EditorWindow window;
    private final TimelineSession session;
    private final List<Trial> trials = new ArrayList<>();

    private record Trial(String name, int tracks, boolean curves, IntConsumer step) {}

    private TimelineEditing(Path home) {
        window = new EditorWindow(stage, new UserFolders(home, home), new FixedDialogs());
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
        session = ((InspectorPanel) stage.getScene().lookup("#inspector")).timelines();
        for (int tracks : List.of(4, 2 * OBJECTS)) {
            Set<KeyRef> all = IntStream.range(0, tracks)
                    .boxed()
                    .flatMap(track -> KeyRef.allOn(level(tracks).timelines().get(0), track))
                    .collect(Collectors.toSet());
            trials.add(new Trial("scrub", tracks, false, session::scrub));
            trials.add(new Trial("scrub, curves shown", tracks, true, session::scrub));
            trials.add(new Trial("drag one key", tracks, false, frame -> drag(Set.of(new KeyRef(0, 4)), frame)));
            trials.add(new Trial("drag every key", tracks, false, frame -> drag(all, frame)));
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path home = Files.createTempDirectory("ledge-benchmark");
        home.toFile().deleteOnExit();
        Platform.startup(() -> new TimelineEditing(home).run(0));
    }

    private void drag(Set<KeyRef> keys, int frame) {
        session.preview(timeline -> KeyEdits.move(timeline, keys, 1 + frame % 3, 0));
    }

    private void run(int index) {
        if (index == trials.size()) {
            Platform.exit();
            return;
        }
        Trial trial = trials.get(index);
        window.workspace().open(Opening.untitled(level(trial.tracks()))).select(Selection.of(List.of("o0")));
        // The key button brings the panel forward, as it does for a designer.
        stage.getScene().getRoot().applyCss();
        ((ButtonBase) stage.getScene().lookup("#key-x")).fire();
        window.workspace().current().orElseThrow().undo();
        stage.getScene().getRoot().applyCss();
        ToggleButton curves = (ToggleButton) stage.getScene().lookup("#timeline-curves");
        if (curves.isSelected() != trial.curves()) {
            curves.fire();
        }
        session.scrub(1);
        new AnimationTimer() {
            private int frame = -WARM_FRAMES;
            private long startCpu;
            private long start;

            @Override
            public void handle(long now) {
                long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                if (frame == 0) {
                    startCpu = cpu;
                    start = System.nanoTime();
                } else if (frame == FRAMES) {
                    stop();
                    System.out.printf(
                            Locale.ROOT,
                            "%3d tracks  %-20s %6.2f ms of the JavaFX thread a frame  %5.1f frames/s%n",
                            trial.tracks(),
                            trial.name(),
                            (cpu - startCpu) / NANOS_PER_MILLI / FRAMES,
                            1000 * FRAMES * NANOS_PER_MILLI / (System.nanoTime() - start));
                    run(index + 1);
                    return;
                }
                trial.step().accept(Math.floorMod(frame++, FRAMES));
            }
        }.start();
    }

    private static Level level(int trackCount) {
        List<LevelObject> objects = new ArrayList<>();
        List<Track> tracks = new ArrayList<>();
        for (int i = 0; i < OBJECTS; i++) {
            Props place = Props.EMPTY.with("x", 40 + 80 * (i % 10)).with("y", 40 + 50 * Math.floorDiv(i, 10));
            objects.add(new LevelObject("o" + i, "coin", place));
            for (Property<Double> axis : List.of(ObjectProperties.X, ObjectProperties.Y)) {
                tracks.add(Track.of(Track.Scope.OBJECT, "o" + i, axis.name())
                        .withKeys(IntStream.range(0, KEYS)
                                .mapToObj(key -> Props.EMPTY
                                        .with("frame", 4 * key)
                                        .with("value", axis.get(place) + 10 * (key % 3))
                                        .with("easing", "sineInOut"))
                                .toList()));
            }
        }
        return new Level(
                Props.EMPTY,
                Definitions.NONE,
                List.of(new ObjectLayer("main", Props.EMPTY, ObjectList.of(objects))),
                List.of(new Timeline("all", Props.EMPTY, tracks.subList(0, trackCount))));
    }
}
