package dev.ledge.editor.panels.sprites;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.PixelFrames;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.model.PixelRows;
import dev.ledge.runtime.model.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The inks of an indexed sprite, one of which is in hand. */
final class InkBar extends FlowPane {
    private static final double SIDE = 16;

    private final OpenSprite open;
    private final Runnable beforePick;
    private final Runnable afterPick;
    private final MenuButton add = new MenuButton(null, new FontIcon(Feather.PLUS));
    private final List<ToggleButton> wells = new ArrayList<>();
    private List<?> listed = List.of();
    private int picked;

    InkBar(OpenSprite open, Runnable beforePick, Runnable afterPick) {
        this.open = open;
        this.beforePick = beforePick;
        this.afterPick = afterPick;
        getStyleClass().add("inks");
        add.setId("ink-add");
        add.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW, "ink-add");
        add.setAccessibleText("Add an ink");
        Icons.explain(add, "Add an ink: a colour, or a swatch that follows the level's palette");
    }

    /** The index of the ink in hand; {@link PixelRows#CLEAR} if the sprite has no inks. */
    int picked() {
        return Math.min(picked, inks().size() - 1);
    }

    /** The ink in hand as the file states it. */
    String pickedText() {
        return inks().isEmpty() ? "" : inks().get(picked());
    }

    void pick(int index) {
        beforePick.run();
        picked = index;
        afterPick.run();
    }

    void follow() {
        List<Rgba> colors = open.coloring().inks();
        List<?> state = List.of(inks(), colors, open.level.catalog());
        if (!state.equals(listed)) {
            listed = state;
            wells.clear();
            IntStream.range(0, Math.min(colors.size(), inks().size()))
                    .forEach(index -> wells.add(well(index, colors.get(index))));
            add.getItems().setAll(item("New colour", Rgba.WHITE.toString()));
            open.level.catalog().swatchNames().stream()
                    .map(name -> "@" + name)
                    .filter(link -> !inks().contains(link))
                    .forEach(link -> add.getItems().add(item(link, link)));
            add.setDisable(inks().size() >= PixelRows.LETTERS.length());
            getChildren().setAll(wells);
            getChildren().add(add);
        }
        for (int i = 0; i < wells.size(); i++) {
            wells.get(i).setSelected(i == picked());
        }
    }

    private List<String> inks() {
        return Sprite.COLORS.get(open.stated().props()).stream()
                .limit(PixelRows.LETTERS.length())
                .toList();
    }

    private ToggleButton well(int index, Rgba color) {
        ToggleButton well = new ToggleButton(null, chip(color));
        well.setId("ink-" + index);
        well.getStyleClass().setAll("ink");
        well.setAccessibleText("Ink " + inks().get(index));
        Icons.explain(well, PixelRows.LETTERS.charAt(index) + ": " + inks().get(index));
        well.setOnAction(event -> pick(index));
        return well;
    }

    private MenuItem item(String label, String ink) {
        MenuItem item =
                new MenuItem(label, chip(requireNonNullElse(open.level.catalog().color(ink), Rgba.WHITE)));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> {
            open.edit("Add ink", props -> PixelFrames.changeInks(props, inks -> inks.add(ink)));
            pick(inks().size() - 1);
        });
        return item;
    }

    private static Rectangle chip(Rgba color) {
        return new Rectangle(SIDE, SIDE, CanvasPainter.color(color));
    }
}
