package dev.ledge.editor.panels.palette;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.PaletteEdits;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.SwatchEdits;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Selector;
import dev.ledge.editor.panels.color.Choices;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The top of the panel: which palette it shows, whether the level uses it, and what it does to images. */
final class PaletteHeader extends VBox {
    private final Focus focus;
    private final ComboBox<String> chooser = Choices.box(List.of(), name -> name.isEmpty() ? "No palette" : name);
    private final Button use = new Button();
    private final ComboBox<String> paintedIn = Choices.box(List.of(), name -> name.isEmpty() ? "Off" : "from " + name);
    private final CheckBox exact = new CheckBox("Exact");
    private final Selector<String> shownPalette;
    private final Selector<String> shownSource;
    private final HBox swap;
    private final Hyperlink lacking = new Hyperlink();
    private final Label home = new Label();

    PaletteHeader(Focus focus, PaletteCommands commands) {
        this.focus = focus;
        getStyleClass().add("palette-header");
        chooser.setId("palette-chooser");
        chooser.setAccessibleText("Palette");

        shownPalette = Selector.filling(chooser, focus::turnTo);
        home.getStyleClass().add("palette-home");
        home.setMinWidth(USE_PREF_SIZE);
        Icons.explain(home, "Where the palette is saved. All of a project's levels share the project's palettes.");
        use.setId("use-palette");
        use.setMinWidth(USE_PREF_SIZE);
        Icons.explain(use, "Switch the level to this palette");
        use.setOnAction(event -> commands.use());
        MenuButton menu = Menus.button("palette-menu", "", commands::menu);
        menu.setGraphic(new FontIcon(Feather.MENU));
        menu.getStyleClass().add(Tweaks.NO_ARROW);
        menu.setAccessibleText("Palette commands");
        Icons.explain(menu, "New, night, rename, import, export…");

        Label swapLabel = new Label("Swap images");
        swapLabel.setMinWidth(USE_PREF_SIZE);
        Icons.explain(swapLabel, PaletteSwap.FROM.help());
        paintedIn.setId("swap-from");
        paintedIn.setAccessibleText(PaletteSwap.FROM.label());
        shownSource = Selector.filling(paintedIn, name -> setSwap(PaletteSwap.FROM, name));
        exact.setId("swap-exact");
        exact.setMinWidth(USE_PREF_SIZE);
        Icons.explain(
                exact,
                "Change only the pixels that are exactly a swatch's colour. Otherwise all others follow the swatches near them.");
        exact.setOnAction(event -> setSwap(PaletteSwap.MATCH, exact.isSelected() ? "exact" : "nearest"));
        swap = row(swapLabel, paintedIn, exact);

        lacking.setId("add-lacking");
        lacking.setWrapText(true);
        lacking.setMnemonicParsing(false);
        lacking.setMinHeight(USE_PREF_SIZE);
        lacking.setOnAction(event -> focus.edit(
                "Add swatches",
                palettes -> SwatchEdits.add(palettes, focus.palette(), "", palettes.lackedBy(focus.palette()))));
        Stream.of(swap, lacking, home).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        getChildren().addAll(row(chooser, home, use, menu), swap, lacking);
    }

    void refresh() {
        Palettes palettes = focus.palettes();
        String palette = focus.palette();
        List<String> names = List.copyOf(palettes.all().keySet());
        Props stated = PaletteSwap.SECTION.in(palettes.definition(palette));
        String from = PaletteSwap.FROM.get(stated);
        shownPalette.show(names.isEmpty() ? List.of("") : names, palette);
        shownSource.show(
                Stream.of(Stream.of(""), names.stream().filter(name -> !name.equals(palette)), Stream.of(from))
                        .flatMap(part -> part)
                        .distinct()
                        .toList(),
                from);

        chooser.setDisable(names.isEmpty());
        home.setVisible(!palette.isEmpty() && focus.level().projectFile().isPresent());
        home.setText(palettes.isShared(palette) ? "project" : "level");
        boolean inUse = palette.equals(palettes.inUse());
        use.setText(inUse && !palette.isEmpty() ? "In use" : "Use");
        use.setDisable(inUse || palette.isEmpty());
        swap.setVisible(names.size() > 1 || !from.isEmpty());
        exact.setSelected(PaletteSwap.MATCH.get(stated).equals("exact"));
        exact.setDisable(from.isEmpty());
        List<Swatch> lacked = palettes.lackedBy(palette);
        lacking.setVisible(!lacked.isEmpty());
        lacking.setText(
                lacked.size() == 1
                        ? "Add “" + lacked.get(0).name() + "”, which this level needs"
                        : "Add the " + lacked.size() + " swatches that this level needs");
    }

    private void setSwap(Property<String> property, String value) {
        focus.edit("Set palette swap", palettes -> PaletteEdits.setSwap(palettes, focus.palette(), property, value));
    }

    private static HBox row(Node... nodes) {
        HBox row = new HBox(nodes);
        row.getStyleClass().add("entry-row");
        return row;
    }
}
