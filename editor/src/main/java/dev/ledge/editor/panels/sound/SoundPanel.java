package dev.ledge.editor.panels.sound;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.model.Buses;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The sounds, the settings of the one that is picked or of a bus, and the mixer, side by side. */
public final class SoundPanel extends StackPane {
    private final Workspace workspace;
    private final ObservableBooleanValue playing;
    private final Audition audition;
    private final SoundList list;
    private final SettingsView settings;
    private final MixerView mixer;
    private final HBox columns;
    private final Label empty = Icons.placeholder("Open a level to hear and mix its sounds.");
    private @Nullable OpenLevel shown;
    private String picked = "";
    private boolean pickedIsBus;

    /**
     * Makes a panel that plays through a jukebox, and meters whatever else does.
     *
     * @param silenced whether the editor makes no sound
     * @param playing whether a game is being played
     */
    public SoundPanel(
            Workspace workspace,
            Jukebox jukebox,
            SoundHost host,
            BooleanProperty silenced,
            ObservableBooleanValue playing) {
        this.workspace = workspace;
        this.playing = playing;
        setId("sound");
        getStylesheets().add(Nodes.stylesheet(SoundPanel.class, "sound.css"));
        settings = new SettingsView(workspace);
        mixer = new MixerView(workspace, jukebox.mixer(), host, silenced, playing::get, bus -> pick(bus, true));
        audition = new Audition(workspace, jukebox, mixer::wake);
        list = new SoundList(workspace, host, audition, this::showSound);
        columns = new HBox(column(list, 150, 170), column(settings, 220, 270), column(mixer, 210, 300));
        columns.getStyleClass().add("sound-panel");
        columns.setMinSize(0, 0);
        setAlignment(columns, Pos.TOP_LEFT);
        getChildren().addAll(columns, empty);
        workspace.onChange(this::follow);
        playing.addListener((property, was, is) -> {
            audition.stop();
            follow();
        });
        sceneProperty().addListener((property, was, is) -> {
            // With the panel gone, there would be no button to stop a loop with.
            audition.stop();
            follow();
        });
    }

    /** Turns to a sound. */
    public void showSound(String name) {
        pick(name, false);
    }

    /** Stops what the designer is listening to. */
    public void stopListening() {
        audition.stop();
    }

    private void pick(String name, boolean isBus) {
        settings.finish();
        picked = name;
        pickedIsBus = isBus;
        follow();
    }

    private void follow() {
        OpenLevel level = workspace.current().orElse(null);
        if (level != shown) {
            shown = level;
            audition.stop();
        }
        columns.setVisible(level != null);
        empty.setVisible(level == null);
        if (level == null || getScene() == null) {
            return;
        }
        boolean exists = pickedIsBus
                ? Buses.namesIn(level.scene().props()).contains(picked)
                : level.catalog().definitions().sounds().containsKey(picked);
        if (!exists) {
            picked = SoundList.namesIn(level).get(0);
            pickedIsBus = false;
        }
        list.show(level, pickedIsBus ? "" : picked);
        mixer.show(level.scene().props(), pickedIsBus ? picked : "");
        if (pickedIsBus) {
            settings.showBus(level, picked);
        } else {
            settings.showSound(level, picked);
        }
        // In play the game says what the sounds and the buses are.
        if (!playing.get()) {
            audition.follow(level);
        }
        mixer.wake();
    }

    private static Region column(Region region, double narrowest, double usual) {
        region.setMinSize(narrowest, 0);
        region.setPrefSize(usual, 0);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }
}
