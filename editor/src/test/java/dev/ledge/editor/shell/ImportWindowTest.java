package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.geometry.Vec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.event.Event;
import javafx.scene.control.TextArea;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportWindowTest extends WindowTestBase {
    private Path map;

    @BeforeEach
    void writeMap() throws IOException {
        map = Files.writeString(home.resolve("cave.tmx"), """
<map width='20' height='10' tilewidth='32' tileheight='32'><group name='all'><objectgroup>
<object name='a' type='Blob' width='20' height='20'/><object name='b' type='Hero' x='90' y='90'/></objectgroup></group></map>""");
    }

    @Test
    void openedMapBecomesAProjectWithTheMappingChosenInTheDialog() {
        open(map);
        await(() -> shows("#import-dialog"));
        assertThat(read(() ->
                        robot.lookup("#import-notes").queryAs(TextArea.class).getText()))
                .contains("\"all\"");

        robot.interact(() -> robot.lookup("#import-dialog .combo-box")
                .match(row -> row.getAccessibleText().equals("Blob"))
                .query()
                .requestFocus());
        press(KeyCode.DOWN);
        click("#import-accept");
        await(() -> text(".notices").contains("Imported cave.tmx"));

        assertThat(level().file()).contains(home.resolve("projects/cave/levels/cave.json"));
        assertThat(level().catalog().isA("Blob", "platform")).isTrue();
        assertThat(level().catalog().isA("Hero", "player")).isTrue();
    }

    @Test
    void droppedMapIsOfferedAndCancellingWritesNothing() {
        newLevel();
        drop(map);
        await(() -> shows("#import-dialog"));
        press(KeyCode.ESCAPE);

        assertThat(shows("#import-dialog")).isFalse();
        assertThat(home.resolve("projects/cave")).doesNotExist();
    }

    @Test
    void unseenPolygonIsMarkedByItsOutlineAndNotByItsBox() throws IOException {
        open(Files.writeString(map, """
<map width='10' height='10' tilewidth='32' tileheight='32' backgroundcolor='#000000'><objectgroup>
<object x='50' y='50'><polygon points='0,0 200,0 0,200'/></object></objectgroup></map>"""));
        await(() -> shows("#import-dialog"));
        click("#import-accept");
        await(() -> text(".notices").contains("Imported"));

        assertThat(redAt(105, 105)).isGreaterThan(0.15);
        assertThat(redAt(201, 185)).isLessThan(0.1);
    }

    private double redAt(double x, double y) {
        Vec at = view().toSurface(new Vec(x, y));
        return read(() -> robot.lookup("#viewport")
                .query()
                .snapshot(null, null)
                .getPixelReader()
                .getColor((int) at.x(), (int) at.y())
                .getRed());
    }

    @Test
    void isometricMapIsRefusedInANotice() throws IOException {
        open(Files.writeString(map, "<map orientation='isometric' width='1'/>"));

        await(() -> text(".notices").contains("Could not import"));

        assertThat(text(".notices")).contains("only orthogonal maps");
    }

    @Test
    void fileMenuExportsAMapAndOneKeyDoesSoAgain() throws IOException {
        newLevel();
        files.answer(home.resolve("a.json"));
        shortcut(KeyCode.S);
        await(() -> level().file().isPresent());
        place("coin", 100, 100);
        files.answer(home.resolve("out.tmx"));

        click(read(() -> robot.lookup("File").query()));
        click("#export-tmx");
        await(() -> text(".notices").contains("Exported"));

        assertThat(Files.readString(home.resolve("out.tmx"))).contains("type=\"coin\"");
        assertThat(home.resolve("out-images/coin.png")).exists();

        place("crate", 300, 100);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        await(() -> contentOf(home.resolve("out.tmx").toFile(), "UTF-8").contains("type=\"crate\""));
    }

    @Test
    void droppedAtlasBecomesSpritesOfTheOpenLevel() throws IOException {
        newLevel();
        Fixtures.png(home.resolve("pack.png"), 8, 8, 0x808080);
        drop(Files.writeString(home.resolve("pack.json"), "{meta: {}, frames: {owl: {frame: {w: 4, h: 4}}}}"));
        await(() -> text(".notices").contains("Added owl"));
        assertThat(level().catalog().sprite("owl").image().path()).exists();
        assertThat(level().undoLabels()).containsExactly("Add sprite");
    }

    private void drop(Path file) {
        Viewport source = read(() -> robot.lookup("#viewport").queryAs(Viewport.class));
        // Monocle fails at the end of a real drag, so this one only lends its board and never starts.
        source.setOnDragDetected(event -> {
            Dragboard board = source.startDragAndDrop(TransferMode.COPY);
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            Event.fireEvent(
                    stage.getScene(),
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
            board.clear();
        });

        drag(100, 100, 200, 200);
    }
}
