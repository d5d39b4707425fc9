package dev.ledge.editor.panels.color;

import dev.ledge.editor.panels.Chip;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.inspector.Entry;
import dev.ledge.editor.panels.inspector.Refusal;
import dev.ledge.runtime.color.Hsb;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.SVGPath;

/** Chooses a colour from a square of shades, by the sliders of any of five models, as hex, or with the eyedropper. */
public final class ColorPicker extends VBox {
    private static final String PIPETTE =
            "M2 14V11.5L8.5 5L11 7.5L4.5 14Z M7 3.5L12.5 9 M9 4.5L11.5 2A1.8 1.8 0 0 1 14 4.5L11.5 7";

    private final Supplier<Consumer<Rgba>> gestures;
    private final Pad square = new Pad("shades", this::begin, this::moveInSquare);
    private final Pad hues = new Pad("hues", this::begin, this::moveInHues);
    private final Entry hex = new Entry(this::type);
    private final Chip chip = new Chip(null);
    private final Label refusal = new Refusal();
    private final VBox sliders = new VBox();
    private final List<ChannelRow> rows = new ArrayList<>();
    private final ChannelRow alpha = new ChannelRow(ColorModel.Channel.level("Alpha"), this::begin, this::moveAlpha);
    private Shade shade = Shade.BLACK;
    private Consumer<Rgba> gesture = color -> {};

    /**
     * Makes a picker.
     *
     * @param gestures is asked at the start of each drag, entry or pick for what should be told its colours
     * @param eyedropper lets the designer point at a colour, and hands it to its argument unless they cancel
     */
    public ColorPicker(Supplier<Consumer<Rgba>> gestures, Consumer<Consumer<Rgba>> eyedropper) {
        this.gestures = gestures;
        getStyleClass().add("color-chooser");
        getStylesheets().add(stylesheet());
        hues.setBackground(Background.fill(Pad.gradient(false, offset -> new Hsb(360 * offset, 1, 1).toRgba())));
        HBox pads = new HBox(square, hues);
        pads.getStyleClass().add("pads");
        HBox.setHgrow(square, Priority.ALWAYS);
        setVgrow(pads, Priority.ALWAYS);

        SVGPath pipette = new SVGPath();
        pipette.setContent(PIPETTE);
        pipette.getStyleClass().add("pipette");
        Button pick = new Button(null, pipette);
        Icons.style(pick, "Take a colour from the level");
        pick.setId("eyedropper");
        pick.setOnAction(event -> eyedropper.accept(gestures.get()));
        hex.setId("hex");
        hex.setAccessibleText("Hex colour");
        hex.textProperty().addListener(unused -> refusal.setText(""));

        HBox entry = new HBox(chip, hex, modelBox(), pick);
        entry.getStyleClass().add("entry-row");
        sliders.getStyleClass().add("sliders");
        getChildren().addAll(pads, entry, refusal, sliders);
        useModel(ColorModel.RGB);
    }

    /** The URL of the styles of the picker, and of the panel and the popup around it. */
    public static String stylesheet() {
        return Nodes.stylesheet(ColorPicker.class, "color.css");
    }

    /** Shows a colour without telling anyone. */
    public void show(Rgba color) {
        if (!color.equals(shade.color())) {
            display(shade.withColor(color));
        }
    }

    public Rgba color() {
        return shade.color();
    }

    private Node modelBox() {
        ComboBox<ColorModel> box = Choices.box(List.of(ColorModel.values()), ColorModel::label);
        box.setId("color-model");
        box.setAccessibleText("Colour model");
        box.setMinWidth(USE_PREF_SIZE);
        box.valueProperty().addListener((property, was, is) -> useModel(is));
        return box;
    }

    private void useModel(ColorModel model) {
        rows.clear();
        for (ColorModel.Channel channel : model.channels()) {
            int index = rows.size();
            rows.add(new ChannelRow(channel, this::begin, value -> change(shade.withChannel(index, value))));
        }
        sliders.getChildren().setAll(rows);
        sliders.getChildren().add(alpha);
        display(shade.withModel(model));
    }

    private void begin() {
        gesture = gestures.get();
    }

    private void moveInSquare(Vec at) {
        change(shade.withHsb(new Hsb(shade.hsb().hue(), at.x(), 1 - at.y())));
    }

    private void moveInHues(Vec at) {
        change(shade.withHsb(
                new Hsb(360 * at.y(), shade.hsb().saturation(), shade.hsb().brightness())));
    }

    private void moveAlpha(double level) {
        change(shade.withColor(shade.color().withAlpha(level)));
    }

    private boolean type(String text) {
        Optional<Rgba> typed =
                Rgba.parse(text).or(() -> Rgba.parse("#" + text.strip().replaceFirst("^0[xX]", "")));
        if (typed.isPresent()) {
            begin();
            change(shade.withColor(typed.get()));
        } else {
            // Once the field has its refused text back.
            Platform.runLater(
                    () -> refusal.setText(hex.isFocused() ? "Type hex digits such as 87ceeb, or a CSS colour." : ""));
        }
        return typed.isPresent();
    }

    private void change(Shade next) {
        display(next);
        gesture.accept(next.color());
    }

    private void display(Shade next) {
        shade = next;
        Hsb hsb = next.hsb();
        square.setBackground(new Background(
                new BackgroundFill(Pad.gradient(true, offset -> new Hsb(hsb.hue(), offset, 1).toRgba()), null, null),
                new BackgroundFill(Pad.gradient(false, offset -> Rgba.BLACK.withAlpha(255 * offset)), null, null)));
        square.mark(hsb.saturation(), 1 - hsb.brightness());
        hues.mark(0.5, hsb.hue() / 360);
        chip.show(next.color());
        hex.show(List.of(next.color().toString()));
        for (int i = 0; i < rows.size(); i++) {
            int index = i;
            rows.get(i)
                    .show(
                            next.values().get(i),
                            value -> next.withChannel(index, value).color().withAlpha(255));
        }
        alpha.show(next.color().alpha(), next.color()::withAlpha);
    }
}
