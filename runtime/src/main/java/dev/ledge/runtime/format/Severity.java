package dev.ledge.runtime.format;

import java.util.Locale;

/** How much a problem matters. */
public enum Severity {
    ERROR,
    WARNING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
