package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Screens;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.model.Names;

/** Outlines the screen while the designer works on a layer that is fixed to it. */
public final class ScreenGizmo implements Gizmo {

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        if (Screens.isInHand(level)) {
            Box screen = Screens.frame(level.scene());
            overlay.dashed(Footprint.of(screen));
            if (screen.overlaps(overlay.visible())) {
                overlay.caption(
                        screen, "Screen, " + Names.number(screen.width()) + " × " + Names.number(screen.height()));
            }
        }
    }
}
