package dev.ledge.editor.shell.dock;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.shell.dock.Arrangement.Slot;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import software.coley.bentofx.control.Header;
import software.coley.bentofx.dockable.Dockable;
import software.coley.bentofx.layout.container.DockContainerLeaf;

/** A strip of tabs over the selected panel. Only its selection changes; for anything else it is replaced. */
final class TabGroup extends DockContainerLeaf {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");

    /** What a tab needs besides its title, and a strip besides its tabs, in pixels, as in dock.css. */
    private static final double AROUND_TITLE = 31;

    private static final double AROUND_TABS = 50;

    private final DockHost host;
    private final List<String> panels;
    private final boolean folded;
    private final boolean floating;
    private final double[] titleWidths;
    private final Lazy<ContextMenu> menu = new Lazy<>(ContextMenu::new);
    private String selected;

    TabGroup(DockHost host, Slot slot, boolean floating) {
        super(TabChrome.bento(() -> stripButton(host, slot, floating)), "group");
        this.host = host;
        this.floating = floating;
        panels = slot.tabs().panels();
        folded = slot.tabs().collapsed();
        titleWidths = panels.stream()
                .mapToDouble(id -> titleWidth(host.panel(id).title()))
                .toArray();
        selected = slot.tabs().selected();
        getStyleClass().add("dock-group");
        pseudoClassStateChanged(FOLDED, folded);
        collapsedProperty().set(folded);
        setSide(slot.side());
        ClippedPane.clip(this);
        panels.forEach(id -> addTab(host.panel(id)));
        select(selected);
        // BentoFX selects by itself for the arrow keys and for its list of overflowing tabs.
        selectedDockableProperty().addListener((property, old, tab) -> {
            if (tab != null && (folded || !tab.getIdentifier().equals(selected))) {
                host.change(layout -> layout.show(tab.getIdentifier()));
            }
        });
    }

    List<String> panels() {
        return panels;
    }

    boolean isFolded() {
        return folded;
    }

    Header tab(String id) {
        return getHeader(getDockables().get(panels.indexOf(id)));
    }

    boolean fits(Slot slot) {
        return panels.equals(slot.tabs().panels()) && folded == slot.tabs().collapsed() && getSide() == slot.side();
    }

    void select(String id) {
        selected = id;
        Dockable front = folded ? null : getDockables().get(panels.indexOf(id));
        if (front != null && front.getNode() == null) {
            front.setNode(new ClippedPane(host.panel(id).content().get()));
        }
        selectDockable(front);
        fitTitles();
        // A focused tab selects itself, so the Tab key must not stop at the others.
        panels.forEach(each -> tab(each).setFocusTraversable(!folded && each.equals(id)));
        // Nor may the focus stay on one, or it would select itself again when the window is next activated.
        if (getScene() != null
                && getScene().getFocusOwner() instanceof Header focused
                && equals(focused.getDockable().getContainer())) {
            tab(id).requestFocus();
        }
    }

    @Override
    public boolean closeDockable(Dockable dockable) {
        host.change(layout -> layout.close(List.of(dockable.getIdentifier())));
        return true;
    }

    /** Ignored: BentoFX asks for the focus at each selection, which would take the keys away from the level view. */
    @Override
    public void requestFocus() {}

    @Override
    public void resize(double width, double height) {
        super.resize(width, height);
        fitTitles();
    }

    /** The tabs behind have no close button. Where the titles do not all fit, the last of them show only their icons. */
    private void fitTitles() {
        double excess = AROUND_TABS
                + AROUND_TITLE * panels.size()
                + Arrays.stream(titleWidths).sum()
                - (getSide().isVertical() ? getHeight() : getWidth());
        for (int i = panels.size() - 1; i >= 0; i--) {
            String id = panels.get(i);
            if (tab(id).lookup("GridPane > Text") instanceof Text title) {
                title.setVisible(excess <= 0 || id.equals(selected));
                title.setManaged(title.isVisible());
                excess -= title.isVisible() ? 0 : titleWidths[i];
            }
            if (tab(id).lookup(".close-button") instanceof Button close) {
                close.setVisible(id.equals(selected));
                close.setManaged(close.isVisible());
            }
            // BentoFX places the tabs by the sizes that they had, which would leave a gap and cut off the last.
            tab(id).autosize();
            tab(id).layout();
        }
    }

    private static double titleWidth(String title) {
        Text text = new Text(title);
        text.setFont(Font.font(12));
        return text.getLayoutBounds().getWidth();
    }

    private void addTab(DockPanel panel) {
        Dockable dockable = new Dockable(getBento(), panel.id());
        dockable.setTitle(panel.title());
        dockable.setIconFactory(ignored -> new FontIcon(panel.icon()));

        dockable.setClosable(!folded);
        addDockable(dockable);
        Header tab = getHeader(dockable);
        tab.setId("dock-tab-" + panel.id());
        Icons.explain(tab, panel.title());
        new TabDrag(host, panel, this).listenTo(tab);
        tab.setOnContextMenuRequested(event -> {
            menu.get().getItems().setAll(menuItems(panel.id()));
            menu.get().show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    private List<MenuItem> menuItems(String id) {
        MenuItem close = item("Close", Feather.X, layout -> layout.close(List.of(id)));
        if (floating) {
            return List.of(item("Dock", Feather.LOG_IN, layout -> layout.dock(id)), close);
        }
        Drop nearby = new Drop.InNewWindow(
                FloatingWindow.boundsFor(this, localToScreen(Arrangement.STRIP, Arrangement.STRIP)));
        return List.of(
                item("Float", Feather.EXTERNAL_LINK, layout -> layout.move(id, nearby)),
                folded
                        ? item("Expand", Feather.MAXIMIZE_2, layout -> layout.show(id))
                        : item("Collapse", Feather.MINUS, layout -> layout.collapse(id)),
                close);
    }

    private MenuItem item(String text, Ikon icon, UnaryOperator<DockLayout> edit) {
        MenuItem item = new MenuItem(text, new FontIcon(icon));
        item.setOnAction(event -> host.change(edit));
        return item;
    }

    private static Button stripButton(DockHost host, Slot slot, boolean floating) {
        List<String> ids = slot.tabs().panels();
        Button button = new Button();
        if (floating) {
            TabChrome.decorate(button, Feather.LOG_IN, "Dock");
            button.setOnAction(event -> ids.forEach(id -> host.change(layout -> layout.dock(id))));
        } else if (slot.tabs().collapsed()) {
            TabChrome.decorate(button, Feather.MAXIMIZE_2, "Expand");
            button.setOnAction(
                    event -> host.change(layout -> layout.show(slot.tabs().selected())));
        } else {
            TabChrome.decorate(button, Feather.MINUS, "Collapse");
            button.setOnAction(event -> host.change(layout -> layout.collapse(ids.get(0))));
        }
        button.getStyleClass().add("dock-toggle");
        return button;
    }
}
