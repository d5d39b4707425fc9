package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.nio.file.Path;

/** Draws the score, the keys and the outcome over a game, in a built-in font that needs none on the machine. */
final class Hud {
    /** The letters of the font's picture, in order. */
    private static final String LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ!/-";

    private static final int LETTER_WIDTH = 7;
    private static final int LETTER_HEIGHT = 9;
    /** Neighbouring letters share their outline. */
    private static final int ADVANCE = LETTER_WIDTH - 1;

    private static final Sprite FONT = new Sprite(
            Sprite.FRAME_WIDTH.set(Sprite.IMAGE.set(Props.EMPTY, ImageFile.BUILT_IN + "font.png"), LETTER_WIDTH),
            Path.of(""));
    private static final Look VEIL = new Look(null, 0, new Rgba(0xb0201830), false, 1, false, false, true, false);
    private static final Look BAR = new Look(null, 0, new Rgba(0xffffd447), false, 1, false, false, true, false);
    /** The width of the screen for which one unit is one pixel. */
    private static final double DESIGN_WIDTH = 320;

    private final FigureBrush brush;
    private final View view;
    private final Box screen;
    /** The size of one of the font's pixels in the score line. */
    private final double unit;

    Hud(FigureBrush brush, View view, Box screen) {
        this.brush = brush;
        this.view = view;
        this.screen = screen;
        this.unit = Math.max(1, Math.round(screen.width() / DESIGN_WIDTH));
    }

    void draw(Game game) {
        double margin = 5 * unit;
        text("SCORE " + game.score(), margin, margin, unit);
        if (game.keysInLevel() > 0) {
            String keys = game.keysLeft() == 0
                    ? "EXIT OPEN"
                    : "KEYS " + (game.keysInLevel() - game.keysLeft()) + "/" + game.keysInLevel();
            text(keys, screen.width() - margin - width(keys, unit), margin, unit);
        }
        if (game.status() != Status.PLAYING) {
            double middle = screen.height() / 3;
            brush.draw(Figure.still(VEIL, new Box(0, middle - 22 * unit, screen.width(), 44 * unit)), view, 1);
            centred(game.status() == Status.WON ? "LEVEL COMPLETE!" : "GAME OVER", middle - 16 * unit, 2 * unit);
            centred("PRESS R TO PLAY AGAIN", middle + 7 * unit, unit);
        }
    }

    /** Draws a bar along the bottom edge, until every image is there. */
    void drawLoading(Assets.Progress progress) {
        if (!progress.isComplete()) {
            double top = screen.height() - 2 * unit;
            brush.draw(Figure.still(VEIL, new Box(0, top, screen.width(), 2 * unit)), view, 1);
            brush.draw(Figure.still(BAR, new Box(0, top, screen.width() * progress.fraction(), 2 * unit)), view, 1);
        }
    }

    private void centred(String text, double top, double size) {
        text(text, (screen.width() - width(text, size)) / 2, top, size);
    }

    private void text(String text, double left, double top, double size) {
        for (int i = 0; i < text.length(); i++) {
            int frame = LETTERS.indexOf(text.charAt(i));
            if (frame >= 0) {
                Look letter = new Look(FONT, frame, null, false, 1, false, false, true, false);
                brush.draw(
                        Figure.still(
                                letter,
                                new Box(left + i * ADVANCE * size, top, LETTER_WIDTH * size, LETTER_HEIGHT * size)),
                        view,
                        1);
            }
        }
    }

    private static double width(String text, double size) {
        return (text.length() * ADVANCE + 1) * size;
    }
}
