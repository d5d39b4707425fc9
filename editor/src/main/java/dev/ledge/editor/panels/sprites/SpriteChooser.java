package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.panels.Selector;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Sprite;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;

/** Lists the sprites that a level can use, with a picture of each: its own and its project's, then the built-in ones. */
final class SpriteChooser extends ComboBox<String> {
    private static final double THUMBNAIL = 24;

    private @Nullable OpenLevel level;
    private final Selector<String> selector;

    SpriteChooser(Consumer<String> onPick) {
        setId("sprite-chooser");
        setAccessibleText("Sprite");

        setVisibleRowCount(14);
        setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String name, boolean empty) {
                super.updateItem(name, empty);
                setText(name);
            }
        });
        // A new factory makes new cells, whose pictures are up to date.
        setOnShowing(event -> setCellFactory(list -> new SpriteCell()));
        selector = Selector.filling(this, onPick);
    }

    static List<String> names(OpenLevel level) {
        SpriteEdits sprites = SpriteEdits.of(level);
        return level.catalog().definitions().sprites().keySet().stream()
                .sorted(Comparator.comparing((String name) -> !sprites.isOwn(name))
                        .thenComparing(String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    void follow(OpenSprite open) {
        level = open.level;
        selector.show(names(open.level), open.name);
    }

    private final class SpriteCell extends ListCell<String> {
        private final Canvas picture = new Canvas(THUMBNAIL, THUMBNAIL);
        private final CanvasPainter painter = new CanvasPainter(picture);

        @Override
        protected void updateItem(@Nullable String name, boolean empty) {
            super.updateItem(name, empty);
            Sprite sprite =
                    name == null || level == null ? null : level.catalog().sprite(name);
            setGraphic(sprite == null ? null : picture);
            setText(name);
            if (name == null || level == null || sprite == null) {
                return;
            }
            setText(SpriteEdits.of(level).isOwn(name) ? name : name + "  (built in)");
            picture.getGraphicsContext2D().clearRect(0, 0, THUMBNAIL, THUMBNAIL);
            Texture sheet = level.assets().sheet(sprite, level.catalog().coloring(name, ""));
            if (sheet != null) {
                Box frame = sprite.frame(0, sheet.width(), sheet.height());
                Vec size = new Vec(frame.width(), frame.height())
                        .times(THUMBNAIL / Math.max(frame.width(), frame.height()));
                Box area = new Box((THUMBNAIL - size.x()) / 2, (THUMBNAIL - size.y()) / 2, size.x(), size.y());
                painter.drawImage(sheet, frame, area, false, false);
            }
        }
    }
}
