package dev.ledge.editor.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.TileRows;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder with a sheet of 4 by 2 tiles of 8 px, every pixel of which is different. */
public abstract class ImportTestBase {
    protected static final Texture PIXELS = Texture.of(32, 16, (x, y) -> 0xff000040 | x << 19 | y << 12);

    @TempDir
    protected Path folder;

    /** Those of the last import. */
    protected List<String> notes = List.of();

    private int imports;

    @BeforeEach
    protected void drawSheet() throws IOException {
        Files.write(folder.resolve("sheet.png"), PIXELS.png());
    }

    protected Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Imports with the guessed mapping, and reads back what was written. */
    protected Level importing(Path file) throws IOException {
        Imported imported = Importers.read(file);
        Converted<Path> written = imported.write(Mapping.guess(imported), folder.resolve("project-" + ++imports));
        notes = written.notes();
        LevelFile level = new Loader(Behaviours.SCHEMA).load(written.result());
        assertThat(level.problems()).isEmpty();
        return level.scene();
    }

    protected String refusal(String name, String text) throws IOException {
        Path file = write(name, text);
        return assertThrows(LedgeException.class, () -> Importers.read(file)).getMessage();
    }

    protected static List<String> rows(Level level, int layer) {
        TileGrid grid = level.tileLayers().get(layer).grid();
        return TileRows.write(
                grid,
                new CellArea(0, 0, grid.bounds().endColumn(), grid.bounds().endRow()));
    }

    protected static Props resolved(Level level, String id) {
        return BuiltIns.catalog(level).resolve(level.object(id));
    }

    protected static Box box(Level level, String id) {
        return ObjectProperties.box(resolved(level, id));
    }

    protected static Texture picture(Level level) throws IOException {
        Vec size = new Vec(level.bounds().width(), level.bounds().height());
        ImagePainter painter = new ImagePainter((int) size.x(), (int) size.y());
        new Renderer(painter, Assets.blocking()).drawLevel(new LevelIndex(level), new View(Vec.ZERO, 1, size));
        return Images.decode(painter.png());
    }

    /** The largest difference in any channel, each colour weighted by its alpha, over the area of the first picture. */
    protected static int difference(Texture one, Texture other) {
        int most = 0;
        for (int i = 0; i < one.width() * one.height(); i++) {
            Rgba a = one.pixel(i % one.width(), i / one.width());
            Rgba b = other.pixel(i % one.width(), i / one.width());
            most = Math.max(most, Math.abs(a.alpha() - b.alpha()));
            for (int shift = 0; shift < 24; shift += 8) {
                most = Math.max(
                        most,
                        Math.abs((a.argb() >> shift & 255) * a.alpha() - (b.argb() >> shift & 255) * b.alpha()) / 255);
            }
        }
        return most;
    }
}
