package dev.ledge.editor.document.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LevelResizeTest {
    private static final String LEVEL = """
        {"format": "ledge-level", "version": 1, "width": 640, "height": 320, "camera": {"boundsSize": {"x": 300, "y": 0}, "boundsCorner": {"x": 10, "y": 0}},
         "layers": [
          {"id": "far", "type": "image", "sprite": "forest", "anchor": "bottom", "parallax": {"x": 0.5, "y": 0.5}},
          {"id": "near", "type": "image", "sprite": "forest", "anchor": "bottom"},
          {"id": "coarse", "type": "tiles", "tilesets": ["ledge"], "rows": ["", ". . 2,1"]},
          {"id": "fine", "type": "tiles", "cellWidth": 12, "cellHeight": 20, "offset": {"x": 5, "y": -3}, "tilesets": ["ledge"], "rows": ["", "", ". . . 2,1"]},
          {"id": "main", "type": "objects", "objects": [
            {"id": "lift", "kind": "lift", "x": 100, "y": 50, "behaviours": {"path": {"points": [{"x": 64, "y": 0}]}}},
            {"id": "far-coin", "kind": "coin", "x": 600, "y": 50}]}],
         "timelines": [{"id": "t", "tracks": [
           {"target": "lift", "property": "y", "keys": [{"frame": 0, "value": 50}]},
           {"scope": "layer", "target": "fine", "property": "offset.x", "keys": [{"frame": 0, "value": 5}]},
           {"scope": "level", "property": "camera.focus.x", "keys": [{"frame": 0, "value": 200}]}]}]}
        """;

    @Property(seed = "1", tries = 100)
    void everythingMovesTogetherFromAnyAnchor(@ForAll long seed) throws LedgeException {
        Random random = new Random(seed);
        Level before = level();
        Vec size = new Vec(random.nextInt(1, 2000), random.nextInt(1, 2000));
        LevelResize resize = new LevelResize(size, new Vec(random.nextInt(3) / 2.0, random.nextInt(3) / 2.0), false);
        Vec by = resize.shiftIn(before);
        Level after = resize.applyTo(before, BuiltIns.catalog(before));

        assertThat(after.bounds()).isEqualTo(new Box(0, 0, size.x(), size.y()));
        assertThat(by.x())
                .isCloseTo(
                        (size.x() - 640) * resize.anchor().x(),
                        within(resize.anchor().x() == 0.5 ? 16.0 : 0));
        assertThat(by.y())
                .isCloseTo(
                        (size.y() - 320) * resize.anchor().y(),
                        within(resize.anchor().y() == 0.5 ? 16.0 : 0));
        for (int i = 0; i < 2; i++) {
            assertThat(tilesOf(after, i)).isEqualTo(tilesOf(before, i).moved(by));
        }
        assertThat(BuiltIns.catalog(after).box(after.object("lift")).topLeft()).isEqualTo(new Vec(100, 50).plus(by));
        assertThat(after.object("lift").props().child("behaviours"))
                .isEqualTo(before.object("lift").props().child("behaviours"));
        assertThat(after.timelines().get(0).tracks())
                .extracting(track -> Track.VALUE.get(track.keys().get(0)))
                .containsExactly(
                        50 + by.y(),
                        TileLayer.OFFSET.get(after.layer("fine").props()).x(),
                        200 + by.x());
        assertThat(PlayProperties.BOUNDS_CORNER.get(PlayProperties.CAMERA.in(after.props())))
                .isEqualTo(new Vec(10 + by.x(), 0));
        assertThat(after.layer("far")).isEqualTo(before.layer("far"));
        assertThat(ImageLayer.OFFSET.get(after.layer("near").props()).plus(new Vec(0, size.y())))
                .isEqualTo(new Vec(0, 320).plus(by));
    }

    @Test
    void wholeCellsLeaveALayersOffsetAloneAndTheSameSizeChangesNothing() throws LedgeException {
        Level before = level();
        Catalog catalog = BuiltIns.catalog(before);
        assertThat(new LevelResize(new Vec(736, 480), new Vec(1, 1), false)
                        .applyTo(before, catalog)
                        .tileLayers())
                .extracting(TileLayer::props)
                .containsExactly(
                        before.layer("coarse").props(), before.layer("fine").props());
        assertThat(new LevelResize(new Vec(640, 320), new Vec(1, 1), false).applyTo(before, catalog))
                .isEqualTo(before);
    }

    @Test
    void croppingDeletesOnlyWhatIsWhollyOutside() throws LedgeException {
        Level after =
                new LevelResize(new Vec(540, 320), new Vec(1, 0), true).applyTo(level(), BuiltIns.catalog(level()));
        assertThat(after.tileLayers()).allMatch(layer -> layer.grid().isEmpty());
        assertThat(after.objects()).hasSize(2);
        assertThat(new LevelResize(new Vec(110, 320), Vec.ZERO, true)
                        .applyTo(level(), BuiltIns.catalog(level()))
                        .objects())
                .extracting(LevelObject::id)
                .containsExactly("lift");
    }

    @Test
    void groundThatLeavesTheEdgeGetsABorder() throws LedgeException {
        Level narrow = level();
        LevelResize widen = new LevelResize(new Vec(960, 480), Vec.ZERO, false);
        UnaryOperator<Level> paint = level -> TileEdits.paint(
                level,
                BuiltIns.DEFINITIONS,
                level.tileLayers().get(0),
                new Ink.OfTerrain("ledge", "earth"),
                Spot.ORIGIN,
                List.of(new CellArea(15, 7, 5, 3)));
        assertThat(widen.applyTo(paint.apply(narrow), BuiltIns.catalog(narrow)))
                .isEqualTo(paint.apply(widen.applyTo(narrow, BuiltIns.catalog(narrow))));
    }

    @Test
    void tilesAreNeverPushedOffTheirLayer() throws LedgeException {
        Level level = level();
        assertThatThrownBy(() -> new LevelResize(new Vec(1e7, 320), new Vec(1, 0), false)
                        .applyTo(level, BuiltIns.catalog(level)))
                .isInstanceOf(Stroke.Refusal.class)
                .hasMessageContaining("coarse");
    }

    private static Level level() throws LedgeException {
        return new Loader(Behaviours.SCHEMA)
                .level(JsonFile.parse(Path.of("level.json").toAbsolutePath(), LEVEL), null)
                .level();
    }

    private static Box tilesOf(Level level, int index) {
        TileLayer layer = level.tileLayers().get(index);
        return layer.boxOf(layer.grid().bounds());
    }
}
