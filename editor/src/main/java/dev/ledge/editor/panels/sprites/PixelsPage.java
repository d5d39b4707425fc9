package dev.ledge.editor.panels.sprites;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.PixelEdits;
import dev.ledge.editor.document.PixelFrames;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.PixelRows;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The pixel editor, for a sprite whose picture is rows of indices. */
final class PixelsPage extends Page {
    private static final Property<String> INK = Property.text("color", PropertyType.COLOR)
            .label("Ink")
            .help("The colour of every pixel drawn with this ink. A swatch follows the level's palette.");
    private static final Property<Integer> WIDTH = side("width");
    private static final Property<Integer> HEIGHT = side("height");
    private static final String TOO_LARGE =
            "All frames together can be at most " + PixelRows.LONGEST_SIDE + " pixels high.";

    private final InkBar inks = new InkBar(open, this::finish, this::follow);
    private final Map<PixelTool, ToggleButton> tools = new EnumMap<>(PixelTool.class);
    private final Button removeInk =
            Icons.button("ink-remove", Feather.TRASH_2, "Delete the ink, and its pixels", this::removeInk);
    private final Button copyFrame =
            Icons.button("frame-copy", Feather.COPY, "Add a frame, a copy of this one", this::copyFrame);
    private final Button removeFrame =
            Icons.button("frame-remove", Feather.TRASH_2, "Delete this frame", this::removeFrame);
    private final ValuesForm inkField =
            form("ink", List.of(INK), () -> INK.set(Props.EMPTY, inks.pickedText()), this::setInk);
    private PixelTool tool = PixelTool.PENCIL;

    PixelsPage(OpenSprite open) {
        super(open);
        FlowPane bar = new FlowPane();
        bar.getStyleClass().add("pixel-tools");
        for (PixelTool each : PixelTool.values()) {
            ToggleButton button = new ToggleButton(null, new FontIcon(each.icon));
            Icons.style(button, each.label);
            button.setId("pixel-" + each.name().toLowerCase(Locale.ROOT));
            button.setOnAction(event -> {
                tool = each;
                follow();
            });
            tools.put(each, button);
            bar.getChildren().add(button);
        }
        Button flipOver = Icons.button("pixel-flip-over", Feather.COLUMNS, "Flip the frame over", () -> flip(false));
        flipOver.getGraphic().setRotate(90);
        bar.getChildren()
                .addAll(
                        Icons.button("pixel-flip-across", Feather.COLUMNS, "Flip the frame across", () -> flip(true)),
                        flipOver);
        HBox.setHgrow(inkField, Priority.ALWAYS);
        HBox inkRow = new HBox(inkField, removeInk);
        inkRow.getStyleClass().add("ink-row");
        getChildren()
                .addAll(
                        bar,
                        inks,
                        inkRow,
                        heading("Frames", copyFrame, removeFrame),
                        form("pixels", List.of(WIDTH, HEIGHT), this::frameSize, this::resize));
    }

    @Override
    String hint() {
        return "The right button erases, and Alt picks an ink. The wheel zooms.";
    }

    @Override
    void follow() {
        super.follow();
        inks.follow();
        tools.forEach((each, button) -> button.setSelected(each == tool));
        inkField.setDisable(inks.picked() == PixelRows.CLEAR);
        removeInk.setDisable(inks.picked() == PixelRows.CLEAR);
        copyFrame.setDisable(!holds(open.frameCount() + 1));
        removeFrame.setDisable(open.frameCount() == 1 || !holds(open.frameCount() - 1));
    }

    @Override
    void paint(SheetMarks marks) {
        marks.pixelGrid(open.frameBox());
        marks.outline(open.frameBox(), SheetMarks.FAINT, 1);
    }

    @Override
    Cursor cursor(Press press) {
        return tool == PixelTool.SHIFT ? Cursor.MOVE : Cursor.CROSSHAIR;
    }

    @Override
    @Nullable
    Stroke press(Press press) {
        if (tool == PixelTool.PICK || press.alt()) {
            Vec pixel = pixelAt(press.point());
            int under = frame().at((int) pixel.x(), (int) pixel.y());
            if (under != PixelRows.CLEAR) {
                inks.pick(under);
            }
            return null;
        }
        int ink = press.secondary() ? PixelRows.CLEAR : inks.picked();
        List<Vec> path = new ArrayList<>();
        return drafting(tool == PixelTool.SHIFT ? "Shift pixels" : "Draw pixels", point -> props -> {
            if (path.isEmpty() || !path.get(path.size() - 1).equals(pixelAt(point))) {
                path.add(pixelAt(point));
            }
            PixelEdits frame = frame();
            tool.draw(frame, path, ink);
            return Sprite.PIXELS.set(props, frame.sheet().rows());
        });
    }

    private PixelEdits frame() {
        return new PixelEdits(requireNonNull(open.stated().pixels()), open.frameBox());
    }

    private Vec pixelAt(Vec point) {
        Vec within = point.minus(open.frameBox().topLeft());
        return new Vec(Math.floor(within.x()), Math.floor(within.y()));
    }

    private Props frameSize() {
        return HEIGHT.set(WIDTH.set(Props.EMPTY, (int) open.frameBox().width()), (int)
                open.frameBox().height());
    }

    private boolean holds(int frames) {
        return open.sheet() != null && PixelFrames.fit(WIDTH.get(frameSize()), HEIGHT.get(frameSize()), frames);
    }

    private Optional<String> resize(Property<?> side, Value value) {
        Props size = frameSize().with(side.name(), value);
        if (open.sheet() == null || !PixelFrames.fit(WIDTH.get(size), HEIGHT.get(size), open.frameCount())) {
            return Optional.of(open.sheet() == null ? open.absence() : TOO_LARGE);
        }
        open.edit("Resize sprite", props -> PixelFrames.resize(open.stated(), WIDTH.get(size), HEIGHT.get(size)));
        return Optional.empty();
    }

    private Optional<String> setInk(Property<?> property, Value value) {
        String text = ((Value.Text) value).value();
        if (open.level.catalog().color(text) == null) {
            return Optional.of(
                    text.isEmpty() ? "An ink needs a colour." : "The level's palette has no swatch " + text + ".");
        }
        open.edit("Set ink", props -> PixelFrames.changeInks(props, all -> all.set(inks.picked(), text)));
        return Optional.empty();
    }

    private void removeInk() {
        finish();
        open.edit("Delete ink", props -> PixelFrames.removeInk(open.stated(), inks.picked()));
    }

    private void flip(boolean across) {
        if (open.sheet() != null) {
            open.edit(
                    "Flip pixels",
                    props -> Sprite.PIXELS.set(
                            props, frame().flip(across).sheet().rows()));
        }
    }

    private void copyFrame() {
        open.edit("Add frame", props -> PixelFrames.copyFrame(open.stated(), open.frame()));
        open.showFrame(open.frameCount() - 1);
    }

    private void removeFrame() {
        open.edit("Delete frame", props -> PixelFrames.removeFrame(open.stated(), open.frame()));
    }

    private static Property<Integer> side(String name) {
        return Property.integer(name, 1)
                .unit("px")
                .atLeast(1)
                .atMost(PixelRows.LONGEST_SIDE)
                .help("The " + name + " of every frame. They are cropped or widened at the right and bottom.");
    }
}
