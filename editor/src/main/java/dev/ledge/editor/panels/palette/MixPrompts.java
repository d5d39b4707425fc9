package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.SwatchEdits;
import dev.ledge.editor.panels.Chip;
import dev.ledge.editor.panels.Question;
import dev.ledge.editor.panels.color.Choices;
import dev.ledge.runtime.animation.Easings;
import dev.ledge.runtime.color.Ramp;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Track;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks how to mix swatches with each other. */
final class MixPrompts {
    private static final int MOST_STEPS = 64;

    /** Those that rise steadily. One that overshoots or bounces makes no ramp. */
    private static final List<String> EASINGS = Track.EASINGS.stream()
            .filter(name -> !name.matches("step|bezier|(back|bounce|elastic).*"))
            .toList();

    private MixPrompts() {}

    /** Adds the colours between two swatches, or between a swatch and black or white. */
    static void ramp(Window owner, Focus focus, SwatchCommands commands) {
        String first = focus.selected().get(0);
        Question question = new Question(owner, "Add a ramp", "Add");
        ComboBox<Swatch> from = question.field("From", ends(focus, first));
        ComboBox<Swatch> to = question.field(
                "To",
                ends(
                        focus,
                        focus.selected().size() > 1 ? focus.lead().orElseThrow().name() : ""));
        Spinner<Integer> steps = question.count("Steps between", 1, MOST_STEPS, 3);
        ComboBox<String> easing = question.field("Easing", Choices.box(EASINGS, Names::label));
        ComboBox<Ramp> way = question.field(
                "Through",
                Choices.box(
                        List.of(Ramp.values()),
                        ramp -> ramp == Ramp.RGB ? "RGB: straight across" : "HSLuv: round the hues"));
        Supplier<List<Rgba>> colors = () -> way.getValue()
                .between(
                        from.getValue().color(),
                        to.getValue().color(),
                        steps.getValue() + 2,
                        Easings.named(easing.getValue()));
        ColorBand band = question.wide(new ColorBand());
        Question.whenever(
                () -> band.show(colors.get()),
                from.valueProperty(),
                to.valueProperty(),
                steps.valueProperty(),
                easing.valueProperty(),
                way.valueProperty());
        question.ask(() -> commands.add(
                "Add ramp",
                focus.swatches().contains(from.getValue()) ? from.getValue().name() : first,
                colors.get().subList(1, steps.getValue() + 1)));
    }

    /** Takes the selected swatches part of the way to another colour, showing the level as it would be. */
    static void blend(Window owner, Focus focus) {
        OpenLevel level = focus.level();
        String palette = focus.palette();
        List<String> names = focus.selected();
        Palettes before = focus.palettes();
        Question question = new Question(
                owner, "Blend " + (names.size() == 1 ? "“" + names.get(0) + "”" : names.size() + " swatches"), "Blend");
        ComboBox<Swatch> towards = question.field("Towards", ends(focus, ""));
        Slider amount = question.field("Amount", new Slider(0, 1, 0.5));
        amount.setBlockIncrement(0.05);
        UnaryOperator<Palettes> edit = palettes -> SwatchEdits.recolor(
                palettes,
                palette,
                names,
                color -> color.blend(towards.getValue().color(), amount.getValue()));
        Function<Palettes, List<Rgba>> shown = palettes -> palettes.swatches(palette).stream()
                .filter(swatch -> names.contains(swatch.name()))
                .map(Swatch::color)
                .toList();
        question.wide(new ColorBand()).show(shown.apply(before));
        ColorBand band = question.wide(new ColorBand());
        Question.whenever(
                () -> {
                    Palettes after = edit.apply(before);
                    band.show(shown.apply(after));
                    level.preview(unused -> after.asDraft());
                },
                towards.valueProperty(),
                amount.valueProperty());
        question.onClose(level::endPreview);
        question.standAside();
        question.ask(() -> Palettes.edit(level, "Blend", edit));
    }

    /** A choice of white, black or any swatch: the one of this name, or else white. */
    private static ComboBox<Swatch> ends(Focus focus, String chosen) {
        List<Swatch> own = focus.swatches();
        ComboBox<Swatch> box = Choices.box(
                Stream.concat(Stream.of(new Swatch("White", Rgba.WHITE), new Swatch("Black", Rgba.BLACK)), own.stream())
                        .toList(),
                Swatch::name);
        box.setCellFactory(list -> new SwatchCell());
        box.setButtonCell(new SwatchCell());
        own.stream().filter(swatch -> swatch.name().equals(chosen)).findFirst().ifPresent(box::setValue);
        return box;
    }

    private static final class SwatchCell extends ListCell<Swatch> {
        private static final double PATCH_SIZE = 14;

        @Override
        protected void updateItem(@Nullable Swatch swatch, boolean empty) {
            super.updateItem(swatch, empty);
            Chip chip = new Chip(swatch == null ? null : swatch.color());
            chip.setPrefSize(PATCH_SIZE, PATCH_SIZE);
            setGraphic(swatch == null ? null : chip);
            setText(swatch == null ? null : swatch.name());
        }
    }
}
