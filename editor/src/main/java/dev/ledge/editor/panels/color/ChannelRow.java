package dev.ledge.editor.panels.color;

import dev.ledge.editor.document.Arithmetic;
import dev.ledge.editor.panels.Chip;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.inspector.Entry;
import dev.ledge.runtime.color.Rgba;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** One channel of the picker: a slider painted with where it leads, and its number. */
final class ChannelRow extends HBox {
    private final ColorModel.Channel channel;
    private final Pad slider;
    private final Entry number;
    private double value;

    ChannelRow(ColorModel.Channel channel, Runnable begin, DoubleConsumer change) {
        this.channel = channel;
        DoubleConsumer setOnce = wanted -> {
            begin.run();
            change.accept(Math.max(0, Math.min(channel.most(), wanted)));
        };
        slider = new Pad("channel", begin, at -> change.accept(Math.rint(at.x() * channel.most())));
        number = new Entry(typed -> {
            OptionalDouble result = Arithmetic.evaluate(typed.replaceAll("[%°]", ""), value);
            result.ifPresent(setOnce);
            return result.isPresent();
        });
        number.setAccessibleText(channel.name());
        number.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                number.finish();
                setOnce.accept(
                        Math.rint(value) + (event.getCode() == KeyCode.UP ? 1 : -1) * (event.isShiftDown() ? 10 : 1));
                event.consume();
            }
        });
        Label letter = new Label(channel.letter());
        Icons.explain(letter, channel.name() + ", from 0 to " + channel.most());
        setId("channel-" + channel.name().toLowerCase(Locale.ROOT));
        getStyleClass().add("channel-row");
        setHgrow(slider, Priority.ALWAYS);
        setHgrow(number, Priority.NEVER);
        getChildren().addAll(letter, slider, number);
    }

    /** Shows a value, and paints the slider with the colour that each other value would give. */
    void show(double shown, DoubleFunction<Rgba> colorAt) {
        value = shown;
        number.show(List.of(Long.toString(Math.round(shown))));
        slider.mark(shown / channel.most(), 0.5);
        slider.setBackground(Chip.backdrop(Pad.gradient(true, offset -> colorAt.apply(offset * channel.most()))));
    }
}
