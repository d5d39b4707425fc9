package dev.ledge.runtime.model;

/** How a game's screen is made to suit a window of another size. */
public enum Scaling {
    /** As large as fits, with black bars where the shapes differ. */
    FIT("fit"),
    /** As large as fits while each of its pixels covers the same whole number of the display's. */
    WHOLE_PIXELS("wholePixels"),
    /** Over all of the window, whatever that does to its shape. */
    STRETCH("stretch"),
    /** At its own size, unless the window is too small for that. */
    NONE("none");

    private final String word;

    Scaling(String word) {
        this.word = word;
    }

    /** What {@code ledge.json} calls it. */
    @Override
    public String toString() {
        return word;
    }
}
