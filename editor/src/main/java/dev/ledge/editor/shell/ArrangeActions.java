package dev.ledge.editor.shell;

import dev.ledge.editor.document.Alignment;
import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.ShapeEdits;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.render.Placed;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The actions that flip, rotate, stack, line up and group the selected objects. */
final class ArrangeActions {
    /** Conditions are asked after every change, so they look at no more of a selection than this. */
    private static final int MOST_EXAMINED = 1000;

    private static final String MENU = "Object";
    private static final Map<Alignment, String> ALIGN_KEYS = new EnumMap<>(Map.of(
            Alignment.LEFT,
            "Alt+A",
            Alignment.CENTRE,
            "Alt+H",
            Alignment.RIGHT,
            "Alt+D",
            Alignment.TOP,
            "Alt+W",
            Alignment.MIDDLE,
            "Alt+V",
            Alignment.BOTTOM,
            "Alt+S"));

    private final LevelActions actions;

    ArrangeActions(LevelActions actions) {
        this.actions = actions;
    }

    void register() {
        registerOrder();
        registerTurns();
        registerAlignment();
        registerGroups();
        actions.add("curved", "Curved", level -> curved(level).isPresent(), level -> {
                    boolean curved = !curved(level).orElse(false);
                    level.edit(
                            curved ? "Curve" : "Straighten",
                            before -> ShapeEdits.curve(before, level.catalog(), Picker.editableIds(level), curved));
                })
                .checkedWhen(actions.holds(level -> curved(level).orElse(false)))
                .keys("Shift+C")
                .inMenu(MENU, "points");
    }

    private void registerOrder() {
        actions.add(
                        "to-front",
                        "Bring to Front",
                        Picker::hasEditable,
                        level -> level.edit(
                                "Bring to front", before -> ObjectEdits.restack(before, family(level), true)))
                .keys("Shortcut+Shift+F");
        actions.add(
                        "to-back",
                        "Send to Back",
                        Picker::hasEditable,
                        level ->
                                level.edit("Send to back", before -> ObjectEdits.restack(before, family(level), false)))
                .keys("Shortcut+Shift+B");
        actions.add("forward", "Bring Forward", Picker::hasEditable, level -> step(level, true))
                .keys("Page Up", "Shortcut+Close Bracket");
        actions.add("backward", "Send Backward", Picker::hasEditable, level -> step(level, false))
                .keys("Page Down", "Shortcut+Open Bracket");
    }

    private void registerTurns() {
        actions.add(ToolCommand.FLIP_ACROSS, "flip-x", "Flip Across", Picker::hasEditable, level -> flip(level, true))
                .keys("X");
        actions.add(ToolCommand.FLIP_OVER, "flip-y", "Flip Over", Picker::hasEditable, level -> flip(level, false))
                .keys("Y");
        actions.add(ToolCommand.TURN_RIGHT, "turn-right", "Rotate Right", Picker::hasEditable, level -> turn(level, 90))
                .keys("Z");
        actions.add(ToolCommand.TURN_LEFT, "turn-left", "Rotate Left", Picker::hasEditable, level -> turn(level, -90))
                .keys("Shift+Z");
    }

    private void registerAlignment() {
        ALIGN_KEYS.forEach((line, keys) -> {
            String name = line.name().toLowerCase(Locale.ROOT);
            actions.add(
                            "align-" + name,
                            "Align " + Names.label(name),
                            Picker::hasEditable,
                            level -> level.edit(
                                    "Align " + name,
                                    before -> line.apply(before, Reshaping.of(level), Picker.editableIds(level))))
                    .keys(keys)
                    .inMenu(MENU + "/Align", line.compareTo(Alignment.TOP) < 0 ? "across" : "down");
        });
        for (boolean across : List.of(true, false)) {
            actions.add(
                            across ? "distribute-across" : "distribute-down",
                            across ? "Distribute Across" : "Distribute Down",
                            level -> level.selection().objects().size() > 2 && Picker.hasEditable(level),
                            level -> level.edit(
                                    "Distribute",
                                    before -> Alignment.distribute(
                                            before, Reshaping.of(level), Picker.editableIds(level), across)))
                    .keys(across ? "Alt+Shift+H" : "Alt+Shift+V")
                    .inMenu(MENU + "/Align", "gaps");
        }
    }

    private void registerGroups() {
        actions.add("group", "Group", Picker::hasEditable, level -> {
                    String id = Ids.fresh(GroupEdits.KIND);
                    level.edit(
                            "Group",
                            before -> GroupEdits.group(before, level.catalog(), Picker.editableIds(level), id),
                            Selection.of(List.of(id)));
                })
                .keys("Shortcut+J")
                .inMenu(MENU, "groups");
        actions.add(
                        "ungroup",
                        "Ungroup",
                        level -> Picker.hasEditable(level)
                                && examined(level).anyMatch(object -> Nesting.isGroup(level.catalog(), object)),
                        ArrangeActions::ungroup)
                .keys("Shortcut+Shift+J")
                .inMenu(MENU, "groups");
        actions.add(
                        "leave-group",
                        "Take Out of Group",
                        level -> Picker.hasEditable(level)
                                && !Picker.entered(level).isEmpty(),
                        level -> {
                            String outer = Picker.entered(level).stream()
                                    .skip(1)
                                    .map(LevelObject::id)
                                    .findFirst()
                                    .orElse("");
                            level.edit(
                                    "Take out of group",
                                    before -> GroupEdits.reparent(
                                            before, level.catalog(), Picker.editableIds(level), outer));
                        })
                .inMenu(MENU, "groups");
    }

    private static void ungroup(OpenLevel level) {
        Catalog catalog = level.catalog();
        List<LevelObject> freed = Picker.editable(level).stream()
                .flatMap(object -> Nesting.isGroup(catalog, object)
                        ? GroupEdits.children(level.level(), catalog, object).stream()
                        : Stream.of(object))
                .toList();
        level.edit(
                "Ungroup",
                before -> GroupEdits.ungroup(before, catalog, Picker.editableIds(level)),
                Selection.ofObjects(freed));
    }

    private static void flip(OpenLevel level, boolean across) {
        aroundCentre(
                level,
                "Flip",
                centre -> before -> Reshaping.of(level).mirror(before, Picker.editableIds(level), centre, across));
    }

    private static void turn(OpenLevel level, double degrees) {
        aroundCentre(
                level,
                "Rotate",
                centre -> before -> Reshaping.of(level).turn(before, Picker.editableIds(level), centre, degrees));
    }

    private static void aroundCentre(OpenLevel level, String label, Function<Vec, UnaryOperator<Level>> edit) {
        Reshaping.of(level)
                .frame(Picker.editableIds(level))
                .ifPresent(frame -> level.edit(label, edit.apply(frame.centre())));
    }

    private static void step(OpenLevel level, boolean forwards) {
        Set<String> ids = family(level);
        Set<String> neighbours = Reshaping.of(level).frame(ids).map(Footprint::bounds).stream()
                .flatMap(area -> Picker.in(level, area).stream()
                        .filter(placed -> placed.bounds().overlaps(area)))
                .map(Placed::id)
                .collect(Collectors.toSet());
        level.edit(
                forwards ? "Bring forward" : "Send backward",
                before -> ObjectEdits.step(before, ids, neighbours, forwards));
    }

    private static Optional<Boolean> curved(OpenLevel level) {
        return Picker.hasEditable(level)
                ? examined(level)
                        .flatMap(object -> ShapeEdits.isCurved(level.catalog(), object).stream())
                        .findFirst()
                : Optional.empty();
    }

    private static Stream<LevelObject> examined(OpenLevel level) {
        return level.selection().objects().stream()
                .limit(MOST_EXAMINED)
                .map(level.level()::object)
                .filter(Objects::nonNull);
    }

    private static Set<String> family(OpenLevel level) {
        return GroupEdits.withDescendants(level.level(), level.catalog(), Picker.editableIds(level));
    }
}
