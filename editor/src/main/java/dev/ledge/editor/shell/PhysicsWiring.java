package dev.ledge.editor.shell;

import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.collisions.CollisionsPanel;
import dev.ledge.editor.panels.inspector.TagForm;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.editor.tools.PathGizmo;
import dev.ledge.editor.tools.ReachGizmo;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import org.kordamp.ikonli.feather.Feather;

/** Puts the collision table, the editing of paths and areas, and the view of the game's physics in the window. */
final class PhysicsWiring {
    private PhysicsWiring() {}

    static List<DockPanel> install(Workbench bench) {
        bench.toolbox().addGizmo(new PathGizmo());
        bench.toolbox().addGizmo(new ReachGizmo());
        Preview preview = bench.preview();
        toggle(bench, "debug-overlay", "Show Physics in Play", preview.debugProperty())
                .icon(Feather.ACTIVITY)
                .keys("F3");

        Lazy<CollisionsPanel> panel = new Lazy<>(
                () -> new CollisionsPanel(bench.workspace(), bench.background(), new TagForm(bench.inspector())));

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
