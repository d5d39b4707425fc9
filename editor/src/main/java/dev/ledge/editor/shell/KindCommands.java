package dev.ledge.editor.shell;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.document.kinds.Applying;
import dev.ledge.editor.document.kinds.CustomFiles;
import dev.ledge.editor.document.kinds.KindRenaming;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.document.kinds.Packing;
import dev.ledge.editor.document.kinds.Unpacking;
import dev.ledge.editor.panels.Question;
import dev.ledge.editor.panels.kinds.KindHost;
import dev.ledge.editor.tools.ObjectPick;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.CheckBox;

/** Does what the panels and the menus ask about kinds. */
final class KindCommands implements KindHost {
    private final Workbench bench;
    private final ProjectEdits edits;
    private final PartsMode parts;

    KindCommands(Workbench bench, ProjectEdits edits, PartsMode parts) {
        this.bench = bench;
        this.edits = edits;
        this.parts = parts;
    }

    @Override
    public void inspect(String kind) {
        bench.actions().showPanel("inspector");
        bench.inspector().inspectKind(kind);
    }

    @Override
    public void create(String parent) {
        inLevel(level -> {
            Props entry = parent.isEmpty()
                    ? ObjectProperties.FILL.set(
                            Props.EMPTY,
                            ObjectProperties.FILL.get(level.catalog().kind("shape")))
                    : ObjectProperties.EXTENDS.set(Props.EMPTY, parent);
            askName(
                    level,
                    new Question(
                            bench.stage(),
                            parent.isEmpty() ? "New kind" : "New kind based on “" + parent + "”",
                            "Create"),
                    Kinds.of(level).freeName(parent.isEmpty() ? "thing" : parent),
                    name -> add(level, "New kind", name, kinds -> kinds.added(name, entry)));
        });
    }

    @Override
    public void makeFromSelection() {
        if (parts.isOn()) {
            parts.refused("Press Done first. A kind is made of a level's objects.");
            return;
        }
        inLevel(level -> {
            Set<String> ids = withGroupsContents(level);
            if (ids.isEmpty()) {
                return;
            }
            Question question = new Question(
                    bench.stage(),
                    ids.size() == 1 ? "Make a kind of this object" : "Make a kind of " + ids.size() + " objects",
                    "Make Kind");
            String wanted = ids.size() == 1 ? level.selectedObjects().get(0).kind() : "piece";
            askName(level, question, Kinds.of(level).freeName(wanted), name -> {
                String id = ids.size() == 1 ? ids.iterator().next() : Ids.fresh(name);
                if (edit(level, "Make kind " + name, kinds -> Packing.makeKind(kinds, ids, name, id))) {
                    level.select(Selection.of(List.of(id)));
                    bench.library().reveal(name);
                }
            });
        });
    }

    @Override
    public void duplicate(String kind) {
        inLevel(level -> {
            String name = Kinds.of(level).freeName(kind);
            add(level, "Duplicate kind", name, kinds -> kinds.duplicated(kind, name));
        });
    }

    @Override
    public void rename(String kind) {
        inLevel(level -> {
            if (Kinds.of(level).isBuiltIn(kind)) {
                bench.notices().warn("A built-in kind keeps its name", List.of("Duplicate it for one of your own."));
                return;
            }
            new Question(bench.stage(), "Rename the kind “" + kind + "”", "Rename")
                    .askName(
                            kind,
                            name -> name.equals(kind)
                                    ? Optional.empty()
                                    : Kinds.of(level).objectionToName(name),
                            name -> renameTo(kind, name));
        });
    }

    @Override
    public void renameTo(String kind, String name) {
        if (name.equals(kind)) {
            return;
        }
        inLevel(level -> edits.survey(
                level,
                (closed, all) -> all.objectionToName(name)
                        .ifPresentOrElse(
                                reason -> bench.notices()
                                        .fail("Could not rename", List.of(reason + " It is in another level.")),
                                () -> {
                                    boolean inspected =
                                            bench.inspector().inspectedKind().equals(Optional.of(kind));
                                    edits.edit(
                                            level,
                                            closed,
                                            "Rename kind",
                                            kinds -> KindRenaming.renameKind(kinds, kind, name),
                                            () -> {
                                                if (inspected) {
                                                    inspect(name);
                                                }
                                            });
                                })));
    }

    @Override
    public void delete(String kind) {
        inLevel(level -> {
            if (Kinds.of(level).changesNamesake(kind)) {
                edit(level, "Take back changes to " + kind, kinds -> Unpacking.deleteKind(kinds, kind, false));
                return;
            }
            edits.survey(level, (closed, all) -> {
                long count = Unpacking.countObjects(all, kind);
                if (count == 0) {
                    edits.edit(
                            level, closed, "Delete kind", kinds -> Unpacking.deleteKind(kinds, kind, false), () -> {});
                    return;
                }
                Question question = new Question(bench.stage(), "Delete the kind “" + kind + "”?", "Delete");
                question.say((count == 1 ? "Its one object is" : "Its " + count + " objects, in all levels, are")
                        + " unpacked, and will look and play as before.");
                CheckBox too = question.option(count == 1 ? "Delete the object instead" : "Delete the objects instead");
                question.ask(() -> {
                    boolean withObjects = too.isSelected();
                    edits.edit(
                            level,
                            closed,
                            "Delete kind",
                            kinds -> Unpacking.deleteKind(kinds, kind, withObjects),
                            () -> {});
                });
            });
        });
    }

    @Override
    public void selectObjects(String kind) {
        inLevel(level -> {
            level.select(Selection.ofObjects(level.level()
                    .objects()
                    .filter(object -> object.kind().equals(kind))
                    .toList()));
            bench.toolbox().select();
            bench.viewport().revealSelection();
        });
    }

    @Override
    public void editParts(String kind) {
        inLevel(level -> parts.enter(level, kind));
    }

    @Override
    public Optional<String> kindInViewport() {
        return parts.kind();
    }

    @Override
    public void unpackSelection() {
        inLevel(level -> {
            Kinds kinds = Kinds.of(level);
            level.edit(
                    "Unpack",
                    before -> Unpacking.unpack(before, kinds, level.selection().objects()));
        });
    }

    @Override
    public void editEverywhere(String label, UnaryOperator<Kinds> edit) {
        inLevel(level -> edits.edit(level, label, edit, () -> {}));
    }

    @Override
    public void editEverywhere(Gesture gesture, String label, UnaryOperator<Kinds> edit) {
        inLevel(level ->
                edits.survey(level, (closed, all) -> edits.edit(level, closed, gesture, label, edit, () -> {})));
    }

    @Override
    public void pickObject(Consumer<String> picked) {
        bench.toolbox().use(new ObjectPick(id -> {
            picked.accept(id);
            bench.toolbox().select();
        }));
    }

    @Override
    public void chooseFile(Consumer<String> chosen) {
        inLevel(level -> SpriteEdits.folderOf(level)
                .ifPresentOrElse(
                        folder -> bench.fileDialogs().chooseToOpen("Choose a file", folder, List.of("*")).stream()
                                .findFirst()
                                .ifPresent(file -> chosen.accept(CustomFiles.nameOf(file, folder))),
                        () -> bench.notices()
                                .warn(
                                        "Save the level first",
                                        List.of("A file is named by its path from the level's folder."))));
    }

    void applyOverrides() {
        inLevel(level -> level.selectedObjects().stream()
                .findFirst()
                .flatMap(object -> Applying.apply(level, object, List.of()))
                .ifPresent(reason -> bench.notices().fail("Could not apply to the kind", List.of(reason))));
    }

    private static Set<String> withGroupsContents(OpenLevel level) {
        return GroupEdits.withDescendants(
                level.level(), level.catalog(), level.selection().objects());
    }

    private static void askName(OpenLevel level, Question question, String suggested, Consumer<String> then) {
        question.askName(suggested, name -> Kinds.of(level).objectionToName(name), then);
    }

    private void add(OpenLevel level, String label, String name, UnaryOperator<Kinds> edit) {
        if (edit(level, label, edit)) {
            bench.library().reveal(name);
            inspect(name);
        }
    }

    private boolean edit(OpenLevel level, String label, UnaryOperator<Kinds> edit) {
        Optional<String> objection = Kinds.edit(level, label, edit);
        objection.ifPresent(reason -> bench.notices().fail("The kinds are unchanged", List.of(reason)));
        return objection.isEmpty();
    }

    private void inLevel(Consumer<OpenLevel> work) {
        bench.workspace().current().ifPresent(work);
    }
}
