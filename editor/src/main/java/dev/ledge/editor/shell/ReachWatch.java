package dev.ledge.editor.shell;

import dev.ledge.editor.analysis.reach.ReachReport;
import dev.ledge.editor.analysis.reach.Reachability;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.viewport.ReachPainting.Shade;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a search going for the level in front, on a thread of its own. An edit cancels it, and it starts again once the
 * edits pause. It waits while the game is played, and uses no processor time once it has finished.
 */
final class ReachWatch {
    private static final Duration QUIET = Duration.millis(500);

    // A level with more objects, or more square pixels, is searched only when that is asked for.
    private static final int MOST_OBJECTS = 5_000;
    private static final double MOST_AREA = 100.0 * 960 * 600;

    private static final int MORE_EFFORT = 4;
    private static final int MOST_EFFORT = 256;

    final BooleanProperty automatic = new SimpleBooleanProperty();
    final BooleanProperty shading = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final ObservableValue<Boolean> playing;
    private final List<Runnable> listeners = new ArrayList<>();
    private final PauseTransition pause = new PauseTransition(QUIET);

    @SuppressWarnings("ThreadPriorityCheck") // Only a hint: nothing rests on it but the window's smoothness.
    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread searcher = DiskWork.daemons("Ledge reachability").newThread(work);
                searcher.setPriority(Thread.MIN_PRIORITY);
                return searcher;
            });

    private @Nullable Version version;
    private Phase phase = Phase.OFF;
    private @Nullable ReachReport report;
    private @Nullable Shade shade;
    private boolean shadeIsStale;

    /** How many times the usual budget this version has been asked to get; 0 if it has not been asked about. */
    private int effort;

    private AtomicBoolean cancelled = new AtomicBoolean();

    /** How things stand for the level in front. */
    enum Phase {
        OFF,
        TOO_LARGE,
        WAITING,
        SEARCHING,
        DONE,
        UNPLAYABLE
    }

    /** All that a search depends on. Its parts are immutable, so an edit shows as another instance. */
    private record Version(OpenLevel tab, Level level, Definitions definitions, Props project) {
        @SuppressWarnings("ReferenceEquality")
        boolean isStill(OpenLevel now) {
            return tab == now
                    && level == now.stored()
                    && definitions == now.project().definitions()
                    && project == now.project().props();
        }
    }

    ReachWatch(Workspace workspace, ObservableValue<Boolean> playing) {
        this.workspace = workspace;
        this.playing = playing;
        pause.setOnFinished(event -> start());
        workspace.onChange(this::follow);
        automatic.addListener((property, was, is) -> restart());
        shading.addListener((property, was, is) -> {
            if (is && (shade == null || shadeIsStale)) {
                checkNow();
            } else {
                tell();
            }
        });
        playing.addListener((property, was, is) -> {
            if (phase == Phase.WAITING || phase == Phase.SEARCHING) {
                restart();
            } else {
                tell();
            }
        });
    }

    /** Runs the listener whenever the phase, the report or the shade has changed. */
    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    Phase phase() {
        return phase;
    }

    /** Whether the search cannot start until play stops. */
    boolean isHeldUp() {
        return phase == Phase.WAITING && playing.getValue();
    }

    /** What is known of the level as it stands. */
    Optional<ReachReport> report() {
        return Optional.ofNullable(report);
    }

    @Nullable
    Shade shade() {
        return shading.get() ? shade : null;
    }

    boolean isShadeStale() {
        return shadeIsStale;
    }

    void checkNow() {
        effort = Math.max(1, effort);
        restart();
        start();
    }

    void searchLonger() {
        effort = Math.min(MOST_EFFORT, Math.max(1, effort) * MORE_EFFORT);
        checkNow();
    }

    void stop() {
        pause.stop();
        cancelled.set(true);
    }

    @SuppressWarnings("ReferenceEquality") // While a kind's parts are being edited, the level is not what is shown.
    private void follow() {
        OpenLevel now = workspace
                .current()
                .filter(level -> level.level() == level.stored())
                .orElse(null);
        if (version == null ? now == null : now != null && version.isStill(now)) {
            return;
        }
        shade = version != null && version.tab() == now ? shade : null;
        shadeIsStale = true;
        version = now == null
                ? null
                : new Version(
                        now,
                        now.stored(),
                        now.project().definitions(),
                        now.project().props());
        effort = 0;
        restart();
    }

    private void restart() {
        stop();
        report = null;
        if (version == null || (effort == 0 && !automatic.get() && !shading.get())) {
            phase = Phase.OFF;
        } else {
            phase = effort == 0 && isLarge(version.level()) ? Phase.TOO_LARGE : Phase.WAITING;
        }
        if (phase == Phase.WAITING && !playing.getValue()) {
            pause.playFromStart();
        }
        tell();
    }

    private void start() {
        if (version == null || phase != Phase.WAITING || playing.getValue()) {
            return;
        }
        stop();
        AtomicBoolean outdated = new AtomicBoolean();
        cancelled = outdated;
        boolean shaded = shading.get();
        Consumer<ReachReport> publish = news -> {
            Shade picture = shaded && news.ticks() > 0 ? Shade.of(news.coverage()) : null;
            deliver(outdated, () -> receive(news, picture));
        };
        Level scene = version.tab().project().scene(version.level());
        int budgets = Math.max(1, effort);
        thread.execute(() -> {
            try {
                publish.accept(new Reachability(scene)
                        .effort(budgets)
                        .surveying(shaded)
                        .cancelledWhen(outdated::get)
                        .reportingTo(publish)
                        .check());
            } catch (CancellationException superseded) {
                // Whoever cancelled it has seen to the rest.
            } catch (IllegalArgumentException refusedByGame) {
                deliver(outdated, () -> phase = Phase.UNPLAYABLE);
            } finally {
                // The window reports any other failure, and must not seem to be searching still.
                deliver(outdated, () -> {
                    if (phase == Phase.SEARCHING) {
                        phase = Phase.OFF;
                        report = null;
                    }
                });
            }
        });
        phase = Phase.SEARCHING;
        tell();
    }

    private void deliver(AtomicBoolean outdated, Runnable change) {
        Platform.runLater(() -> {
            if (!outdated.get()) {
                change.run();
                tell();
            }
        });
    }

    private void receive(ReachReport news, @Nullable Shade picture) {
        report = news;
        phase = news.state() == ReachReport.State.SEARCHING ? Phase.SEARCHING : Phase.DONE;
        if (picture != null || phase == Phase.DONE) {
            shade = picture;
            shadeIsStale = false;
        }
    }

    private void tell() {
        listeners.forEach(Runnable::run);
    }

    private static boolean isLarge(Level level) {
        return level.objectLayers().stream()
                                .mapToInt(layer -> layer.objects().size())
                                .sum()
                        > MOST_OBJECTS
                || level.bounds().width() * level.bounds().height() > MOST_AREA;
    }
}
