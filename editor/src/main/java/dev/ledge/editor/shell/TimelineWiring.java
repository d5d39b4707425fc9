package dev.ledge.editor.shell;

import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.panels.timeline.TimelinePanel;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.kordamp.ikonli.feather.Feather;

/** Puts the editing of timelines in the window. */
final class TimelineWiring {
    private static final String PANEL = "timeline";
    private static final String MENU = "Object/Timeline";

    private TimelineWiring() {}

    static List<DockPanel> install(Workbench bench) {
        TimelineSession session = bench.inspector().timelines();
        Actions actions = bench.actions();
        TimelinePanel panel = new TimelinePanel(session, bench.viewport()::redraw);

        bench.toolbox().addGizmo(panel.gizmo());
        // The game hides the pose, and edits made under one that cannot be seen would become keys unawares.
        bench.preview().playingProperty().addListener((property, was, is) -> {
            if (is && session.isPosed()) {
                panel.rest();
            }
        });
        bench.withColorPopup(panel);
        Runnable show = () -> {
            if (panel.getScene() == null) {
                actions.run("panel-" + PANEL);
            }
        };
        bench.inspector().setOnKey(show);

        BooleanSupplier editing = () -> session.timeline().isPresent();
        actions.add("key-selection", "Set Key", () -> {
                    show.run();
                    panel.keySelection();
                })
                .keys("K")
                .when(() -> session.level()
                        .filter(level -> !level.selection().objects().isEmpty())
                        .isPresent())
                .inMenu(MENU);
        actions.add("auto-key", "Auto-Key", () -> {
                    show.run();
                    session.setAutoKey(!session.autoKeys());
                })
                .keys("Shift+K")
                .when(editing)
                .checkedWhen(session::autoKeys)
                .inMenu(MENU);
        actions.add("play-timeline", "Play or Pause the Timeline", () -> {
                    show.run();
                    panel.playOrPause();
                })
                .keys("P")
                .when(() -> editing.getAsBoolean()
                        && !bench.preview().playingProperty().get()
                        && !TileWiring.isOnTiles(bench))
                .inMenu(MENU);
        actions.add("rest-timeline", "Show the Level at Rest", panel::rest)
                .keys("Shift+P")
                .when(() -> editing.getAsBoolean() && session.isPosed())
                .inMenu(MENU);

        // The playhead moves sixty times a second, and only these few changes concern the menus.
        ObjectProperty<List<Boolean>> state = new SimpleObjectProperty<>();
        state.addListener((property, was, is) -> actions.refresh());
        session.onChange(() -> state.set(List.of(session.isPosed(), session.autoKeys())));
        return List.of(new DockPanel(PANEL, "Timeline", Feather.FILM, panel, Home.BOTTOM));
    }
}
