package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.kinds.KindRenaming;
import dev.ledge.editor.document.kinds.PartsLens;
import dev.ledge.editor.panels.kinds.KindControls;
import dev.ledge.editor.tools.Gizmo;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.SelectTool;
import dev.ledge.editor.tools.Snap;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.render.Placed;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Turns the viewport to the parts of a kind, until the designer is done, plays, or goes to another level. */
final class PartsMode implements Gizmo, PartsLens.Listener {
    private final Workbench bench;
    private final ProjectEdits edits;
    private final Label title = new Label();
    private final HBox banner;
    private @Nullable Visit visit;

    /** The kind in hand, and what was selected before. */
    private record Visit(OpenLevel level, PartsLens lens, Selection before) {}

    PartsMode(Workbench bench, ProjectEdits edits) {
        this.bench = bench;
        this.edits = edits;
        Button done = KindControls.button(
                "parts-done", "Done", "Go back to the level. Esc does too, when nothing is selected.", this::leave);
        done.getStyleClass().add(Styles.ACCENT);
        title.setMnemonicParsing(false);
        banner = new HBox(title, done);
        banner.setId("parts-banner");
        banner.getStyleClass().add("parts-banner");
        banner.getStylesheets().add(KindControls.stylesheet());
        banner.setVisible(false);
        bench.viewport().addBanner(banner);
        bench.viewport().addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        bench.toolbox().addGizmo(this);
        bench.preview().playingProperty().addListener((property, was, is) -> leave());
        bench.workspace().onChange(() -> {
            if (visit != null
                    && !(bench.workspace().current().equals(Optional.of(visit.level()))
                            && visit.level().catalog().hasKind(visit.lens().kind()))) {
                leave();
            }
        });
    }

    Optional<String> kind() {
        return Optional.ofNullable(visit).map(current -> current.lens().kind());
    }

    boolean isOn() {
        return visit != null;
    }

    /** Shows the parts that a kind has or inherits, where an object of the kind is: a selected one, one in view, or else in the middle of the view. */
    void enter(OpenLevel level, String wanted) {
        String kind = level.catalog().partsOrigin(wanted);
        bench.preview().stop();
        Visit outer = visit;
        Box inView = bench.viewport().view().visible();
        Vec middle = inView.centre()
                .minus(ObjectProperties.box(level.catalog().kind(kind)).centre());
        Snap snap = bench.toolbox().snap(false);
        Vec origin = Stream.concat(
                        level.selectedObjects().stream(),
                        Picker.in(level, inView).stream().map(Placed::object))
                .filter(object -> level.catalog().isA(object.kind(), kind))
                .findFirst()
                .map(object -> level.catalog().box(object).topLeft())
                .orElse(new Vec(snap.round(middle.x()), snap.round(middle.y())));
        PartsLens lens = new PartsLens(kind, origin, level.projectFile().isPresent(), this);
        visit = new Visit(level, lens, outer == null ? level.selection() : outer.before());
        title.setText("Editing the parts of “" + Names.label(kind) + "”");
        banner.setVisible(true);
        bench.toolbox().select();
        // Picking the layer makes it the one that new objects go on.
        level.lookThrough(lens, Selection.ofLayer(PartsLens.LAYER));
        level.select(Selection.NONE);
        bench.inspector().inspectKind(kind);
        bench.viewport().requestFocus();
    }

    void leave() {
        Visit ended = visit;
        if (ended != null) {
            bench.inspector().finishTyping();
            visit = null;
            banner.setVisible(false);
            bench.inspector().showSelection();
            ended.level().lookThrough(null, ended.before());
            bench.viewport().requestFocus();
        }
    }

    @Override
    public void refused(String reason) {
        bench.notices().warn("The parts are unchanged", List.of(reason));
    }

    @Override
    public void wantsRename(String from, String to) {
        Visit current = visit;
        if (current == null) {
            return;
        }
        String kind = current.lens().kind();
        edits.edit(
                current.level(),
                "Rename part",
                kinds -> KindRenaming.renamePart(kinds, kind, from, to),
                () -> current.level()
                        .select(Selection.of(List.of(to)).within(current.level().level())));
    }

    /** Outlines the kind's box. */
    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        if (visit != null) {
            overlay.highlight(
                    ObjectProperties.box(level.catalog().kind(visit.lens().kind()))
                            .moved(visit.lens().origin()));
            overlay.point(visit.lens().origin(), false);
        }
    }

    /** Esc goes back to the level once it has no drag, tool or selection left to drop. */
    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE
                && visit != null
                && bench.toolbox().tool() instanceof SelectTool
                && visit.level().selection().objects().isEmpty()) {
            event.consume();
            if (!bench.viewport().cancelDrag()) {
                leave();
            }
        }
    }
}
