package dev.ledge.editor.shell;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.editor.document.RulerGuides;
import dev.ledge.editor.document.Screens;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.tools.GuideGizmo;
import dev.ledge.editor.tools.PenTool;
import dev.ledge.editor.tools.ScreenGizmo;
import dev.ledge.editor.tools.ShapeTool;
import dev.ledge.editor.tools.Tool;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.viewport.CameraView;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.kordamp.ikonli.feather.Feather;

/** Puts the drawing tools, the rulers and the camera's view in the window. */
final class ObjectWiring {
    private final Workbench bench;
    private final Toolbox toolbox;
    private final LevelActions actions;

    private ObjectWiring(Workbench bench) {
        this.bench = bench;
        toolbox = bench.toolbox();
        actions = new LevelActions(bench.actions(), bench.workspace(), toolbox);
    }

    static List<DockPanel> install(Workbench bench) {
        ObjectWiring wiring = new ObjectWiring(bench);
        wiring.addTools();
        wiring.addGuides();
        wiring.addCamera();
        wiring.addScreen();
        return List.of();
    }

    private void addTools() {
        addShape(ShapeProperties.RECTANGLE).icon(Feather.SQUARE).keys("U");
        addShape(ShapeProperties.ELLIPSE).icon(Feather.CIRCLE).keys("O");
        addPen(PenTool.Makes.POLYGON).icon(Feather.HEXAGON).keys("G");
        addPen(PenTool.Makes.LINE).icon(Feather.PEN_TOOL).keys("N");
        addShape(ShapeProperties.WORDS).icon(Feather.TYPE).keys("W");
        addPen(PenTool.Makes.PATH).icon(Feather.TRENDING_UP).keys("H");
        actions.add("new-backdrop", "Add Backdrop", level -> true, level -> {
                    Layer layer = LayerEdits.backdrop(level.level());
                    int behindAllElse = (int) level.level().layers().stream()
                            .takeWhile(ImageLayer.class::isInstance)
                            .count();
                    level.edit(
                            "Add backdrop",
                            before -> LayerEdits.insert(before, behindAllElse, layer),
                            Selection.ofLayer(layer.id()));
                    toolbox.select();
                    bench.actions().showPanel("inspector");
                })
                .inMenu("Object/Draw", "layers");
    }

    private Action addShape(String shape) {
        return addTool(
                shape,
                () -> new ShapeTool(toolbox, shape),
                () -> toolbox.tool() instanceof ShapeTool tool && tool.shape().equals(shape));
    }

    private Action addPen(PenTool.Makes makes) {
        return addTool(
                makes.name().toLowerCase(Locale.ROOT),
                () -> new PenTool(toolbox, makes),
                () -> toolbox.tool() instanceof PenTool tool && tool.makes() == makes);
    }

    private Action addTool(String name, Supplier<Tool> tool, BooleanSupplier inHand) {
        return actions.add("tool-" + name, "Draw " + Names.label(name), level -> true, level -> {
                    toolbox.use(tool.get());
                    bench.viewport().requestFocus();
                })
                .checkedWhen(inHand)
                .inMenu("Object/Draw")
                .onToolbar(Bars.Zone.TOOLS, "draw")
                // The tile tools take the place of these, which leaves Play where it is.
                .offeredWhen(actions.holds(level -> !TileWiring.isOnTiles(bench)));
    }

    private void addGuides() {

        toolbox.addGizmo(new GuideGizmo(() -> bench.viewport().view().visible()));
        toggle("snap-objects", "Snap to Objects and Guides", toolbox.snapToObjectsProperty());
        toggle("show-rulers", "Show Rulers", toolbox.showRulersProperty()).keys("Shortcut+R");
        actions.add(
                        "guides-around",
                        "Add Guides Around Selection",
                        level -> !level.selection().objects().isEmpty(),
                        level -> Reshaping.of(level)
                                .frame(level.selection().objects())
                                .ifPresent(frame -> level.edit(
                                        "Add guides", before -> RulerGuides.addAround(before, frame.bounds()))))
                .inMenu("View", "guides");
        actions.add(
                        "guides-clear",
                        "Clear Guides",
                        level -> RulerGuides.anyIn(level.level()),
                        level -> level.edit("Clear guides", RulerGuides::clear))
                .inMenu("View", "guides");
    }

    private void addScreen() {
        toolbox.addGizmo(new ScreenGizmo());
        actions.add("new-screen-layer", "Add Screen Layer", level -> true, level -> {
                    Layer layer = Screens.layer(level.level());
                    level.edit(
                            "Add screen layer",
                            before -> LayerEdits.insert(before, before.layers().size(), layer),
                            Selection.ofLayer(layer.id()));
                    bench.viewport().centreOn(Screens.frame(level.scene()).centre());
                })
                .inMenu("Object/Draw", "layers");
    }

    private void addCamera() {
        BooleanProperty shown = new SimpleBooleanProperty();
        toolbox.addGizmo(new CameraView(
                () -> shown.get() && !bench.preview().playingProperty().get()));
        toggle("show-camera", "Show Camera", shown)
                .icon(Feather.VIDEO)
                .keys("C")
                .onToolbar(Bars.Zone.VIEW, "");
    }

    private Action toggle(String id, String label, BooleanProperty setting) {
        setting.addListener((property, was, is) -> toolbox.changed());
        return bench.actions()
                .add(id, label, () -> setting.set(!setting.get()))
                .checkedWhen(setting::get)
                .inMenu("View", "guides");
    }
}
