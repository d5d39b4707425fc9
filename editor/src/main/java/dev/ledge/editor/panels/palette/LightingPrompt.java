package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.Lighting;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.PaletteEdits;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.SwatchEdits;
import dev.ledge.editor.panels.Question;
import dev.ledge.editor.panels.color.Choices;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.stage.Window;

/** Makes a night, or another light, of the palette in the panel, showing the level in it meanwhile. */
final class LightingPrompt {
    /** With fewer swatches than this, a swap has too little to go by for the other colours of the art. */
    private static final int ENOUGH_SWATCHES = 8;

    /** Leaves a night light enough to play in. */
    private static final double USUAL_STRENGTH = 0.85;

    private final Focus focus;
    private final Palettes before;
    private final String source;
    private final List<Swatch> art;
    private final Question question;
    private final ComboBox<Lighting> light;
    private final Slider strength;
    private final CheckBox withArt;
    private final TextField name;

    LightingPrompt(Window owner, Focus focus, List<Rgba> artColors) {
        this.focus = focus;
        before = focus.palettes();
        source = focus.palette().isEmpty() ? "day" : focus.palette();
        List<Rgba> known = focus.swatches().stream().map(Swatch::color).toList();
        art = SwatchEdits.named(
                before,
                "art1",
                artColors.stream().filter(color -> !known.contains(color)).toList());
        question = new Question(owner, "Relight “" + source + "”", "Make Palette");
        light = question.field("Light", Choices.box(List.of(Lighting.values()), each -> Names.label(word(each))));
        strength = question.field("Strength", new Slider(0, 1, USUAL_STRENGTH));
        strength.setBlockIncrement(0.05);
        name = question.name(usualName(light.getValue()));
        withArt = question.option("Add " + art.size() + " colours from the level's images to both");
        withArt.setSelected(known.size() < ENOUGH_SWATCHES && !art.isEmpty());
        withArt.setDisable(art.isEmpty());
        light.valueProperty().addListener((property, was, is) -> {
            if (name.getText().equals(usualName(was))) {
                name.setText(usualName(is));
            }
        });
    }

    void show() {
        OpenLevel level = focus.level();
        ColorBand original = question.wide(new ColorBand());
        ColorBand relit = question.wide(new ColorBand());
        Question.whenever(
                () -> {
                    String trial = usualName(light.getValue());
                    Palettes after = make(before, trial);
                    original.show(
                            after.swatches(source).stream().map(Swatch::color).toList());
                    relit.show(after.swatches(trial).stream().map(Swatch::color).toList());
                    level.preview(unused -> after.asDraft());
                },
                light.valueProperty(),
                strength.valueProperty(),
                withArt.selectedProperty());
        question.onClose(level::endPreview);
        question.standAside();
        question.ask(
                this::objection,
                () -> Palettes.edit(
                        level,
                        "Relight palette",
                        palettes -> make(palettes, name.getText().strip())));
    }

    private Optional<String> objection() {
        String typed = name.getText().strip();
        return typed.equals(source)
                ? Optional.of("That is the name of the original.")
                : PaletteCommands.objectionToNew(before, typed);
    }

    private Palettes make(Palettes palettes, String called) {
        Palettes result = palettes.all().containsKey(source) ? palettes : PaletteEdits.add(palettes, source, List.of());
        result = withArt.isSelected() ? SwatchEdits.add(result, source, "", art) : result;
        result = PaletteEdits.linkBackground(result, source);
        return PaletteEdits.use(
                PaletteEdits.derive(
                        result, source, called, color -> light.getValue().apply(color, strength.getValue())),
                called);
    }

    private String usualName(Lighting lighting) {
        return Swatch.freeName(word(lighting), before.all().keySet());
    }

    private static String word(Lighting lighting) {
        return lighting.name().toLowerCase(Locale.ROOT);
    }
}
