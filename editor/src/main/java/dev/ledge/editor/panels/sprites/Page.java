package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One side of a sprite: some fields, some marks over its sheet, and what the mouse does there. */
abstract class Page extends VBox {
    final OpenSprite open;
    private final Map<ValuesForm, Supplier<Props>> forms = new LinkedHashMap<>();

    /** What a press on the sheet has begun. Points are in the sheet's pixels. */
    interface Stroke {
        void move(Vec point);

        void release();
    }

    /**
     * A press on the sheet.
     *
     * @param reach how near, in the sheet's pixels, counts as on a mark
     * @param secondary whether it is of the right button
     */
    record Press(Vec point, double reach, boolean secondary, boolean shift, boolean alt) {}

    Page(OpenSprite open) {
        this.open = open;
        getStyleClass().add("inspector-form");
    }

    /** What the mouse does on the sheet. */
    abstract String hint();

    abstract void paint(SheetMarks marks);

    /** Null if the press begins nothing. */
    abstract @Nullable Stroke press(Press press);

    /** The cursor for a press that might be made. */
    Cursor cursor(Press press) {
        return Cursor.DEFAULT;
    }

    /** The box around what is shown, in the sheet's pixels. */
    Box shown() {
        return open.frameBox();
    }

    /** Passes on each part of the sheet that is drawn, and where. */
    void forEachPart(BiConsumer<Box, Box> drawing) {
        drawing.accept(shown(), shown());
    }

    /** Brings the fields up to date. */
    void follow() {
        forms.forEach((form, values) -> form.show(values.get(), open.level.catalog()));
    }

    /** Applies whatever is half typed. */
    final void finish() {
        forms.keySet().forEach(ValuesForm::finish);
    }

    /** Fields for some of the properties of one of a sprite's sections. */
    final ValuesForm form(Section section, Property<?>... properties) {
        return form(
                String.join(
                        "-",
                        Stream.concat(Stream.of("sprite"), section.path().stream())
                                .toList()),
                properties.length == 0 ? section.properties() : List.of(properties),
                () -> section.in(open.sprite().props()),
                (property, value) -> open.set(section, property, value));
    }

    final ValuesForm form(
            String prefix, List<Property<?>> properties, Supplier<Props> values, ValuesForm.Setter setter) {
        ValuesForm form = new ValuesForm(prefix, properties, setter);
        forms.put(form, values);
        return form;
    }

    /** A stroke that drafts an edit at each point, and is one undo step. */
    final Stroke drafting(String label, Function<Vec, UnaryOperator<Props>> editAt) {
        return new Stroke() {
            @Override
            public void move(Vec point) {
                open.draft(editAt.apply(point));
            }

            @Override
            public void release() {
                open.commit(label);
            }
        };
    }

    static HBox heading(String text, Node... buttons) {
        Label label = new Label(text);
        label.getStyleClass().add("section-fold");
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        HBox heading = new HBox(label);
        heading.getChildren().addAll(buttons);
        heading.getStyleClass().add("section-header");
        return heading;
    }
}
