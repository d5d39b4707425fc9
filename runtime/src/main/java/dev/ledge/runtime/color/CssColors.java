package dev.ledge.runtime.color;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the sRGB colour syntaxes of CSS. */
final class CssColors {
    private static final Pattern HEX = Pattern.compile("#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})");
    private static final String NUMBER = "([+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)%?)";
    private static final Pattern FUNCTION = Pattern.compile("(?:rgb|hsl)a?\\(\\s*+" + NUMBER + "(?:deg)?[\\s,]++"
            + NUMBER + "[\\s,]++" + NUMBER + "(?:\\s*+[,/]\\s*+" + NUMBER + ")?\\s*+\\)");
    private static final Properties NAMES = readNames();

    private CssColors() {}

    static @Nullable Rgba parse(String css) {
        String lower = css.strip().toLowerCase(Locale.ROOT);
        String text = NAMES.getProperty(lower, lower);
        if (HEX.matcher(text).matches()) {
            return fromHex(text.substring(1));
        }
        Matcher call = FUNCTION.matcher(text);
        if (!call.matches()) {
            return null;
        }
        double alpha = call.group(4) == null ? 255 : amount(call.group(4), 1) * 255;
        if (text.startsWith("rgb")) {
            return Rgba.of(amount(call.group(1), 255), amount(call.group(2), 255), amount(call.group(3), 255), alpha);
        }
        return new Hsl(amount(call.group(1), 360), fraction(call.group(2)), fraction(call.group(3)))
                .toRgba()
                .withAlpha(alpha);
    }

    private static Rgba fromHex(String digits) {
        String full = digits.length() <= 4 ? digits.replaceAll("[0-9a-f]", "$0$0") : digits;
        int rgba = Integer.parseUnsignedInt(full.length() == 6 ? full + "ff" : full, 16);
        return new Rgba(Integer.rotateRight(rgba, 8));
    }

    private static double fraction(String percentage) {
        return Math.max(0, Math.min(1, amount(percentage, 100) / 100));
    }

    /** A plain number, or a percentage of {@code whole}. */
    private static double amount(String text, double whole) {
        return text.endsWith("%")
                ? Double.parseDouble(text.substring(0, text.length() - 1)) * whole / 100
                : Double.parseDouble(text);
    }

    private static Properties readNames() {
        try (InputStream in = CssColors.class.getResourceAsStream("names.properties")) {
            Properties names = new Properties();
            names.load(in);
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
