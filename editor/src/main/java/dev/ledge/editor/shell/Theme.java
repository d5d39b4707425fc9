package dev.ledge.editor.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Application;

/**
 * AtlantaFX's Primer themes, less the rules for what the editor never shows. JavaFX 21 goes through all of a theme's
 * selectors for each new sort of node, and the editor needs about a third of them.
 */
public enum Theme {
    DARK("primer-dark"),
    LIGHT("primer-light");

    /** The style classes of controls, and of their variants, whose rules are left out. */
    static final Set<String> UNUSED = Set.of("""
            accordion area-legend-symbol bar-chart bar-legend-symbol bb-code breadcrumbs bubble-legend-symbol
            button-circle button-outlined calendar caption-menu-item card center-pill chart chart-area-symbol chart-bar
            chart-bubble chart-line-symbol chart-pie chart-series-area-fill chart-series-area-line chart-series-line
            chart-symbol choice-box classic color-palette color-palette-region color-picker custom-color-dialog
            date-picker date-picker-popup dense floating font-icon html-editor large left-pill message modal-box
            modal-pane notification pagination popover progress-indicator progress-slider right-pill
            ring-progress-indicator split-menu-button striped tile tile-base titled-pane toggle-switch tree-cell
            tree-table-row-cell tree-table-view tree-view""".split("\\s"));

    private static final Map<Theme, String> ADDRESSES = new ConcurrentHashMap<>();

    private final String file;

    Theme(String file) {
        this.file = file;
    }

    static Theme of(boolean dark) {
        return dark ? DARK : LIGHT;
    }

    /** Do so before the first control is made, or JavaFX loads its own theme too. */
    public void use() {
        Application.setUserAgentStylesheet(address());
    }

    /** The stylesheet as a data URL. Any thread may ask, and the first to do so makes it. */
    String address() {
        return ADDRESSES.computeIfAbsent(
                this,
                theme -> "data:text/css;name=" + file + ";base64,"
                        + Base64.getEncoder().encodeToString(pruned(whole()).getBytes(UTF_8)));
    }

    String whole() {
        try (InputStream in =
                requireNonNull(Theme.class.getResourceAsStream("/atlantafx/base/theme/" + file + ".css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes plain rules, with no nesting and no at-rules. */
    static String pruned(String css) {
        StringBuilder kept = new StringBuilder();
        for (String rule : css.replaceAll("(?s)/\\*.*?\\*/", "").split("}", -1)) {
            int body = rule.indexOf('{');
            StringJoiner selectors = new StringJoiner(",");
            for (String selector : rule.substring(0, Math.max(0, body)).split(",", -1)) {
                if (canMatch(selector)) {
                    selectors.add(selector);
                }
            }
            if (selectors.length() > 0) {
                kept.append(selectors).append(rule.substring(body)).append('}');
            }
        }
        return kept.toString();
    }

    private static boolean canMatch(String selector) {
        StringTokenizer parts = new StringTokenizer(selector, ".:> \n", true);
        for (String before = ""; parts.hasMoreTokens(); ) {
            String part = parts.nextToken();
            if (before.equals(".") && UNUSED.contains(part)) {
                return false;
            }
            before = part;
        }
        return true;
    }
}
