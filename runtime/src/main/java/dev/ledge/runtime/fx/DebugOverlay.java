package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyShape;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Side;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.Locale;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/** Draws what physics sees over a game: outlines, contacts and velocities, with the frame rate and a tick's cost. */
final class DebugOverlay {
    private static final Color STATIC = Color.web("#ffffff");
    private static final Color KINEMATIC = Color.web("#4db8ff");
    private static final Color DYNAMIC = Color.web("#4dff88");
    private static final Color ASLEEP = Color.web("#a0a8b8");
    private static final Color SENSOR = Color.web("#ffd633");
    private static final Color CONTACT = Color.web("#ff4040");
    private static final Color VELOCITY = Color.web("#ff66ff");
    private static final Color SHADE = Color.rgb(10, 14, 24, 0.75);

    /** A velocity is drawn as the way that the body would go in this many seconds. */
    private static final double VELOCITY_TIME = 0.15;

    private static final int SAMPLES = 60;

    private final RollingMean frameSeconds = new RollingMean(SAMPLES);
    private final RollingMean tickSeconds = new RollingMean(SAMPLES);

    void noteFrame(double seconds, int ticks, double secondsInTicks) {
        frameSeconds.add(seconds);
        if (ticks > 0) {
            tickSeconds.add(secondsInTicks / ticks);
        }
    }

    String figures(Game game) {
        return String.format(
                Locale.ROOT,
                "%.0f frames/s   %.3f ms a tick   tick %d",
                frameSeconds.mean() == 0 ? 0 : 1 / frameSeconds.mean(),
                1000 * tickSeconds.mean(),
                game.tick());
    }

    void draw(GraphicsContext graphics, Game game, Vec size, double blend) {
        Box camera = game.camera(blend);
        double scale = Math.min(size.x() / camera.width(), size.y() / camera.height());
        View view = new View(camera.centre().minus(size.times(0.5 / scale)), scale, size);
        Box screen = view.toSurface(camera);
        graphics.save();
        graphics.beginPath();
        graphics.rect(screen.x(), screen.y(), screen.width(), screen.height());
        graphics.clip();
        graphics.setGlobalAlpha(1);
        graphics.setFill(SHADE.deriveColor(0, 1, 1, 0.45));
        graphics.fillRect(0, 0, size.x(), size.y());
        for (Body body : game.world().touching(camera)) {
            Entity entity = Entity.of(body);
            drawBody(
                    graphics,
                    body,
                    view.toSurface(body.box()
                            .moved(entity.box(blend)
                                    .topLeft()
                                    .minus(entity.box().topLeft()))),
                    scale);
        }
        drawLegend(graphics, game, screen);
        graphics.restore();
    }

    private static void drawBody(GraphicsContext graphics, Body body, Box area, double scale) {
        graphics.setLineWidth(1.5);
        graphics.setStroke(colorOf(body));
        if (body.isOneWay()) {
            graphics.setLineDashes(5, 5);
        }
        if (body.shape() == BodyShape.CIRCLE) {
            double diameter = Math.min(area.width(), area.height());
            graphics.strokeRoundRect(area.x(), area.y(), area.width(), area.height(), diameter, diameter);
        } else {
            List<Vec> corners = body.shape().corners(area);
            graphics.strokePolygon(
                    corners.stream().mapToDouble(Vec::x).toArray(),
                    corners.stream().mapToDouble(Vec::y).toArray(),
                    corners.size());
        }
        graphics.setLineDashes();
        Vec centre = area.centre();
        Vec tip = centre.plus(
                new Vec(body.horizontal().velocity(), body.vertical().velocity()).times(VELOCITY_TIME * scale));
        if (!tip.equals(centre)) {
            graphics.setStroke(VELOCITY);
            graphics.setLineWidth(2);
            graphics.strokeLine(centre.x(), centre.y(), tip.x(), tip.y());
        }
        graphics.setFill(CONTACT);
        for (Side side : Side.values()) {
            if (body.type() == BodyType.DYNAMIC && (body.isTouching(side) || body.isBlocked(side))) {
                double x = side == Side.LEFT ? area.x() : side == Side.RIGHT ? area.right() : centre.x();
                double y = side == Side.TOP ? area.y() : side == Side.BOTTOM ? area.bottom() : centre.y();
                graphics.fillOval(x - 4, y - 4, 8, 8);
            }
        }
    }

    private void drawLegend(GraphicsContext graphics, Game game, Box screen) {
        double left = screen.x() + 8;
        double top = screen.bottom() - 44;
        graphics.setFill(SHADE);
        graphics.fillRect(screen.x(), top, screen.width(), 44);
        graphics.setFont(Font.font(12));
        graphics.setFill(Color.WHITE);
        graphics.fillText(figures(game), left, top + 17);
        List<String> names = List.of("static", "kinematic", "dynamic", "asleep", "sensor", "contact", "velocity");
        List<Color> colors = List.of(STATIC, KINEMATIC, DYNAMIC, ASLEEP, SENSOR, CONTACT, VELOCITY);
        for (int i = 0; i < names.size(); i++) {
            graphics.setFill(colors.get(i));
            graphics.fillText(names.get(i), left, top + 36);
            left += 7 * names.get(i).length() + 12;
        }
    }

    private static Color colorOf(Body body) {
        return switch (body.type()) {
            case DYNAMIC -> body.isAsleep() ? ASLEEP : DYNAMIC;
            case KINEMATIC -> KINEMATIC;
            case SENSOR -> SENSOR;
            case STATIC, NONE -> STATIC;
        };
    }
}
