package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The sprite's name and files, and the grid that cuts it into frames. */
final class FramesPage extends Page {
    private static final Property<String> NAME =
            Property.text("name", PropertyType.TEXT).help("What objects, kinds and backdrops call it.");
    private static final Property<Integer> COLUMNS =
            Property.integer("columns", 1).atLeast(1).help("How many frames lie across. It sets the frame width.");
    private static final Property<Integer> ROWS =
            Property.integer("rows", 1).atLeast(1).help("How many frames lie down. It sets the frame height.");

    FramesPage(OpenSprite open, SpriteCommands commands) {
        super(open);
        getChildren()
                .addAll(
                        form(
                                "sprite",
                                List.of(NAME),
                                () -> NAME.set(Props.EMPTY, open.name),
                                (property, value) -> commands.rename(open, ((Value.Text) value).value())),
                        heading("Grid"),
                        form("sprite", List.of(COLUMNS, ROWS), this::counts, this::divide),
                        form(Sprite.SECTION, Sprite.FRAME_WIDTH, Sprite.FRAME_HEIGHT, Sprite.MARGIN, Sprite.SPACING),
                        heading(
                                "Files",
                                Icons.button(
                                        "sprite-choose-image",
                                        Feather.IMAGE,
                                        "Choose another image…",
                                        () -> commands.chooseImage(open)),
                                Icons.button(
                                        "sprite-choose-mask",
                                        Feather.APERTURE,
                                        "Choose an alpha mask…",
                                        () -> commands.chooseMask(open))),
                        form(Sprite.SECTION, Sprite.IMAGE, Sprite.MASK));
    }

    @Override
    String hint() {
        return "Click a frame to pick it. Shift+drag the first frame's corner to size the grid.";
    }

    @Override
    Box shown() {
        return open.bounds();
    }

    @Override
    void paint(SheetMarks marks) {
        FrameLayout.asInSheet(open).paint(marks, Set.of(open.frame()));
    }

    @Override
    @Nullable
    Stroke press(Press press) {
        if (!press.shift()) {
            FrameLayout.asInSheet(open).frameAt(press.point()).ifPresent(open::showFrame);
            return null;
        }
        Vec corner = open.frames().apply(0).topLeft();
        Box sheet = open.bounds();
        return drafting(
                "Slice sprite",
                point -> props -> Sprite.FRAME_HEIGHT.set(
                        Sprite.FRAME_WIDTH.set(props, side(point.x() - corner.x(), sheet.width())),
                        side(point.y() - corner.y(), sheet.height())));
    }

    private Props counts() {
        Box first = open.frames().apply(0);
        Box last = open.frames().apply(open.frameCount() - 1);
        int spacing = Sprite.SPACING.get(open.sprite().props());
        int columns = (int) Math.round((last.x() - first.x()) / (first.width() + spacing)) + 1;
        return ROWS.set(COLUMNS.set(Props.EMPTY, columns), open.frameCount() / columns);
    }

    private Optional<String> divide(Property<?> axis, Value value) {
        boolean across = axis == COLUMNS;
        Props props = open.stated().props();
        double count = ((Value.Num) value).value();
        double room = (across ? open.bounds().width() : open.bounds().height())
                - 2 * Sprite.MARGIN.get(props)
                - (count - 1) * Sprite.SPACING.get(props);
        return open.sheet() == null || room < count
                ? Optional.of("The picture has no room for so many.")
                : open.set(
                        Sprite.SECTION,
                        across ? Sprite.FRAME_WIDTH : Sprite.FRAME_HEIGHT,
                        Value.of(Math.floor(room / count)));
    }

    private static int side(double dragged, double most) {
        return (int) Math.max(1, Math.min(most, Math.rint(dragged)));
    }
}
