package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.Lighting;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.PaletteEdits;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Renaming;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.panels.Question;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** What the panel does to whole palettes. */
final class PaletteCommands {
    private final Focus focus;
    private final ProjectWide project;
    private final FileCommands files;

    PaletteCommands(Focus focus, ProjectWide project, FileCommands files) {
        this.focus = focus;
        this.project = project;
        this.files = files;
    }

    static Optional<String> objectionToNew(Palettes palettes, String name) {
        return name.isEmpty()
                ? Optional.of("A name cannot be empty.")
                : Optional.of("There is a palette called “" + name + "” already.")
                        .filter(taken -> palettes.all().containsKey(name));
    }

    List<MenuItem> menu() {
        List<MenuItem> ofThisOne = new ArrayList<>(List.of(
                Menus.item("Duplicate…", this::duplicate),
                Menus.item("Rename…", this::rename),
                Menus.item("Delete", this::delete)));
        if (focus.level().projectFile().isPresent()) {
            ofThisOne.add(
                    focus.palettes().isShared(focus.palette())
                            ? Menus.item("Override in This Level", this::override)
                            : Menus.item("Move to the Project", this::share));
        }
        ofThisOne.forEach(item -> item.setDisable(focus.palette().isEmpty()));
        return Stream.of(
                        List.of(
                                Menus.item("New Palette…", this::create),
                                Menus.item("Make Night or Dusk…", this::relight),
                                new SeparatorMenuItem()),
                        ofThisOne,
                        List.<MenuItem>of(new SeparatorMenuItem()),
                        files.menu())
                .flatMap(List::stream)
                .toList();
    }

    void use() {
        focus.edit("Switch palette", palettes -> PaletteEdits.use(palettes, focus.palette()));
    }

    void relight() {
        OpenLevel level = focus.level();
        Level scene = level.scene();
        project.host().inBackground("Could not read the level's images", () -> Lighting.artColors(scene), art -> {
            if (focus.hasLevel() && focus.level() == level) {
                new LightingPrompt(project.host().window(), focus, art).show();
            }
        });
    }

    private void create() {
        String usual = focus.palette().isEmpty() ? PaletteEdits.FIRST_NAME : "palette";
        askForNew("New palette", usual, (palettes, name) -> PaletteEdits.add(palettes, name, List.of()));
    }

    private void duplicate() {
        String source = focus.palette();
        askForNew(
                "Duplicate palette",
                source,
                (palettes, name) -> PaletteEdits.derive(palettes, source, name, color -> color));
    }

    private void askForNew(String label, String usual, BiFunction<Palettes, String, Palettes> make) {
        Palettes before = focus.palettes();
        new Question(project.host().window(), label, "Make")
                .askName(
                        Swatch.freeName(usual, before.all().keySet()), typed -> objectionToNew(before, typed), name -> {
                            focus.edit(label, palettes -> make.apply(palettes, name));
                            focus.turnTo(name);
                        });
    }

    private void rename() {
        String old = focus.palette();
        new Question(project.host().window(), "Rename “" + old + "”", "Rename")
                .askName(
                        old,
                        typed -> Renaming.ofPalette(old, typed).objection(focus.palettes()),
                        name -> project.rename(
                                focus.level(),
                                "Rename palette",
                                Renaming.ofPalette(old, name),
                                () -> focus.turnTo(name)));
    }

    private void delete() {
        OpenLevel level = focus.level();
        String name = focus.palette();
        project.survey(level, closed -> {
            Runnable delete = () ->
                    project.edit(level, closed, "Delete palette", palettes -> PaletteEdits.delete(palettes, name));
            Palettes palettes = closed.around(level);
            List<String> named = palettes.wherePaletteIsUsed(name);
            List<String> linked = palettes.whereSwatchesAreUsed(name, palettes.swatchNames(name));
            if (named.isEmpty() && linked.isEmpty()) {
                delete.run();
                return;
            }
            Question question = new Question(project.host().window(), "Delete palette “" + name + "”?", "Delete");
            if (!named.isEmpty()) {
                question.say("It is named by:\n" + ProjectWide.list(named));
            }
            if (!linked.isEmpty()) {
                question.say("Its swatches are linked to by:\n" + ProjectWide.list(linked));
            }
            question.say(
                    "A level that uses it turns to its first palette. A link that is left with no swatch becomes the plain colour.");
            question.ask(delete);
        });
    }

    private void share() {
        OpenLevel level = focus.level();
        String name = focus.palette();
        project.survey(
                level,
                closed -> project.edit(
                        level, closed, "Move palette to the project", palettes -> PaletteEdits.share(palettes, name)));
    }

    private void override() {
        focus.edit("Override palette", palettes -> PaletteEdits.override(palettes, focus.palette()));
    }
}
