package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.Arithmetic;
import dev.ledge.editor.document.timeline.TimelineRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.panels.Dropdown;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Selector;
import dev.ledge.editor.tools.KeyNames;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The row of controls above the sheet. */
final class TimelineBar extends HBox {
    private final TimelineSession session;
    private final ComboBox<TimelineRef> chooser = new Dropdown<>();
    private final TextField frame = new TextField();
    private final List<Runnable> refreshers = new ArrayList<>();

    TimelineBar(TimelineSession session, Sheet sheet, Transport transport, Popups popups, MotionPath path) {
        this.session = session;
        getStyleClass().add("timeline-bar");
        TimelineMenus menus = new TimelineMenus(session);
        HBox rest = new HBox(
                opener("settings", Feather.SETTINGS, "Name, length, looping and what starts it", popups::settings),
                gap(),
                button(
                        "rest",
                        Feather.SQUARE,
                        "Stop, and show the level at rest  (Esc)",
                        transport::rest,
                        session::isPosed),
                button(
                        "previous",
                        Feather.SKIP_BACK,
                        "Previous key  (Ctrl+Left)",
                        () -> transport.toKey(false),
                        () -> true),
                playButton(transport),
                button("next", Feather.SKIP_FORWARD, "Next key  (Ctrl+Right)", () -> transport.toKey(true), () -> true),
                frameField(transport),
                gap(),
                menu("add-track", Feather.PLUS, "Add a track", menus::tracks),
                toggle(
                        "auto-key",
                        Feather.DISC,
                        "Auto-key: every edit sets a key at the playhead",
                        session::autoKeys,
                        session::setAutoKey),
                easingButton(popups),
                opener(
                        "label",
                        Feather.FLAG,
                        "Add a label at the playhead",
                        at -> popups.newLabel(Math.rint(session.frame()), at)),
                spring(),
                toggle("curves", Feather.ACTIVITY, "Edit curves", sheet.showsCurves::get, sheet.showsCurves::set),
                toggle(
                        "onion",
                        Feather.COPY,
                        "Onion skins of the selected objects",
                        path.showsSkins::get,
                        path.showsSkins::set),
                menu(
                        "view",
                        Feather.EYE,
                        "What is shown",
                        () -> List.of(
                                check("Motion Paths", path.showsPaths.get(), path.showsPaths::set),
                                check("Only the Selection's Tracks", sheet.onlySelected.get(), sheet.onlySelected::set),
                                check(
                                        "Pose Other Autoplaying Timelines Too",
                                        session.posesOthers(),
                                        session::setPosesOthers))),
                button("zoom-out", Feather.ZOOM_OUT, "Zoom out  (Ctrl+wheel)", () -> sheet.zoom(1 / 1.5), () -> true),
                button("zoom-in", Feather.ZOOM_IN, "Zoom in  (Ctrl+wheel)", () -> sheet.zoom(1.5), () -> true),
                button("fit", Feather.MAXIMIZE, "Show the whole timeline", sheet::fit, () -> true));
        rest.getStyleClass().add("timeline-controls");
        // A press leaves the keys with the sheet, where Space plays and Delete means keys.
        rest.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> sheet.requestFocus());
        setHgrow(rest, Priority.ALWAYS);
        setUpChooser();
        getChildren()
                .addAll(
                        menu("menu", Feather.FILM, "New, duplicate or delete a timeline", menus::timelines),
                        chooser,
                        rest);
        refreshers.add(() -> {
            setDisable(session.level().isEmpty());
            rest.setDisable(session.timeline().isEmpty());
        });
        session.onChange(this::follow);
        follow();
    }

    private void setUpChooser() {
        chooser.setId("timeline-chooser");
        chooser.setAccessibleText("Timeline");
        chooser.setFocusTraversable(false);
        chooser.setVisibleRowCount(14);
        Selector<TimelineRef> selector = new Selector<>(chooser, session::choose);
        refreshers.add(() -> {
            List<TimelineRef> all = session.level().map(TimelineRef::allIn).orElse(List.of());
            selector.show(all, session.chosen().orElse(null));
            chooser.setDisable(all.isEmpty());
        });
    }

    private void follow() {

        refreshers.forEach(Runnable::run);
    }

    private Node frameField(Transport transport) {
        frame.setId("timeline-frame");
        frame.setAccessibleText("The playhead's frame");
        Icons.explain(frame, "The playhead's frame. Type a number or a label, and press Enter.");
        Runnable show = () -> frame.setText(TrackNames.textOf(Value.of(session.frame())));
        frame.setOnAction(event -> {
            String typed = frame.getText().strip();
            Double label = session.timeline()
                    .map(timeline -> timeline.labels().get(typed))
                    .orElse(null);
            (label == null ? Arithmetic.evaluate(typed, session.frame()) : OptionalDouble.of(label))
                    .stream()
                            .filter(wanted -> wanted >= 0 && wanted < Property.LIMIT)
                            .forEach(transport::goTo);
            show.run();
            frame.selectAll();
        });
        frame.focusedProperty().addListener((property, was, is) -> Platform.runLater(is ? frame::selectAll : show));
        refreshers.add(show);
        return frame;
    }

    private Node playButton(Transport transport) {
        Button play =
                button("play", Feather.PLAY, "Play or pause the timeline  (Space)", transport::toggle, () -> true);
        transport.playing.addListener(
                (property, was, is) -> play.setGraphic(new FontIcon(is ? Feather.PAUSE : Feather.PLAY)));
        return play;
    }

    private Node easingButton(Popups popups) {
        Button easing =
                opener("easing", Feather.TRENDING_UP, "Choose the easing into the selected keys", popups::easing);
        refreshers.add(() -> easing.setDisable(session.selected().isEmpty()));
        return easing;
    }

    private Button button(String id, Ikon icon, String name, Runnable action, BooleanSupplier possible) {
        Button button = Icons.button(icon, KeyNames.local(name), action);
        button.setId("timeline-" + id);
        refreshers.add(() -> button.setDisable(!possible.getAsBoolean()));
        return button;
    }

    /** A button that opens something above itself. */
    private static Button opener(String id, Ikon icon, String name, Consumer<Point2D> open) {
        Button button = Icons.button(icon, name, () -> {});
        button.setId("timeline-" + id);
        button.setOnAction(event -> open.accept(button.localToScreen(0, 0)));
        return button;
    }

    private static Button menu(String id, Ikon icon, String name, Supplier<List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        Button button = Icons.button(icon, name, () -> {});
        button.setId("timeline-" + id);
        button.setOnAction(event -> {
            menu.getItems().setAll(items.get());
            menu.show(button, Side.TOP, 0, 0);
        });
        return button;
    }

    private ToggleButton toggle(String id, Ikon icon, String name, BooleanSupplier on, Consumer<Boolean> set) {
        ToggleButton toggle = new ToggleButton(null, new FontIcon(icon));
        Icons.style(toggle, name);
        toggle.setId("timeline-" + id);
        toggle.setOnAction(event -> set.accept(toggle.isSelected()));
        refreshers.add(() -> toggle.setSelected(on.getAsBoolean()));
        return toggle;
    }

    private static MenuItem check(String text, boolean on, Consumer<Boolean> set) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setSelected(on);
        item.setOnAction(event -> set.accept(item.isSelected()));
        return item;
    }

    private static Node gap() {
        return new Separator(Orientation.VERTICAL);
    }

    private static Node spring() {
        Region spring = new Region();
        setHgrow(spring, Priority.ALWAYS);
        return spring;
    }
}
