package dev.ledge.editor.interop.tiled;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.render.Figure;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Draws the pictures that an exported map needs, just as Ledge shows them, and keeps them as files beside the map. */
final class Darkroom {
    /** An object with more pixels than this is drawn smaller, and Tiled stretches it. */
    private static final double MOST_PIXELS = 4096 * 4096;

    private final Level scene;
    private final Catalog catalog;
    private final Assets assets = Assets.blocking();
    private final String folder;
    private final UniqueNames names = new UniqueNames();
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /** Makes pictures that are to lie in {@code folder}, as the map names it. */
    Darkroom(Level scene, String folder) {
        this.scene = scene;
        this.folder = folder;
        catalog = BuiltIns.catalog(scene);
    }

    /** The content of each picture, by its path from the map. */
    Map<String, byte[]> files() {
        return files;
    }

    /** The size of a sprite's whole image. */
    Vec sizeOf(Sprite sprite) {
        Texture picture = requireNonNullElse(assets.sheet(sprite, catalog.coloring(sprite, "")), Texture.MISSING);
        return new Vec(picture.width(), picture.height());
    }

    /** An area around an object, as the image keys of a tile. */
    Props figure(String name, Figure figure, Box area) {
        double scale = Math.min(1, Math.sqrt(MOST_PIXELS / Math.max(1, area.width()) / Math.max(1, area.height())));
        Vec size = whole(new Vec(area.width(), area.height()).times(scale));
        return develop(name, size, renderer -> renderer.drawFigure(figure, new View(area.topLeft(), scale, size)));
    }

    /** The top left of some layer, with nothing behind it, as the image keys of a tileset, a tile or an image layer. */
    Props layer(String name, Layer layer, Definitions definitions, Vec wanted) {
        Vec size = whole(wanted);
        Props props =
                Level.HEIGHT.set(Level.WIDTH.set(scene.props().without(Level.BACKGROUND.name()), size.x()), size.y());
        LevelIndex alone = new LevelIndex(new Level(props, definitions, List.of(layer), List.of()));
        return develop(name, size, renderer -> renderer.drawLevel(alone, new View(Vec.ZERO, 1, size)));
    }

    static Vec whole(Vec size) {
        return new Vec(Math.max(1, Math.floor(size.x() + 0.5)), Math.max(1, Math.floor(size.y() + 0.5)));
    }

    private Props develop(String name, Vec size, Consumer<Renderer> drawing) {
        if (size.x() * size.y() > 4 * MOST_PIXELS) {
            throw new TiledExport.TooLargeException(
                    "the picture of " + Subject.quote(name) + " would have more pixels than 8,192 by 8,192");
        }
        ImagePainter painter = new ImagePainter((int) size.x(), (int) size.y());
        drawing.accept(new Renderer(painter, assets));
        String path = folder + "/" + names.claim(FileNames.safe(name)) + ".png";
        files.put(path, painter.png());
        return Props.EMPTY.with("image", path).with("imagewidth", size.x()).with("imageheight", size.y());
    }
}
