package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.Optional;
import java.util.Set;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;

/** The column at the left of the sheet: what each track animates, and its value at the playhead. */
final class TrackNames {
    /** The average width of a letter of the sheet's font, in pixels. */
    private static final double LETTER = 6.3;

    private final TimelineSession session;
    private final Grid grid;
    private final Set<Integer> picked;

    TrackNames(TimelineSession session, Grid grid, Set<Integer> picked) {
        this.session = session;
        this.grid = grid;
        this.picked = picked;
    }

    /** A value in few letters. */
    static String textOf(Value value) {
        if (value instanceof Value.Num number) {
            return Names.number(Math.rint(number.value() * 100) / 100);
        }
        if (value instanceof Value.Bool) {
            return value == Value.Bool.TRUE ? "on" : "off";
        }
        return value instanceof Value.Text text ? text.value() : JsonText.line(value);
    }

    /** The text, cut short if it would be wider than so many pixels. */
    static String fitted(String text, double width) {
        int letters = Math.max(1, (int) (width / LETTER));
        String line = text.replace('\n', ' ');
        return line.codePointCount(0, line.length()) <= letters
                ? line
                : line.substring(0, line.offsetByCodePoints(0, letters - 1)) + "…";
    }

    /** What a track is called: whose it is, and which property. */
    String nameOf(Track track) {
        if (track.isEvents()) {
            return "Events";
        }
        Optional<Animatable> property = session.propertyOf(track);
        String owner = ownerOf(
                track,
                property.map(found -> found.section().path().isEmpty()
                                ? "Level"
                                : found.section().label())
                        .orElse("Level"));
        return fitted(owner, 80) + " · " + property.map(Animatable::label).orElse(track.property());
    }

    void paint(GraphicsContext graphics, Ink ink, Timeline timeline, boolean curves) {
        Catalog catalog = session.level().orElseThrow().catalog();
        graphics.setFill(ink.of(Ink.Role.BAND));
        graphics.fillRect(0, Grid.RULER, Grid.NAMES, grid.height);
        grid.rowsInView().forEach(row -> {
            int index = grid.tracks.get(row);
            Track track = timeline.tracks().get(index);
            double y = grid.y(row);
            if (picked.contains(index)) {
                graphics.setFill(ink.of(Ink.Role.WASH));
                graphics.fillRect(0, y, Grid.NAMES, Grid.ROW);
            }
            Optional<Channel> channel = session.channel(track);
            String value = fitted(
                    channel.filter(unused -> !track.isEvents())
                            .map(played -> textOf(played.at(session.frame(), catalog)))
                            .orElse(""),
                    52);
            if (curves
                    && channel.filter(played -> played.at(0, catalog) instanceof Value.Num)
                            .isPresent()) {
                graphics.setFill(ink.of(CurveEditor.colorOf(index)));
                graphics.fillRect(0, y + 3, 3, Grid.ROW - 6);
            }
            boolean faulty = (channel.isEmpty() && !track.keys().isEmpty()) || !hasOwner(track);
            graphics.setFill(ink.of(faulty ? Ink.Role.FAULT : Ink.Role.TEXT));
            graphics.fillText(fitted(nameOf(track), Grid.NAMES - 12 - value.length() * LETTER), 8, y + Grid.ROW / 2);
            graphics.setFill(ink.of(Ink.Role.MUTED));
            graphics.setTextAlign(TextAlignment.RIGHT);
            graphics.fillText(value, Grid.NAMES - 6, y + Grid.ROW / 2);
            graphics.setTextAlign(TextAlignment.LEFT);
        });
        graphics.setFill(ink.of(Ink.Role.RULE));
        graphics.fillRect(Grid.NAMES - 1, 0, 1, grid.height);
    }

    private boolean hasOwner(Track track) {
        Level level = session.level().orElseThrow().scene();
        return session.isOfKind()
                || track.isEvents()
                || switch (track.scope()) {
                    case OBJECT -> level.object(track.target()) != null;
                    case LAYER -> level.layer(track.target()) != null;
                    case LEVEL -> true;
                };
    }

    private String ownerOf(Track track, String partOfLevel) {
        Level level = session.level().orElseThrow().scene();
        if (session.isOfKind()) {
            return session.chosen().orElseThrow().kind();
        }
        return switch (track.scope()) {
            case LEVEL -> partOfLevel;
            case LAYER ->
                Optional.ofNullable(level.layer(track.target()))
                        .map(Layer::name)
                        .orElse(track.target());

            case OBJECT ->
                Optional.ofNullable(level.object(track.target()))
                        .map(Ids::shorten)
                        .orElse(track.target());
        };
    }
}
