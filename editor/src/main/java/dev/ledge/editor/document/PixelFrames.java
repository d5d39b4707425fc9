package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.PixelRows;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes indexed sprites, and changes their frames and inks. Frames are written one under another. */
public final class PixelFrames {
    private static final int NEW_SIDE = 16;
    private static final int MOST_SWATCHES_AS_INKS = 16;
    private static final List<String> NEW_INKS =
            List.of("#2e1c33", "#fff8e4", "#e5504f", "#f9a63f", "#ffd447", "#83c44c", "#3cc0c4", "#8548aa");

    private PixelFrames() {}

    /** An empty sprite at the scale of the built-in art, whose inks are the palette's swatches, and more if those are few. */
    public static Props blank(Catalog catalog) {
        List<String> swatches = catalog.swatchNames().stream()
                .limit(MOST_SWATCHES_AS_INKS)
                .map(name -> "@" + name)
                .toList();
        List<String> inks = swatches.size() >= NEW_INKS.size()
                ? swatches
                : Stream.concat(swatches.stream(), NEW_INKS.stream()).toList();
        Props props = Sprite.COLORS.set(Sprite.SCALE.set(Props.EMPTY, 2.0), inks);
        return Sprite.PIXELS.set(
                props,
                PixelRows.of(NEW_SIDE, NEW_SIDE, (x, y) -> PixelRows.CLEAR).rows());
    }

    /** Why a picture cannot become an indexed sprite, if it cannot. */
    public static Optional<String> objection(Texture picture) {
        if (Math.max(picture.width(), picture.height()) > PixelRows.LONGEST_SIDE) {
            return Optional.of("It is more than " + PixelRows.LONGEST_SIDE + " pixels on a side.");
        }
        return colorsIn(picture).size() > PixelRows.LETTERS.length()
                ? Optional.of("It has more than " + PixelRows.LETTERS.length() + " colours.")
                : Optional.empty();
    }

    /** A sprite with its image turned into rows. A colour that the palette has becomes a link to that swatch. */
    public static Props indexed(Props sprite, Texture picture, Catalog catalog) {
        List<Integer> colors = colorsIn(picture);
        List<String> inks = colors.stream()
                .map(Rgba::new)
                .map(color -> catalog.swatchNames().stream()
                        .map(name -> "@" + name)
                        .filter(link -> color.equals(catalog.color(link)))
                        .findFirst()
                        .orElse(color.toString()))
                .toList();
        PixelRows rows = PixelRows.of(picture.width(), picture.height(), (x, y) -> colors.indexOf(picture.argb(x, y)));
        return Sprite.PIXELS.set(Sprite.COLORS.set(sprite.without(Sprite.IMAGE.name()), inks), rows.rows());
    }

    /** Whether this many frames of this size can be held. */
    public static boolean fit(int width, int height, int count) {
        return width <= PixelRows.LONGEST_SIDE && (long) height * count <= PixelRows.LONGEST_SIDE;
    }

    /** Crops or widens every frame at its right and bottom. */
    public static Props resize(Sprite sprite, int width, int height) {
        return stack(sprite, frames(sprite), width, height);
    }

    /** Adds a copy of a frame after the last. */
    public static Props copyFrame(Sprite sprite, int number) {
        List<Box> frames = frames(sprite);
        Box frame = frames.get(number);
        frames.add(frame);
        return stack(sprite, frames, (int) frame.width(), (int) frame.height());
    }

    /** Takes a frame, which is not the only one, out of the sheet and out of the clips. */
    public static Props removeFrame(Sprite sprite, int number) {
        List<Box> frames = frames(sprite);
        Box frame = frames.remove(number);
        return ClipEdits.afterRemoving(stack(sprite, frames, (int) frame.width(), (int) frame.height()), number);
    }

    /** Takes an ink away. Its pixels become clear, and all others keep their colours. */
    public static Props removeInk(Sprite sprite, int ink) {
        PixelRows old = requireNonNull(sprite.pixels());
        PixelRows rows = PixelRows.of(old.width(), old.height(), (x, y) -> {
            int index = old.at(x, y);
            return index == ink ? PixelRows.CLEAR : index > ink ? index - 1 : index;
        });
        return changeInks(Sprite.PIXELS.set(sprite.props(), rows.rows()), inks -> inks.remove(ink));
    }

    public static Props changeInks(Props sprite, Consumer<List<String>> change) {
        List<String> inks = new ArrayList<>(Sprite.COLORS.get(sprite));
        change.accept(inks);
        return Sprite.COLORS.set(sprite, inks);
    }

    /** The colours that are not clear, as they first occur; it stops at one more than a sprite can have. */
    private static List<Integer> colorsIn(Texture picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .map(picture.pixels()::get)
                .filter(argb -> argb >>> 24 != 0)
                .distinct()
                .limit(PixelRows.LETTERS.length() + 1)
                .boxed()
                .toList();
    }

    private static List<Box> frames(Sprite sprite) {
        PixelRows rows = requireNonNull(sprite.pixels());
        return IntStream.range(0, sprite.frameCount(rows.width(), rows.height()))
                .mapToObj(number -> sprite.frame(number, rows.width(), rows.height()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Props stack(Sprite sprite, List<Box> frames, int width, int height) {
        PixelRows old = requireNonNull(sprite.pixels());
        PixelRows rows = PixelRows.of(width, height * frames.size(), (x, y) -> {
            Box frame = frames.get(y / height);
            boolean within = x < frame.width() && y % height < frame.height();
            return within ? old.at((int) frame.x() + x, (int) frame.y() + y % height) : PixelRows.CLEAR;
        });
        Props props = sprite.props().without(Sprite.MARGIN.name(), Sprite.SPACING.name());
        return Sprite.PIXELS.set(Sprite.FRAME_HEIGHT.set(Sprite.FRAME_WIDTH.set(props, width), height), rows.rows());
    }
}
