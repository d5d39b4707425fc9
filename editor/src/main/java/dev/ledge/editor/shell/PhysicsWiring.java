package dev.ledge.editor.shell;

import dev.ledge.editor.panels.collisions.CollisionsPanel;
import dev.ledge.editor.panels.inspector.TagForm;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.editor.tools.PathGizmo;
import dev.ledge.editor.tools.ReachGizmo;
import dev.ledge.runtime.fx.GameView;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import org.kordamp.ikonli.feather.Feather;

/** Puts the collision table, the editing of paths and areas, and the controls of the game's clock in the window. */
final class PhysicsWiring {
    private PhysicsWiring() {}

    static List<DockPanel> install(Workbench bench) {
        bench.toolbox().addGizmo(new PathGizmo());
        bench.toolbox().addGizmo(new ReachGizmo());
        Preview preview = bench.preview();
        BooleanSupplier playing = preview.playingProperty()::get;
        toggle(bench, "pause", "Pause", preview.pausedProperty())
                .icon(Feather.PAUSE)
                .keys("P")
                .when(playing);
        bench.actions()
                .add("step", "Step One Tick", () -> preview.gameView().ifPresent(GameView::stepOnce))
                .keys("F10")
                .when(playing)
                .inMenu("Game");
        toggle(bench, "debug-overlay", "Show Physics in Play", preview.debugProperty())
                .icon(Feather.ACTIVITY)
                .keys("F3");

        CollisionsPanel panel =
                new CollisionsPanel(bench.workspace(), bench.background(), new TagForm(bench.inspector()));
        panel.disableProperty().bind(preview.playingProperty());
        return List.of(new DockPanel("collisions", "Collisions", Feather.SHUFFLE, panel, Home.BOTTOM));
    }

    private static Action toggle(Workbench bench, String id, String label, BooleanProperty setting) {
        setting.addListener((property, was, is) -> bench.actions().refresh());
        return bench.actions()
                .add(id, label, () -> setting.set(!setting.get()))
                .checkedWhen(setting::get)
                .inMenu("Game");
    }
}
