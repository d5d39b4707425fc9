package dev.ledge.runtime.render;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.game.Effects;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Draws levels and games. Its work depends on what is in view, not on the size of the level. It remembers the tiles that it
 * has drawn, so keep one for as long as its surface. Not thread-safe.
 */
public final class Renderer {
    private final Painter painter;
    private final Assets assets;
    private final FigureBrush brush;
    private final TileBrush tiles;
    private final PlayBrush play;
    private final Map<String, Crowd> crowds = new HashMap<>();
    private Definitions preloaded = Definitions.NONE;

    /** Draws what stands on one layer. */
    private interface Figures {
        void draw(int layerIndex, ObjectLayer layer, View view, double opacity);
    }

    public Renderer(Painter painter, Assets assets) {
        this.painter = painter;
        this.assets = assets;
        this.brush = new FigureBrush(painter, assets);
        this.tiles = new TileBrush(painter, assets);
        this.play = new PlayBrush(painter, brush);
    }

    /** Draws a level as it stands before play, with its backdrops at rest. */
    public void drawLevel(LevelIndex index, View view) {
        drawLevel(index, view, 0);
    }

    /** The same with animated tiles as they are after so many seconds. */
    public void drawLevel(LevelIndex index, View view, double seconds) {
        drawLayers(
                index.level(),
                index.catalog(),
                view,
                Vec.ZERO,
                seconds,
                (unused, layer, seen, opacity) -> drawObjects(index, layer, seen, opacity));
    }

    /** Draws a level before play as a camera that sees all of the view would, with parallax. */
    @Internal
    public void drawThroughCamera(LevelIndex index, View view) {
        Box camera = view.visible();
        drawLayers(
                index.level(),
                index.catalog(),
                view,
                travel(index.level(), camera),
                0,
                (unused, layer, seen, opacity) -> drawObjects(index, layer, seen, opacity));
    }

    /** Draws any part of a game, with its backdrops at rest, and with no score and nothing else that is fixed to the screen. */
    public void drawGame(Game game, View view) {
        drawGamePart(game, PlayBrush.entitiesIn(game, view), view, view.visible());
    }

    /** Draws a part of what {@link #drawGame} would of an area, given the entities that reach into that part. */
    void drawGamePart(Game game, List<Entity> entities, View part, Box area) {
        drawEntities(game, entities, part, Vec.ZERO, 1);
        drawSpeech(game, false, part, area, 1);
    }

    /**
     * Draws what the player sees, as large as fits on a surface of this size, with a bar while images are loading.
     * A level with no layer that is fixed to the screen gets a plain score and a notice when it is won or lost.
     *
     * @param blend how far through the last tick to show things, from 0 to 1
     */
    public void drawScreen(Game game, Vec size, double blend) {
        Definitions definitions = game.stage().definitions();
        if (!definitions.equals(preloaded)) {
            assets.preload(definitions);
        }
        preloaded = definitions;
        Box camera = game.camera(blend);
        double scale = Math.min(size.x() / camera.width(), size.y() / camera.height());
        Vec margin = size.minus(new Vec(camera.width(), camera.height()).times(scale))
                .times(0.5 / scale);
        // The score is laid out on the viewport, which the camera's zoom leaves alone.
        Vec viewport = game.stage().viewport();
        double zoom = viewport.x() / camera.width();
        View screen = new View(margin.times(-zoom), scale / zoom, size);
        Box frame = new Box(0, 0, viewport.x(), viewport.y());
        Vec travel = travel(game.stage(), camera);
        painter.clipped(screen.toSurface(frame), () -> {
            View world = new View(camera.topLeft().minus(margin), scale, size);
            drawEntities(game, PlayBrush.entitiesIn(game, world), world, travel, blend);
            drawSpeech(game, false, world, camera, blend);
            boolean hasOwnDisplay = drawScreenLayers(game, screen, blend);
            drawSpeech(game, true, screen, frame, blend);
            Hud hud = new Hud(brush, screen, frame);
            if (!hasOwnDisplay) {
                hud.draw(game);
            }
            hud.drawLoading(assets.progress());
        });
    }

    /** Draws one object, such as a thumbnail or the ghost under a cursor. */
    @Internal
    public void drawFigure(Figure figure, View view) {
        brush.begin();
        brush.draw(figure, view, 1);
        painter.setOpacity(1);
    }

    /** Whether the level or game that was last drawn had an animated tile in view. */
    @Internal
    public boolean hasDrawnAnimatedTiles() {
        return tiles.hasDrawnAnimation();
    }

    /** Draws a tile layer by itself, such as the ghost of a stamp. Give it an id that no layer of the level has. */
    @Internal
    public void drawTiles(TileLayer layer, Catalog catalog, View view, double opacity) {
        painter.setOpacity(opacity);
        tiles.draw(List.of(layer), catalog, view, 0);
        painter.setOpacity(1);
    }

    /** Draws a cell's tile, with its flips, so that it fills an area of the surface. */
    @Internal
    public void drawTile(Tileset tileset, int cell, Catalog catalog, Box area, double opacity) {
        painter.setOpacity(opacity);
        tiles.drawTile(tileset, cell, catalog, area);
        painter.setOpacity(1);
    }

    private void drawObjects(LevelIndex index, ObjectLayer layer, View view, double opacity) {
        Consumer<Placed> draw = placed -> brush.draw(Figure.still(placed.look(), placed.box()), view, opacity);
        if (index.isCrowded(layer, view)) {
            Crowd crowd = crowds.computeIfAbsent(layer.id(), unused -> new Crowd(assets));
            crowd.follow(layer, index, assets.changeCount());
            crowd.paint(painter, view, area -> index.objectsIn(layer.id(), area), opacity, draw);
        } else {
            crowds.remove(layer.id());
            index.objectsIn(layer.id(), view.visible()).forEach(draw);
        }
    }

    private void drawEntities(Game game, List<Entity> inView, View view, Vec cameraTravel, double blend) {
        ObjectLayer paper = game.stage().objectLayers().stream()
                .filter(layer -> layer.visible() && !isOnScreen(layer))
                .reduce((back, front) -> front)
                .orElse(null);
        drawLayers(
                game.stage(),
                game.catalog(),
                view,
                cameraTravel,
                (double) game.tick() / game.tickRate(),
                (index, layer, seen, opacity) -> {
                    if (paper != null && layer.id().equals(paper.id())) {
                        play.drawPenMarks(game, view);
                    }
                    if (!isOnScreen(layer)) {
                        (seen.equals(view) ? inView : PlayBrush.entitiesIn(game, seen))
                                .stream()
                                        .filter(entity -> entity.layer() == index)
                                        .forEach(entity -> play.draw(entity, game, seen, blend, opacity));
                    }
                });
    }

    /** Draws them over all others, and says whether there are any. */
    private boolean drawScreenLayers(Game game, View screen, double blend) {
        List<Layer> layers = game.stage().layers();
        boolean any = layers.stream().anyMatch(Renderer::isOnScreen);
        List<Entity> inView = any ? PlayBrush.entitiesIn(game, screen) : List.of();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            for (Entity entity : layer.visible() && isOnScreen(layer) ? inView : List.<Entity>of()) {
                if (entity.layer() == index) {
                    play.draw(entity, game, screen, blend, Layer.OPACITY.get(layer.props()));
                }
            }
        }
        painter.setOpacity(1);
        return any;
    }

    private void drawSpeech(Game game, boolean onScreen, View view, Box within, double blend) {
        for (Effects.Bubble bubble : game.effects().bubbles()) {
            if (isOnScreen(game.stage().layers().get(bubble.entity().layer())) == onScreen) {
                new Speech(brush, view).draw(bubble, bubble.entity().box(blend), within);
            }
        }
    }

    private static boolean isOnScreen(Layer layer) {
        return layer instanceof ObjectLayer && ObjectLayer.ON_SCREEN.get(layer.props());
    }

    private void drawLayers(
            Level level, Catalog catalog, View view, Vec cameraTravel, double seconds, Figures figures) {
        brush.begin();
        tiles.begin();
        Box bounds = level.bounds();
        Rgba background = catalog.color(Level.BACKGROUND.get(level.props()));
        if (background != null) {
            painter.setOpacity(1);
            painter.fillRectangle(view.toSurface(bounds), background);
        }
        for (int i = 0; i < level.layers().size(); i++) {
            Layer layer = level.layers().get(i);
            double opacity = Layer.OPACITY.get(layer.props());
            if (layer.visible() && layer instanceof ImageLayer backdrop) {
                painter.setOpacity(opacity);
                painter.clipped(
                        view.toSurface(bounds),
                        () -> brush.drawBackdrop(backdrop, catalog, bounds, view, cameraTravel));
            } else if (layer.visible() && layer instanceof TileLayer first) {
                List<TileLayer> stack = stackFrom(level.layers(), i);
                i += stack.size() - 1;

                painter.setOpacity(1);
                tiles.draw(stack, catalog, lagging(view, first, cameraTravel), seconds);
            } else if (layer.visible() && layer instanceof ObjectLayer holder) {
                figures.draw(i, holder, lagging(view, holder, cameraTravel), opacity);
            }
        }
        painter.setOpacity(1);
    }

    /** A tile layer, and the visible ones directly over it that scroll as it does. */
    private static List<TileLayer> stackFrom(List<Layer> layers, int first) {
        Vec parallax = TileLayer.PARALLAX.get(layers.get(first).props());
        return layers.stream()
                .skip(first)
                .takeWhile(layer -> layer instanceof TileLayer
                        && layer.visible()
                        && TileLayer.PARALLAX.get(layer.props()).equals(parallax))
                .map(TileLayer.class::cast)
                .toList();
    }

    /** How far a camera is from where layers with parallax are at rest. */
    private static Vec travel(Level level, Box camera) {
        Props stated = PlayProperties.CAMERA.in(level.props());
        return stated.get(PlayProperties.PARALLAX_ORIGIN.name()) instanceof Props
                ? camera.centre().minus(PlayProperties.PARALLAX_ORIGIN.get(stated))
                : new Vec(camera.x(), camera.bottom() - level.bounds().bottom());
    }

    /** The view of a layer, which its parallax holds back. */
    private static View lagging(View view, Layer layer, Vec cameraTravel) {
        Vec parallax = ImageLayer.PARALLAX.get(layer.props());
        Vec lag = new Vec(cameraTravel.x() * (1 - parallax.x()), cameraTravel.y() * (1 - parallax.y()));
        return lag.length() == 0 ? view : new View(view.origin().minus(lag), view.scale(), view.size());
    }
}
