package dev.ledge.runtime.render;

import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Pen;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Draws what only a running game has: its entities with their texts filled in, the pen's marks, and speech. */
final class PlayBrush {
    /** Covers the rise of what is collected, and a tick's movement when drawing between ticks. In pixels. */
    private static final double MARGIN = 64;

    private static final int PEN_TIP_CORNERS = 12;

    private final Painter painter;
    private final FigureBrush brush;

    PlayBrush(Painter painter, FigureBrush brush) {
        this.painter = painter;
        this.brush = brush;
    }

    /** The entities that a view may show, back to front. */
    static List<Entity> entitiesIn(Game game, View view) {
        List<Entity> found = new ArrayList<>(game.entitiesIn(view.visible().grown(MARGIN)));
        found.sort(Comparator.comparingInt(game.effects()::depthOf));
        return found;
    }

    /** An entity as it is drawn, with the values that its text names filled in. */
    static Figure figure(Entity entity, Game game, double blend) {
        Figure figure = Figure.of(entity, game, blend);
        if (figure.look().drawing() == null) {
            return figure;
        }
        String text = ShapeProperties.TEXT.get(entity.props());
        String filled = game.rules().fill(text, entity);
        return filled.equals(text)
                ? figure
                : new Figure(
                        game.catalog().look(entity.kind(), ShapeProperties.TEXT.set(entity.props(), filled)),
                        figure.box(),
                        figure.opacity(),
                        figure.clip(),
                        figure.seconds(),
                        figure.turned(),
                        figure.rotation(),
                        figure.holes());
    }

    void draw(Entity entity, Game game, View view, double blend, double opacity) {
        brush.draw(figure(entity, game, blend), view, opacity);
    }

    void drawPenMarks(Game game, View view) {
        Box shown = view.visible();
        game.effects().pen().forEachMark(mark -> {
            if (mark instanceof Pen.Stroke stroke
                    && Box.between(stroke.from(), stroke.to())
                            .grown(stroke.width())
                            .overlaps(shown)) {
                painter.setOpacity(1);
                painter.fillPolygons(
                        List.of(outline(
                                view.toSurface(stroke.from()),
                                view.toSurface(stroke.to()),
                                stroke.width() * view.scale() / 2)),
                        stroke.color());
            } else if (mark instanceof Pen.Stamp stamp
                    && stamp.box().grown(MARGIN).overlaps(shown)) {
                brush.draw(Figure.still(stamp.look(), stamp.box()), view, 1);
            }
        });
    }

    /** A line with half a circle at each end. */
    private static List<Vec> outline(Vec from, Vec to, double radius) {
        double heading = to.minus(from).angle();
        List<Vec> corners = new ArrayList<>();
        for (int end = 0; end < 2; end++) {
            for (int i = 0; i <= PEN_TIP_CORNERS / 2; i++) {
                corners.add((end == 0 ? to : from)
                        .plus(Vec.polar(heading - 90 + 180 * end + 360.0 * i / PEN_TIP_CORNERS, radius)));
            }
        }
        return corners;
    }
}
