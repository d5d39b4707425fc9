package dev.ledge.editor.panels.sound;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.SoundEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.audio.Bus;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Value;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A bus in the mixer: its name, its mute button, and its fader over its meters. */
final class BusStrip extends HBox {
    /** The foot of the fader, which stands for silence. */
    private static final double QUIETEST_DB = -48;

    private static final double LOUDEST_DB = 6;
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    final String name;
    private final Workspace workspace;
    private final ToggleButton mute = new ToggleButton();
    private final Slider fader = new Slider(QUIETEST_DB, LOUDEST_DB, 0);
    private final Label gain = new Label();
    private final Meter left = new Meter();
    private final Meter right = new Meter();
    private boolean showing;
    /** Whether the mouse holds the fader, whose moves are then only shown until it lets go. */
    private boolean held;

    BusStrip(String name, Workspace workspace, Runnable onPick) {
        this.name = name;
        this.workspace = workspace;
        setId("bus-" + name);
        getStyleClass().add("bus-strip");
        Button title = new Button(name);
        title.setMnemonicParsing(false);
        title.getStyleClass().add("bus-name");
        Icons.explain(title, "Show the filters and the delay of “" + name + "”");
        title.setOnAction(event -> onPick.run());
        Icons.style(mute, "Mute " + name);
        mute.setFocusTraversable(true);
        mute.graphicProperty()
                .bind(mute.selectedProperty().map(on -> new FontIcon(on ? Feather.VOLUME_X : Feather.VOLUME_2)));
        mute.setOnAction(
                event -> edit(mute.isSelected() ? "Mute bus" : "Unmute bus", Buses.MUTE, Value.of(mute.isSelected())));
        gain.getStyleClass().add("bus-gain");
        setUpFader();
        VBox levels = new VBox(1, fader, left, right);
        setHgrow(levels, Priority.ALWAYS);
        getChildren().addAll(title, mute, levels, gain);
    }

    void show(Props bus, boolean selected) {
        double volume = Sound.limited(Buses.VOLUME, bus);
        double decibels = 20 * Math.log10(volume);
        showing = true;
        if (!held) {
            fader.setValue(Math.max(QUIETEST_DB, decibels));
        }
        showing = false;
        mute.setSelected(Buses.MUTE.get(bus));
        gain.setText(volume == 0 ? "off" : Names.number(Math.rint(decibels * 2) / 2 + 0.0) + " dB");
        pseudoClassStateChanged(SELECTED, selected);
    }

    /** Moves the meters, and says whether they show anything. */
    boolean meter(Bus bus) {
        left.show(bus.leftPeak());
        right.show(bus.rightPeak());
        return bus.leftPeak() + bus.rightPeak() > 0;
    }

    private void setUpFader() {
        fader.getStyleClass().add(Styles.SMALL);
        fader.setAccessibleText("Volume of " + name + " in decibels");
        Icons.explain(fader, "Double-click for 0 dB");
        fader.setBlockIncrement(1);
        fader.setPrefWidth(60);
        fader.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> held = true);
        fader.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            Value volume = event.getClickCount() == 2 && event.isStillSincePress() ? Value.of(1) : volume();
            boolean moved = event.getClickCount() == 2
                    || workspace.current().map(OpenLevel::isPreviewing).orElse(false);
            held = false;
            if (moved) {
                edit("Set volume of bus", Buses.VOLUME, volume);
            }
        });
        fader.valueProperty().addListener((property, was, is) -> {
            if (held) {
                workspace
                        .current()
                        .ifPresent(level -> level.show(SoundEdits.of(level)
                                .withBus(name, Buses.VOLUME, volume())
                                .project()));
            } else if (!showing) {
                edit("Set volume of bus", Buses.VOLUME, volume());
            }
        });
    }

    /** The fader's place to half a decibel, as a number that reads well in a file. */
    private Value volume() {
        double decibels = Math.rint(fader.getValue() * 2) / 2;
        return Value.of(decibels <= QUIETEST_DB ? 0 : Math.rint(Math.pow(10, decibels / 20) * 1e4) / 1e4);
    }

    private void edit(String label, Property<?> property, Value value) {
        workspace
                .current()
                .ifPresent(level -> SoundEdits.edit(level, label, sounds -> sounds.withBus(name, property, value)));
    }
}
