package dev.ledge.editor.panels.sound;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.SoundEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.audio.Mixer;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buses, each with its fader and meters. The meters run only while it is in a window and there is sound. */
final class MixerView extends BorderPane {
    private final Workspace workspace;
    private final Mixer mixer;
    private final SoundHost host;
    private final Consumer<String> onPick;
    private final VBox rows = new VBox();
    private final Button rename = Icons.button(Feather.EDIT_2, "Rename the bus", () -> withLevel(this::rename));
    private final Button remove = Icons.button(Feather.TRASH_2, "Remove the bus", () -> withLevel(this::remove));
    private final Label voices = new Label();
    private final BooleanSupplier playing;
    private final AnimationTimer meters = new AnimationTimer() {
        @Override
        public void handle(long now) {
            if (!meter() || getScene() == null) {
                stop();
            }
        }
    };
    private List<BusStrip> strips = List.of();
    private String picked = "";

    MixerView(
            Workspace workspace,
            Mixer mixer,
            SoundHost host,
            BooleanProperty silenced,
            BooleanSupplier playing,
            Consumer<String> onPick) {
        this.workspace = workspace;
        this.mixer = mixer;
        this.host = host;
        this.playing = playing;
        this.onPick = onPick;
        getStyleClass().add("mixer");
        ScrollPane scroller = new ScrollPane(rows);
        scroller.setFitToWidth(true);
        setCenter(scroller);
        Button add = Icons.button("add-bus", Feather.PLUS, "Add a bus", () -> withLevel(this::add));
        rename.setId("rename-bus");
        remove.setId("remove-bus");
        ToggleButton silence = new ToggleButton(null, new FontIcon(Feather.BELL_OFF));
        Icons.style(silence, "Silence the editor. The game that you ship is not changed");
        silence.selectedProperty().bindBidirectional(silenced);
        Stream.of(add, rename, remove, silence).forEach(button -> button.setFocusTraversable(true));
        voices.getStyleClass().add("sound-note");
        voices.setMaxWidth(Double.MAX_VALUE);
        voices.setAlignment(Pos.CENTER_RIGHT);
        HBox.setHgrow(voices, Priority.ALWAYS);
        HBox bar = new HBox(add, rename, remove, voices, silence);
        bar.getStyleClass().add("panel-bar");
        setBottom(bar);
    }

    /** Shows the buses of a level's own properties, with one of them picked unless the name is empty. */
    void show(Props top, String bus) {
        picked = bus;
        List<String> names = Buses.namesIn(top);
        if (!names.equals(strips.stream().map(strip -> strip.name).toList())) {
            strips = names.stream()
                    .map(name -> new BusStrip(name, workspace, () -> onPick.accept(name)))
                    .toList();
            rows.getChildren().setAll(strips);
        }
        strips.forEach(strip -> strip.show(top.child(Buses.KEY).child(strip.name), strip.name.equals(bus)));
        rename.setDisable(bus.isEmpty() || Buses.STANDARD.contains(bus));
        remove.setDisable(rename.isDisable());
    }

    /** Sets the meters going, until all is quiet again. */
    void wake() {
        meters.start();
    }

    private boolean meter() {
        boolean moving = false;
        for (BusStrip strip : strips) {
            moving |= strip.meter(mixer.bus(strip.name));
        }
        int count = mixer.voiceCount();
        voices.setText(count == 0 ? "" : count == 1 ? "1 voice" : count + " voices");
        return moving || count > 0 || playing.getAsBoolean();
    }

    private void add(OpenLevel level) {
        host.askName("What is the new bus called?", "Add", "", name -> objection(SoundEdits.of(level), name), name -> {
            SoundEdits.edit(level, "Add bus", sounds -> sounds.withBus(name));
            onPick.accept(name);
        });
    }

    private void rename(OpenLevel level) {
        String from = picked;
        host.askName(
                "Rename the bus “" + from + "”",
                "Rename",
                from,
                name -> objection(SoundEdits.of(level), name),
                to -> host.editEverywhere(
                        level,
                        "Rename bus",
                        all -> objection(all, to),
                        all -> all.withBusRenamed(from, to),
                        () -> onPick.accept(to)));
    }

    private void remove(OpenLevel level) {
        String name = picked;
        host.editEverywhere(
                level, "Remove bus", all -> Optional.empty(), all -> all.withBusRenamed(name, ""), () -> {});
    }

    private static Optional<String> objection(SoundEdits sounds, String name) {
        boolean taken = sounds.buses().contains(name)
                || sounds.project().levels().values().stream()
                        .anyMatch(level -> level.props().child(Buses.KEY).has(name));
        return name.isBlank()
                ? Optional.of("A name cannot be empty.")
                : taken ? Optional.of("There is a bus called “" + name + "” already.") : Optional.empty();
    }

    private void withLevel(Consumer<OpenLevel> action) {
        workspace.current().ifPresent(action);
    }
}
