package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.PaletteEdits;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Renaming;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.SwatchEdits;
import dev.ledge.editor.panels.Chip;
import dev.ledge.editor.panels.Question;
import dev.ledge.editor.panels.color.Choices;
import dev.ledge.runtime.color.Harmony;
import dev.ledge.runtime.color.Hsluv;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;

/** What the panel does to the selected swatches. */
final class SwatchCommands {
    /** How far one Lighten or Darken goes towards white or black. */
    private static final double STEP = 0.1;

    private static final Rgba FIRST_COLOR = new Rgba(0xff808080);

    private final Focus focus;
    private final ProjectWide project;

    SwatchCommands(Focus focus, ProjectWide project) {
        this.focus = focus;
        this.project = project;
    }

    /** The commands that change the selected swatches. */
    List<MenuItem> adjustments() {
        return List.of(
                Menus.item("Lighten", () -> recolor("Lighten", color -> color.lighten(STEP))),
                Menus.item("Darken", () -> recolor("Darken", color -> color.darken(STEP))),
                Menus.item("Invert", () -> recolor("Invert", Rgba::invert)),
                Menus.item(
                        "Blend Towards…", () -> MixPrompts.blend(project.host().window(), focus)),
                new SeparatorMenuItem(),
                Menus.item("Sort by Hue", () -> sort(color -> Hsluv.of(color).hue())),
                Menus.item(
                        "Sort by Lightness", () -> sort(color -> Hsluv.of(color).lightness())));
    }

    /** The commands that make swatches from the selected ones. */
    List<MenuItem> generators() {
        List<MenuItem> items = new ArrayList<>(List.of(
                Menus.item("Ramp…", () -> MixPrompts.ramp(project.host().window(), focus, this)),
                new SeparatorMenuItem()));
        for (Harmony harmony : Harmony.values()) {
            String words = harmony.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            MenuItem item = Menus.item(
                    Names.label(words),
                    () -> focus.lead().ifPresent(lead -> add("Add harmony", lead.name(), harmony.of(lead.color()))));
            HBox sample = new HBox(focus.lead().stream()
                    .flatMap(lead -> Stream.concat(Stream.of(lead.color()), harmony.of(lead.color()).stream()))
                    .map(Chip::new)
                    .toArray(Node[]::new));
            sample.getStyleClass().add("harmony-sample");
            item.setGraphic(sample);
            items.add(item);
        }
        return items;
    }

    /** Adds a swatch of the selected one's colour, and a palette for it if there is none. */
    void addOne() {
        Optional<Swatch> lead = focus.lead();
        List<Swatch> made = SwatchEdits.named(
                focus.palettes(),
                Swatch.defaultName(0),
                List.of(lead.map(Swatch::color).orElse(FIRST_COLOR)));
        insert("Add swatch", lead.map(Swatch::name).orElse(""), made);
    }

    /** Adds colours after a swatch, and names them after it. */
    void add(String label, String after, List<Rgba> colors) {
        insert(label, after, SwatchEdits.named(focus.palettes(), after, colors));
    }

    void insert(String label, String after, List<Swatch> swatches) {
        String palette = focus.palette();
        focus.edit(
                label,
                palettes -> palette.isEmpty()
                        ? PaletteEdits.addToLevelsPalette(palettes, swatches)
                        : SwatchEdits.add(palettes, palette, after, swatches));
        swatches.forEach(swatch -> focus.markFresh(swatch.name()));
        focus.select(swatches.stream().map(Swatch::name).toList());
    }

    /** What a drag in the picker tells its colours to. All of them make one undo step. */
    Consumer<Rgba> beginRecoloring() {
        OpenLevel level = focus.level();
        String palette = focus.palette();
        String name = focus.lead().map(Swatch::name).orElse("");
        Gesture gesture = new Gesture(level);
        return color -> {
            if (focus.hasLevel() && focus.level() == level) {
                gesture.run(() -> focus.edit(
                        "Recolour swatch",
                        palettes -> focus.isFresh(name)
                                ? SwatchEdits.recolorWithSiblings(palettes, palette, new Swatch(name, color))
                                : SwatchEdits.recolor(palettes, palette, Set.of(name), old -> color)));
            }
        };
    }

    /** Moves the selected swatches to the gap before the one at an index. */
    void moveTo(int gap) {
        List<String> names = focus.palettes().swatchNames(focus.palette());
        List<String> order = new ArrayList<>(names);
        order.sort(
                Comparator.comparingDouble(name -> focus.selected().contains(name) ? gap - 0.5 : names.indexOf(name)));
        reorder("Move swatch", order);
    }

    /** Starts to rename the selected swatch; or says why not. */
    Optional<String> rename(String typed) {
        String wanted = typed.strip().replaceFirst("^@", "");
        if (!focus.hasLevel() || focus.lead().isEmpty()) {
            return Optional.empty();
        }
        String old = focus.lead().orElseThrow().name();
        Renaming renaming = Renaming.ofSwatch(old, wanted);
        Optional<String> objection = renaming.objection(focus.palettes());
        if (objection.isEmpty()) {
            project.rename(focus.level(), "Rename swatch", renaming, () -> {
                if (focus.isFresh(old)) {
                    focus.markFresh(wanted);
                }
            });
        }
        return objection;
    }

    /** Deletes the selected swatches; if anything links to them, only after saying what. */
    void delete() {
        OpenLevel level = focus.level();
        String palette = focus.palette();
        List<String> names = focus.selected();
        if (names.isEmpty()) {
            return;
        }
        project.survey(level, closed -> {
            Consumer<String> delete = heir -> project.edit(
                    level, closed, "Delete swatch", palettes -> SwatchEdits.delete(palettes, palette, names, heir));
            Palettes palettes = closed.around(level);
            List<String> uses = palettes.whereSwatchesAreUsed(palette, names);
            if (uses.isEmpty()) {
                delete.accept("");
                return;
            }
            Question question = new Question(
                    project.host().window(),
                    "Delete " + (names.size() == 1 ? "“" + names.get(0) + "”" : names.size() + " swatches") + "?",
                    "Delete");
            question.say("In use by:\n" + ProjectWide.list(uses));
            if (!palettes.siblings(palette).isEmpty()) {
                question.say("This deletes from " + String.join(", ", palettes.siblings(palette)) + " too.");
            }
            List<String> heirs = Stream.concat(
                            Stream.of(""),
                            palettes.swatchNames(palette).stream().filter(name -> !names.contains(name)))
                    .toList();
            ComboBox<String> heir = question.field(
                    "Links become", Choices.box(heirs, name -> name.isEmpty() ? "The plain colour" : "@" + name));
            question.ask(() -> delete.accept(heir.getValue()));
        });
    }

    private void recolor(String label, UnaryOperator<Rgba> change) {
        focus.edit(label, palettes -> SwatchEdits.recolor(palettes, focus.palette(), focus.selected(), change));
    }

    /** Sorts the selected swatches among their own places; or all, if only one is selected. */
    private void sort(ToDoubleFunction<Rgba> key) {
        Predicate<String> sorted =
                name -> focus.selected().size() < 2 || focus.selected().contains(name);
        Iterator<String> next = focus.swatches().stream()
                .filter(swatch -> sorted.test(swatch.name()))
                .sorted(Comparator.comparingDouble(swatch -> key.applyAsDouble(swatch.color())))
                .map(Swatch::name)
                .iterator();
        reorder(
                "Sort swatches",
                focus.swatches().stream()
                        .map(Swatch::name)
                        .map(name -> sorted.test(name) ? next.next() : name)
                        .toList());
    }

    private void reorder(String label, List<String> order) {
        focus.edit(label, palettes -> SwatchEdits.reorder(palettes, focus.palette(), order));
    }
}
