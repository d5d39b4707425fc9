package dev.ledge.editor.panels.palette;

import dev.ledge.editor.document.Arithmetic;
import dev.ledge.editor.panels.Chip;
import dev.ledge.editor.panels.color.ColorPicker;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.fx.CanvasPainter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.stage.Window;
import javafx.util.converter.IntegerStringConverter;

/** A small dialog of labelled fields, with one button that acts and one that cancels. */
final class Prompt {
    /** The place of its top left corner in the window, in pixels. */
    private static final double FROM_RIGHT = 430;

    private static final double FROM_TOP = 110;

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final GridPane rows = new GridPane();
    private final Label objection = new Label();
    private final ButtonType accept;
    private Runnable onClose = () -> {};

    Prompt(Window owner, String title, String verb) {
        accept = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        dialog.initOwner(owner);
        dialog.setTitle("Palette");
        dialog.setHeaderText(title);
        rows.getStyleClass().add("prompt-rows");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints fields = new ColumnConstraints();
        fields.setHgrow(Priority.ALWAYS);
        rows.getColumnConstraints().addAll(labels, fields);
        objection.getStyleClass().add("property-error");
        DialogPane pane = dialog.getDialogPane();
        pane.getStyleClass().add("palette-prompt");
        pane.getStylesheets().add(ColorPicker.stylesheet());
        pane.getButtonTypes().addAll(accept, ButtonType.CANCEL);
        pane.lookupButton(accept).setId("accept");
        pane.setContent(rows);
    }

    <T extends Control> T field(String label, T control) {
        Label name = new Label(label);
        name.setLabelFor(control);
        control.setId("prompt-" + label.toLowerCase(Locale.ROOT).replace(' ', '-'));
        control.setMaxWidth(Double.MAX_VALUE);
        rows.addRow(rows.getRowCount(), name, control);
        return control;
    }

    /** A field for a name; {@code objectionTo} says why one will not do, and the prompt cannot be accepted with it. */
    TextField name(String initial, Function<String, Optional<String>> objectionTo) {
        TextField field = field("Name", new TextField(initial));
        rows.add(objection, 1, rows.getRowCount());
        field.textProperty().subscribe(text -> object(objectionTo.apply(text.strip())));
        dialog.setOnShown(event -> Platform.runLater(field::requestFocus));
        return field;
    }

    /** A field for a whole number, which holds the last one that was typed within the range. */
    Spinner<Integer> count(String label, int least, int most, int initial) {
        Spinner<Integer> spinner = field(label, new Spinner<>(least, most, initial));
        spinner.setEditable(true);
        spinner.getValueFactory().setConverter(new IntegerStringConverter() {
            @Override
            public Integer fromString(String text) {
                return (int) Math.max(
                        least,
                        Math.min(
                                most,
                                Math.rint(Arithmetic.evaluate(text, spinner.getValue())
                                        .orElse(spinner.getValue()))));
            }
        });
        // The dialog's own button takes Enter before the spinner would.
        dialog.setOnCloseRequest(event -> spinner.commitValue());
        return spinner;
    }

    void say(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.getStyleClass().add("prompt-text");
        label.setMinHeight(Region.USE_PREF_SIZE);
        wide(label);
    }

    /** A band across the prompt, and the way to put colours in it. */
    Consumer<List<Rgba>> band() {
        Region band = wide(new Region());
        band.getStyleClass().add("color-band");
        return colors -> {
            List<Stop> stops = new ArrayList<>();
            for (int i = 0; i < 2 * colors.size(); i++) {
                // Two stops for each colour, at its two edges.
                stops.add(new Stop(Math.ceil(i / 2.0) / colors.size(), CanvasPainter.color(colors.get(i / 2))));
            }
            band.setBackground(Chip.backdrop(new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)));
        };
    }

    <T extends Node> T wide(T node) {
        rows.add(node, 0, rows.getRowCount(), 2, 1);
        return node;
    }

    /** Runs {@code update} now, and again whenever one of the values changes. */
    static void whenever(Runnable update, ObservableValue<?>... values) {
        Stream.of(values).forEach(value -> value.addListener((observable, was, is) -> update.run()));
        update.run();
    }

    /** Sets what is run when the prompt closes, whichever way, and before any action. */
    void onClose(Runnable tidy) {
        onClose = tidy;
    }

    void show(Runnable action) {
        dialog.setOnHidden(event -> {
            onClose.run();
            if (accept.equals(dialog.getResult())) {
                action.run();
            }
        });
        // Over the panels at the right, not over the level, which may be showing what the prompt would do.
        Window owner = dialog.getOwner();
        dialog.setX(owner.getX() + owner.getWidth() - FROM_RIGHT);
        dialog.setY(owner.getY() + FROM_TOP);
        dialog.show();
    }

    private void object(Optional<String> reason) {
        objection.setText(reason.orElse(""));
        dialog.getDialogPane().lookupButton(accept).setDisable(reason.isPresent());
    }
}
