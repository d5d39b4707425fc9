package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.kinds.Applying;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.document.kinds.Unpacking;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.tools.LinkGizmo;
import dev.ledge.editor.tools.PointGizmo;
import dev.ledge.editor.tools.SelectTool;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;

/** Puts the editing of kinds, and of custom properties, in the window. */
final class KindWiring {
    private static final String MENU = "Kind";

    private final Workbench bench;
    private final PartsMode parts;
    private final KindCommands commands;

    /** What the first click of a double click left selected. */
    private Selection afterFirstClick = Selection.NONE;

    private KindWiring(Workbench bench) {
        this.bench = bench;
        ProjectEdits edits = new ProjectEdits(bench);
        parts = new PartsMode(bench, edits);
        commands = new KindCommands(bench, edits, parts);
    }

    static List<DockPanel> install(Workbench bench) {
        KindWiring wiring = new KindWiring(bench);
        DialogKeys.guardDialogsOf(bench.stage());
        KindRequest.serve(bench.stage(), wiring.commands);
        bench.toolbox().addGizmo(new LinkGizmo());
        bench.toolbox().addGizmo(new PointGizmo());
        bench.viewport().addEventHandler(MouseEvent.MOUSE_CLICKED, wiring::clicked);
        bench.viewport().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.isPrimaryButtonDown() && bench.toolbox().tool() instanceof SelectTool) {
                bench.inspector().showSelection();
            }
        });
        bench.problems().setOnShowPlace(place -> {
            if (!bench.viewport().view().visible().contains(place.centre())) {
                bench.viewport().centreOn(place.centre());
            }
        });
        wiring.addActions();
        return List.of();
    }

    private void addActions() {
        add(
                        "make-kind",
                        "Make Kind from Selection…",
                        "make",
                        level -> first(level).isPresent() && !parts.isOn(),
                        level -> commands.makeFromSelection())
                .icon(Feather.PACKAGE)
                .keys("Shortcut+Shift+K");
        add("new-kind", "New Kind…", "make", level -> true, level -> commands.create(""));
        addForKind("edit-kind", "Edit Kind", commands::inspect)
                .icon(Feather.EDIT_2)
                .keys("Shortcut+Alt+K");
        addForKind("edit-parts", "Edit Parts of Kind", commands::editParts);
        add("finish-parts", "Finish Editing Parts", "edit", level -> parts.isOn(), level -> parts.leave());
        addForKind("duplicate-kind", "Duplicate Kind", commands::duplicate);
        addForKind("rename-kind", "Rename Kind…", commands::rename);
        addForKind("select-kind", "Select All of Kind", commands::selectObjects);
        add(
                "apply-overrides",
                "Apply Overrides to Kind",
                "object",
                level -> level.selection().objects().size() == 1 && overrides(level),
                level -> commands.applyOverrides());
        add(
                "revert-overrides",
                "Revert Overrides",
                "object",
                level -> level.selection().objects().size() > 1 || overrides(level),
                level -> level.edit(
                        "Revert overrides",
                        before -> Applying.revert(
                                before, level.catalog(), level.selection().objects())));
        add(
                "unpack",
                "Unpack",
                "object",
                level -> level.selection().objects().size() > 1
                        || first(level)
                                .filter(object -> Unpacking.canUnpack(Kinds.of(level), object))
                                .isPresent(),
                level -> commands.unpackSelection());
    }

    /** Adds an action on the kind in the Inspector, or else on that of the first selected object. */
    private Action addForKind(String id, String label, Consumer<String> effect) {
        Function<OpenLevel, Optional<String>> kind = level -> bench.inspector()
                .inspectedKind()
                .or(() -> first(level).map(LevelObject::kind))
                .filter(level.catalog()::hasKind);
        return add(
                id,
                label,
                "edit",
                level -> kind.apply(level).isPresent(),
                level -> kind.apply(level).ifPresent(effect));
    }

    private Action add(
            String id, String label, String section, Predicate<OpenLevel> possible, Consumer<OpenLevel> effect) {
        return bench.actions()
                .add(id, label, () -> bench.workspace().current().ifPresent(effect))
                .when(() -> bench.workspace().current().filter(possible).isPresent())
                .inMenu(MENU, section);
    }

    /** A double click on an object with parts opens them. */
    private void clicked(MouseEvent event) {
        OpenLevel level = bench.workspace().current().orElse(null);
        if (level == null
                || event.getButton() != MouseButton.PRIMARY
                || !event.isStillSincePress()
                || !(bench.toolbox().tool() instanceof SelectTool)) {
            return;
        }
        if (event.getClickCount() == 1) {
            afterFirstClick = level.selection();
        } else if (level.selection().equals(afterFirstClick)
                && afterFirstClick.objects().size() == 1) {
            first(level)
                    .filter(object -> Parts.has(level.catalog(), object))
                    .ifPresent(object -> commands.editParts(object.kind()));
        }
    }

    private static boolean overrides(OpenLevel level) {
        return first(level)
                .filter(object -> !Applying.overridesOf(level.catalog(), object).isEmpty())
                .isPresent();
    }

    private static Optional<LevelObject> first(OpenLevel level) {
        return level.selection().objects().stream().findFirst().map(level.level()::object);
    }
}
