package dev.ledge.editor.panels.rules;

import dev.ledge.editor.panels.LatestJob;
import dev.ledge.editor.panels.Nodes;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.stage.Popup;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The one small window that opens at a blank. */
final class Flyout {
    private final LatestJob gathering;
    private @Nullable Popup shown;

    Flyout(Executor background) {
        gathering = new LatestJob(background);
    }

    /** Offers options, which are gathered in the background, since that may take a look at every object. */
    void choose(Node anchor, String prompt, String current, Supplier<List<Option>> options) {
        Chooser chooser = new Chooser(prompt, this::hide);
        open(anchor, chooser, () -> {});
        fill(chooser, current, options);
    }

    void fill(Chooser chooser, String current, Supplier<List<Option>> options) {
        gathering.run(options, all -> chooser.offer(all, current));
    }

    /** Shows content beside a node, and never over it. {@code leftAside} runs if a click elsewhere closes it. */
    void open(Node anchor, Region content, Runnable leftAside) {
        hide();
        Popup popup = Nodes.popup(content, "rule-flyout", RulesPanel.stylesheet());
        popup.setOnAutoHide(event -> leftAside.run());
        Bounds at = anchor.localToScreen(anchor.getLayoutBounds());
        Window window = anchor.getScene().getWindow();
        boolean above = at.getCenterY() > window.getY() + window.getHeight() / 2;
        popup.setAnchorLocation(
                above ? Popup.AnchorLocation.CONTENT_BOTTOM_LEFT : Popup.AnchorLocation.CONTENT_TOP_LEFT);
        shown = popup;
        popup.show(window, at.getMinX(), above ? at.getMinY() - 2 : at.getMaxY() + 2);
        Optional.ofNullable(content.lookup(".text-field")).ifPresent(Node::requestFocus);
    }

    void hide() {
        if (shown != null) {
            shown.hide();
            shown = null;
        }
    }
}
