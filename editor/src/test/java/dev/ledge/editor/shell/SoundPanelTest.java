package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.Clipping;
import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.interop.Waves;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class SoundPanelTest extends WindowTestBase {
    private Path openProject() throws IOException {
        Path project = home.resolve("game");
        Fixtures.write(
                project.resolve("ledge.json"),
                "{'format': 'ledge-project', 'sounds': {'drone': {'noise': 'pink', 'loop': true, 'bus': 'hall'}}, 'buses': {'hall': {}}}");
        Fixtures.write(
                project.resolve("levels/b.json"),
                Fixtures.level(
                        "'audio': {'music': 'drone'}, 'rules': {'r': {'when': {'type': 'start'}, 'do': [{'type': 'setBus', 'bus': 'hall', 'value': 0}]}},"));
        open(Fixtures.write(project.resolve("levels/a.json"), Fixtures.level("'name': 'A',")));
        showPanel();
        return project;
    }

    private void showPanel() {
        click("Sound");
        await(() -> shows("#sound-list"));
    }

    private Map<String, Sound> sounds() {
        return read(() -> level().catalog().definitions().sounds());
    }

    private Props bus(String name) {
        return read(() -> level().scene().props().child(Buses.KEY).child(name));
    }

    private void choose(String button, String item) {
        click(button);
        click(item);
    }

    private void type(String query, String text) {
        robot.interact(() -> robot.lookup(query + " .text-field").query().requestFocus());
        settle();
        enter(text);
    }

    private void name(String name) {
        await(() -> shows("#name-field"));
        robot.interact(() -> robot.lookup("#name-field").queryTextInputControl().setText(name));
        click("#accept");
    }

    private boolean meterMoves(String bus) {
        return robot.lookup("#bus-" + bus + " .meter-bar").queryAs(Region.class).getWidth() > 0;
    }

    @Test
    void fileIsCopiedInHeardOnItsMeterAndUndone() throws IOException {
        Path project = openProject();
        files.answer(Waves.tone(home.resolve("downloads/bell.wav"), 500));
        choose("#add-sound", "From Files…");
        await(() -> level().catalog().definitions().sounds().containsKey("bell"));
        assertThat(Sound.FILE.get(sounds().get("bell").props())).isEqualTo("assets/sounds/bell.wav");
        assertThat(project.resolve("assets/sounds/bell.wav"))
                .hasSameBinaryContentAs(home.resolve("downloads/bell.wav"));

        click("#audition");
        await(() -> meterMoves("effects") && meterMoves("master"));
        assertThat(read(() -> meterMoves("music"))).isFalse();
        shortcut(KeyCode.Z);
        assertThat(sounds()).doesNotContainKey("bell");
    }

    @Test
    void fileThatIsNoSoundIsRefusedWithItsCause() throws IOException {
        openProject();
        files.answer(Files.writeString(home.resolve("song.mp3"), "words"));
        choose("#add-sound", "From Files…");
        await(() -> shows(".notice-body"));
        assertThat(text(".notice-body")).contains("song.mp3", "is not a WAV, Ogg Vorbis or MP3 file");
        assertThat(level().undoLabels()).isEmpty();
    }

    @Test
    void notesAreTypedAndAWrongWordIsRefused() {
        newLevel();
        showPanel();
        choose("#add-sound", "From Notes");
        type("#sound-setting-notes", "sine A4 -, C3");
        type("#sound-setting-notes", "H4");
        assertThat(text("#sound-setting-notes .property-error")).contains("\"H4\"");
        assertThat(Sound.NOTES.get(sounds().get("tune").props())).containsExactly("sine A4 -", "C3");
    }

    @Test
    void builtInSoundIsChangedForTheProjectAndReset() {
        newLevel();
        showPanel();
        type("#sound-setting-volume", "0.25");
        assertThat(Sound.VOLUME.get(
                        level().level().definitions().sounds().get("blast").props()))
                .isEqualTo(0.25);
        click("#delete-sound");
        assertThat(sounds()).isEqualTo(BuiltIns.DEFINITIONS.sounds());
    }

    @Test
    void faderDragIsOneStepAndMuteAndFiltersAreSavedWithTheProject() throws IOException {
        Path project = openProject();
        Point2D thumb = middle(robot.lookup("#bus-music .thumb").query());
        drag(thumb, thumb.add(-40, 0), MouseButton.PRIMARY);
        assertThat(level().undoLabels()).containsExactly("Set volume of bus");
        assertThat(Buses.VOLUME.get(bus("music"))).isBetween(0.01, 0.9);
        shortcut(KeyCode.Z);
        assertThat(read(() ->
                        robot.lookup("#bus-music .slider").queryAs(Slider.class).getValue()))
                .isZero();

        click("#bus-effects .toggle-button");
        click("#bus-effects .bus-name");
        type("#bus-setting-lowPass", "800");
        shortcut(KeyCode.S);
        await(() -> !level().isModified());
        assertThat(project.resolve("ledge.json")).content().contains("\"effects\": {\"mute\": true, \"lowPass\": 800}");
    }

    @Test
    void renamingASoundOrABusReachesLevelsThatAreNotOpen() throws IOException {
        openProject();
        click("#rename-sound");
        name("wash");
        await(() -> level().catalog().definitions().sounds().containsKey("wash"));
        click("#bus-hall .bus-name");
        click("#rename-bus");
        name("cave");
        await(() -> shows("#bus-cave"));
        assertThat(Sound.BUS.get(sounds().get("wash").props())).isEqualTo("cave");
        assertThat(level().project().levels().values())
                .extracting(other -> JsonText.line(other.props()))
                .anySatisfy(text -> assertThat(text).contains("\"music\": \"wash\"", "\"bus\": \"cave\""));

        click("#remove-bus");
        await(() -> !shows("#bus-cave"));
        assertThat(sounds().get("wash").props().has("bus")).isFalse();
    }

    @Test
    void emitterIsPlacedItsRangeDraggedAndItIsHeardInPlayUntilThatStops() throws IOException {
        openProject();
        choose("#use-sound", "Place an Emitter");
        LevelObject emitter = selected().get(0);
        Vec centre = box(emitter).centre();
        drag(centre.x() - 64, centre.y(), centre.x() - 128, centre.y());
        Props settings = AudioProperties.EMITTER.in(selected().get(0).props());
        assertThat(AudioProperties.SOUND.get(settings)).isEqualTo("drone");
        assertThat(AudioProperties.NEAR.get(settings)).isEqualTo(128);

        press(KeyCode.F5);
        await(() -> shows("#bus-hall") && meterMoves("hall"));
        press(KeyCode.F5);
        await(() -> !robot.lookup("1 voice").tryQuery().isPresent());
    }

    @Test
    void pastedEmitterBringsItsSoundAlong() throws IOException {
        openProject();
        choose("#use-sound", "Place an Emitter");
        Clipping copied =
                read(() -> Clipping.of(level().scene(), level().selection().objects()));
        open(Fixtures.write(home.resolve("alone.json"), Fixtures.level("")));
        robot.interact(() -> Clipping.parse(copied.text()).orElseThrow().pasteInPlace(level()));
        assertThat(level().level().definitions().sounds()).containsOnlyKeys("drone");
    }
}
