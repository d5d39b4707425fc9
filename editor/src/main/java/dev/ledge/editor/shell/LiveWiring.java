package dev.ledge.editor.shell;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.inspector.Readout;
import dev.ledge.editor.preview.ArcMarks;
import dev.ledge.editor.preview.GamePanel;
import dev.ledge.editor.preview.GhostTrail;
import dev.ledge.editor.preview.LiveValues;
import dev.ledge.editor.preview.PlaySession;
import dev.ledge.editor.preview.Playfield;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.preview.StartTool;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.runtime.fx.GameView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;

/** Puts editing in play, rewinding, trails and replays in the window. */
final class LiveWiring {
    /** The speeds of play to choose from, in percent. */
    static final List<Integer> SPEEDS = List.of(100, 50, 25, 10);

    private static final String MENU = "Game";
    private static final double SLOW_MOTION = 0.25;

    /** Values that changed in every tick could not be read. */
    private static final int TICKS_PER_READING = 6;

    private final Workbench bench;
    private final Actions actions;
    private final Preview preview;
    private int lastReading;
    private List<String> faults = List.of();

    private LiveWiring(Workbench bench) {
        this.bench = bench;
        actions = bench.actions();
        preview = bench.preview();
    }

    static List<DockPanel> install(Workbench bench) {
        LiveWiring wiring = new LiveWiring(bench);
        Playfield.install(bench.preview(), bench.viewport(), bench.workspace());
        GhostTrail trail = new GhostTrail(bench.preview(), bench.viewport(), bench.workspace(), bench.background());
        ArcMarks arcs = new ArcMarks(bench.viewport(), bench.workspace(), bench.background());
        wiring.registerPlay();
        wiring.registerTime();
        wiring.registerMarks(trail, arcs);
        new ReplayActions(bench, trail).register();
        wiring.showLiveValues();
        bench.preview().onChange(wiring::showFaults);

        wiring.addPlayBar(trail);
        bench.notices()
                .translateYProperty()
                .bind(bench.preview().footer().heightProperty().negate());

        trail.onChange(bench.actions()::refresh);
        return List.of(new DockPanel("game", "Game", Feather.MONITOR, new Lazy<>(wiring::buildPanel), Home.BOTTOM));
    }

    private GamePanel buildPanel() {
        return new GamePanel(
                preview,
                Icons.placeholder(
                        "While this panel is in view the game plays here, and the viewport stays free for editing.\nDrag its tab to the middle of the viewport to give it a window."));
    }

    /** The bar has nothing to show until there is a game or the trail of one. */
    private void addPlayBar(GhostTrail trail) {
        Lazy<PlayBar> bar = new Lazy<>(() -> {
            PlayBar built = new PlayBar(actions, preview, trail);
            preview.footer().getChildren().setAll(built);
            return built;
        });
        Runnable follow = () -> {
            if (preview.playingProperty().get()
                    || trail.asPlayed().isPresent()
                    || bar.ifBuilt().isPresent()) {
                bar.get().follow();
            }
        };
        bench.workspace().onChange(follow);
        preview.onChange(follow);
        trail.onChange(follow);
        Stream.of(preview.playingProperty(), preview.gameHasKeysProperty(), trail.shownProperty())
                .forEach(setting -> setting.addListener((property, was, is) -> follow.run()));
    }

    private void registerPlay() {
        actions.add("play-from-cursor", "Play from the Cursor", this::playFromCursor)
                .icon(Feather.MAP_PIN)
                .keys("Shift+F5")
                .when(() -> bench.workspace().current().isPresent())
                .onToolbar(Bars.Zone.PLAY, "")
                .inMenu(MENU);
        actions.add("swap-keyboard", "Hand the Keyboard to the Game or the Editor", () -> {
                    if (preview.gameHasKeysProperty().get()) {
                        giveKeysToEditor();
                    } else {
                        preview.giveKeysToGame();
                    }
                })
                .keys("F7")
                .when(preview.playingProperty()::get)
                .inMenu(MENU);
        preview.gameHasKeysProperty().addListener((property, was, is) -> actions.refresh());
        bench.stage().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (preview.gameHasKeysProperty().get()
                    && event.getTarget() instanceof Node target
                    && isForEditing(target)) {
                bench.viewport().requestFocus();
            }
        });
        // A kind that is dragged from the Library must be seen to land.
        bench.toolbox().carriedProperty().addListener((property, was, is) -> {
            if (is.isPresent() && preview.gameHasKeysProperty().get()) {
                bench.viewport().requestFocus();
            }
        });
    }

    private void registerTime() {
        BooleanSupplier playing = preview.playingProperty()::get;
        actions.add("pause", "Pause", () -> {
                    if (preview.pausedProperty().get()) {
                        preview.resume();
                    } else {
                        preview.pausedProperty().set(true);
                    }
                })
                .icon(Feather.PAUSE)
                .keys("Shift+F8")
                .when(playing)
                .checkedWhen(preview.pausedProperty()::get)
                .inMenu(MENU, "time");
        actions.add("step", "Step One Tick", () -> preview.gameView().ifPresent(GameView::stepOnce))
                .icon(Feather.CHEVRON_RIGHT)
                .keys("F10")
                .when(playing)
                .inMenu(MENU, "time");
        actions.add("step-back", "Step One Tick Back", () -> preview.rewindBy(1))
                .icon(Feather.CHEVRON_LEFT)
                .keys("F9")
                .when(playing)
                .inMenu(MENU, "time");
        actions.add(
                        "rewind-second",
                        "Rewind a Second",
                        () -> preview.session()
                                .ifPresent(session ->
                                        preview.rewindBy(session.game().tickRate())))
                .keys("Shift+F9")
                .when(playing)
                .inMenu(MENU, "time");
        DoubleProperty speed = preview.speedProperty();
        actions.add("slow-motion", "Slow Motion", () -> speed.set(speed.get() < 1 ? 1 : SLOW_MOTION))
                .keys("F8")
                .when(playing)
                .checkedWhen(() -> speed.get() < 1)
                .inMenu(MENU, "time");
        for (int percent : SPEEDS) {
            actions.add("speed-" + percent, "Play at " + percent + "% Speed", () -> speed.set(percent / 100.0))
                    .when(playing)
                    .checkedWhen(() -> speed.get() == percent / 100.0);
        }
        Stream.of(speed, preview.pausedProperty())
                .forEach(setting -> setting.addListener((property, was, is) -> actions.refresh()));
    }

    private void registerMarks(GhostTrail trail, ArcMarks arcs) {
        toggle("show-trail", "Show the Trail of the Last Run", trail.shownProperty());
        toggle("show-arcs", "Show Jump Arcs", arcs.shownProperty());
        actions.add("clear-trail", "Clear the Trail", trail::clear)
                .icon(Feather.X)
                .when(() -> !preview.playingProperty().get() && trail.asPlayed().isPresent())
                .inMenu(MENU, "marks");
    }

    private void toggle(String id, String label, BooleanProperty setting) {
        actions.add(id, label, () -> setting.set(!setting.get()))
                .checkedWhen(setting::get)
                .inMenu(MENU, "marks");
    }

    /** From a menu or a button, the mouse is not in the level yet, so it waits for a click there. */
    private void playFromCursor() {
        bench.viewport()
                .cursorPosition()
                .getValue()
                .ifPresentOrElse(
                        preview::playFrom,
                        () -> bench.toolbox().use(new StartTool(feet -> {
                            bench.toolbox().select();
                            preview.playFrom(feet);
                        })));
    }

    /** Most buttons of panels take no focus, and yet whoever clicks one has turned to editing. */
    private static boolean isForEditing(Node clicked) {
        return Stream.iterate(clicked, Objects::nonNull, Node::getParent)
                .noneMatch(node -> node instanceof GameView
                        || node instanceof PlayBar
                        || node instanceof MenuBar
                        || node.getStyleClass().contains("main-toolbar"));
    }

    private void giveKeysToEditor() {
        bench.viewport().requestFocus();
        bench.stage().requestFocus();
    }

    private void showFaults() {
        List<String> now = preview.session().map(PlaySession::faults).orElse(List.of());
        if (!faults.containsAll(now)) {
            bench.notices().warn("Something is wrong in the game", now);
        }
        faults = now;
    }

    private void showLiveValues() {
        Readout readout = bench.inspector().addReadout("In play");
        Runnable read = () -> readout.show(preview.session()
                .flatMap(session ->
                        bench.workspace().current().map(level -> LiveValues.of(session.game(), level.selection())))
                .orElse(Map.of()));
        bench.workspace().onChange(read);
        preview.pausedProperty().addListener((property, was, is) -> read.run());
        preview.onChange(() -> {
            int reading = preview.session()
                    .map(session -> session.game().tick() / TICKS_PER_READING)
                    .orElse(-1);
            if (reading < 0
                    || (readout.getScene() != null
                            && (reading != lastReading
                                    || preview.pausedProperty().get()))) {
                read.run();
            }
            lastReading = reading;
        });
    }
}
