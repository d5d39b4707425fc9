package dev.ledge.editor.analysis.reach.bound;

/**
 * A ceiling over every flight from a point: level for as long as any flight could still be rising, and then falling
 * away no faster than the slowest fall.
 *
 * @param rise how high it lies, in pixels
 * @param level how far to the side it stays level, in pixels
 * @param speed the most sideways speed, in px/s; infinite if there is no telling
 * @param pull the least that gravity comes to over the flight, in px/s²
 * @param terminal the cap on falling speed, in px/s
 */
record Arc(double rise, double level, double speed, double pull, double terminal) {
    /** For a player who may get anywhere that walls allow. */
    static final Arc FLIGHT =
            new Arc(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0);

    /** How far above the start the ceiling is at a distance to the side; negative below it. */
    double heightAt(double distance) {
        if (distance <= level) {
            return rise;
        }
        double seconds = (distance - level) / speed;
        return rise - Math.min(pull * seconds * seconds, terminal * seconds) / 2;
    }
}
