package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.geometry.Box;

/** The numbers from one to another, both included. */
record Span(double from, double to) {
    /** Farther than anything in a level can be, yet finite, so that boxes can be made of it. */
    static final double FAR = 1e12;

    static final Span ALL = new Span(-FAR, FAR);

    static Span of(double value) {
        return new Span(value, value);
    }

    Span with(double value) {
        return new Span(Math.min(from, value), Math.max(to, value));
    }

    Span with(Span other) {
        return with(other.from).with(other.to);
    }

    double length() {
        return to - from;
    }

    static Box box(Span across, Span down) {
        return new Box(across.from, down.from, across.length(), down.length());
    }
}
