package dev.ledge.editor.shell;

import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.color.ColorPopup;
import dev.ledge.editor.panels.inspector.ColorRequest;
import dev.ledge.editor.panels.palette.PaletteHost;
import dev.ledge.editor.panels.palette.PalettePanel;
import dev.ledge.editor.preview.PlaySession;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.editor.tools.Eyedropper;
import dev.ledge.runtime.color.ColorVision;
import dev.ledge.runtime.color.Rgba;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Puts the editing of palettes in the window. */
final class PaletteWiring implements PaletteHost {
    private final Workbench bench;
    private @Nullable Path lastFolder;

    private PaletteWiring(Workbench bench) {
        this.bench = bench;
    }

    static List<DockPanel> install(Workbench bench) {
        PaletteWiring wiring = new PaletteWiring(bench);
        Lazy<PalettePanel> panel = new Lazy<>(() -> new PalettePanel(bench.workspace(), wiring));
        Lazy<ColorPopup> popup = new Lazy<>(() -> new ColorPopup(bench.workspace(), wiring::pickColor));
        bench.inspector()
                .addEventHandler(ColorRequest.TYPE, request -> popup.get().open(request));

        SaveAll.register(bench);
        wiring.addVisionAction(ColorVision.PROTANOPIA, "Protanopia (No Red)");
        wiring.addVisionAction(ColorVision.DEUTERANOPIA, "Deuteranopia (No Green)");
        wiring.addVisionAction(ColorVision.TRITANOPIA, "Tritanopia (No Blue)");
        wiring.addVisionAction(ColorVision.ACHROMATOPSIA, "Achromatopsia (No Colour)");
        return List.of(new DockPanel("palette", "Palette", Feather.DROPLET, panel, Home.RIGHT));
    }

    @Override
    public Window window() {
        return bench.stage();
    }

    @Override
    public List<Path> chooseToOpen(String title, List<String> endings) {
        List<Path> files = bench.fileDialogs().chooseToOpen(title, folder(), endings);
        files.forEach(this::remember);
        return files;
    }

    @Override
    public Optional<Path> chooseToSave(String title, String suggestedName) {
        Optional<Path> file = bench.fileDialogs().chooseToSave(title, folder().resolve(suggestedName));
        file.ifPresent(this::remember);
        return file;
    }

    @Override
    public <T> void inBackground(String failure, Job<T> job, Consumer<T> then) {
        bench.disk().run(failure, job::run, then);
    }

    @Override
    public void succeed(String title, String detail, List<String> notes) {
        bench.notices().succeed(title, detail, notes);
    }

    @Override
    public void fail(String title, String reason) {
        bench.notices().fail(title, List.of(reason));
    }

    @Override
    public void pickColor(Consumer<Rgba> picked) {
        bench.toolbox()
                .use(new Eyedropper(
                        bench.viewport()::view, () -> bench.preview().session().map(PlaySession::game), color -> {
                            bench.toolbox().select();
                            picked.accept(color);
                        }));
    }

    private void addVisionAction(ColorVision vision, String label) {
        ObjectProperty<ColorVision> shown = bench.viewport().visionProperty();
        Action action = bench.actions()
                .add(
                        "vision-" + vision.name().toLowerCase(Locale.ROOT),
                        "See with " + label,
                        () -> shown.set(shown.get() == vision ? ColorVision.NORMAL : vision))
                .checkedWhen(() -> shown.get() == vision)
                .when(() -> !bench.preview().gameHasKeysProperty().get())
                .inMenu("View/Colour Vision");
        shown.addListener((property, was, is) -> action.refresh());
    }

    private void remember(Path file) {
        lastFolder = file.toAbsolutePath().getParent();
    }

    private Path folder() {
        return Optional.ofNullable(lastFolder)
                .or(() -> bench.workspace()
                        .current()
                        .flatMap(level -> level.projectFile().or(level::file))
                        .map(Path::getParent))
                .orElse(Path.of(System.getProperty("user.home")));
    }
}
