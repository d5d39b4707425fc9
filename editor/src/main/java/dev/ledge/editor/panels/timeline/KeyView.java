package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Timeline;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;

/** One way to show and drag keys on the sheet. Places are in the sheet's own pixels. */
interface KeyView {
    /** How near a mark the mouse must be to take it, in pixels. */
    double REACH = 7;

    void paint(GraphicsContext graphics, Ink ink, Timeline timeline);

    /** Where a key is drawn; empty if this view does not show it. */
    Optional<Vec> placeOf(Timeline timeline, KeyRef key);

    Stream<KeyRef> keysIn(Timeline timeline, Box area);

    /** Starts a drag of one of its handles, if the press is on one. */
    Optional<SheetDrag> pressHandle(Timeline timeline, MouseEvent press);

    /** What a drag of keys by so many pixels downwards adds to their values. */
    double rise(double pixels);

    /** The index of the track that a new key at this place would go on; negative if there is none. */
    int trackAt(Timeline timeline, Vec place);

    /** The key nearest to a place, if one is within reach. */
    default Optional<KeyRef> keyAt(Timeline timeline, Vec place) {
        return keysIn(timeline, Box.between(place, place).grown(REACH))
                .min(Comparator.comparingDouble(
                        key -> placeOf(timeline, key).orElse(place).minus(place).length()));
    }

    static void diamond(GraphicsContext graphics, double x, double y, double radius) {
        graphics.fillPolygon(
                new double[] {x - radius, x, x + radius, x}, new double[] {y, y - radius, y, y + radius}, 4);
    }
}
