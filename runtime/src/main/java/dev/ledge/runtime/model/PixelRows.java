package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A picture as rows of text, a letter to a pixel. Short rows end in clear pixels. */
@Internal
public record PixelRows(List<String> rows) {
    /** The letters that stand for the indices, from 0. */
    public static final String LETTERS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    /** The index of a pixel that has no colour. */
    public static final int CLEAR = -1;
    /** The most rows, and the most letters in one, that are drawn. */
    public static final int LONGEST_SIDE = 1024;

    private static final char CLEAR_LETTER = '.';

    public PixelRows {
        rows = List.copyOf(rows);
    }

    /** Makes a picture from the index at each x and y. */
    public static PixelRows of(int width, int height, IntBinaryOperator index) {
        return new PixelRows(IntStream.range(0, height)
                .mapToObj(y -> {
                    StringBuilder row = new StringBuilder(width);
                    for (int x = 0; x < width; x++) {
                        int ink = index.applyAsInt(x, y);
                        row.append(ink == CLEAR ? CLEAR_LETTER : LETTERS.charAt(ink));
                    }
                    return row.toString();
                })
                .toList());
    }

    /** Whether a letter is one of the two ways to write a clear pixel. */
    public static boolean isClear(char letter) {
        return letter == CLEAR_LETTER || letter == ' ';
    }

    public int width() {
        return side(rows.stream().mapToInt(String::length).max().orElse(0));
    }

    public int height() {
        return side(rows.size());
    }

    /** The index at a place; {@link #CLEAR} outside the picture, and for a letter that stands for none. */
    public int at(int x, int y) {
        boolean inside = y >= 0 && y < rows.size() && x >= 0 && x < rows.get(y).length();
        return inside ? LETTERS.indexOf(rows.get(y).charAt(x)) : CLEAR;
    }

    private static int side(int length) {
        return Math.max(1, Math.min(LONGEST_SIDE, length));
    }
}
