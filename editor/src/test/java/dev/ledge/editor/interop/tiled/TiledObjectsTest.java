package dev.ledge.editor.interop.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.TileBodies;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CustomValues;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.ShapeProperties;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TiledObjectsTest extends MapTestBase {
    @Test
    void everyShapeKeepsItsPlace() throws IOException {
        Level level = importing(objects("""
<object name='box' x='10' y='20' width='30' height='4' rotation='90'/>
<object name='tilted' x='0' y='0' width='8' height='8' rotation='45'/>
<object name='oval' x='1' y='2' width='3' height='4'><ellipse/></object>
<object name='dot' x='10' y='10'><point/></object>
<object name='tri' x='10' y='10' rotation='180'><polygon points='0,0 4,0 0,-6'/></object>
<object name='wire' x='10' y='10'><polyline points='0,0 -4,0'/></object>
<object name='note' width='50' height='20'><text color='#80ff0000' halign='center' bold='1' pixelsize='9'>a &lt; b</text></object>"""));

        assertThat(box(level, "box")).isEqualTo(new Box(6, 20, 4, 30));
        assertThat(box(level, "tilted")).isEqualTo(new Box(-4, 1.6569, 8, 8));
        assertThat(ShapeProperties.shapeOf(resolved(level, "oval"))).isEqualTo("ellipse");
        assertThat(box(level, "dot").centre()).isEqualTo(new Vec(10, 10));
        assertThat(box(level, "tri")).isEqualTo(new Box(6, 10, 4, 6));
        assertThat(ShapeProperties.POINTS.get(resolved(level, "tri")))
                .containsExactly(new Vec(4, 0), new Vec(0, 0), new Vec(4, 6));
        assertThat(box(level, "wire")).isEqualTo(new Box(6, 9.5, 4, 1));
        assertThat(Drawing.formOf(resolved(level, "note"))).isEqualTo(new Drawing.Words("a < b", "sans", 9, "centre"));
        assertThat(ObjectProperties.FILL.get(resolved(level, "note"))).isEqualTo("#ff000080");
        assertThat(notes).anyMatch(note -> note.endsWith("lost their style: \"note\"."));
    }

    @Test
    void tileObjectLooksLikeTheSameTileInALayerUnderEveryFlip() throws IOException {
        for (int flips = 0; flips < 8; flips++) {
            String gid = Integer.toUnsignedString(flips << 29 | 6);
            Texture cell = picture(importing(SHEET + layer("", "0," + gid + ",0,0,0,0,0,0")));

            assertThat(difference(cell, picture(importing(SHEET + objects("<object x='8' y='8' gid='" + gid + "'/>")))))
                    .as(gid)
                    .isZero();
        }
    }

    @Test
    void tileObjectIsFlippedAndThenTurnedAroundItsAlignment() throws IOException {
        Level level = importing(SHEET.replace("name=", "objectalignment='topleft' name=")
                + objects("<object name='a' x='8' y='0' rotation='90' gid='2147483649'/>"));

        assertThat(box(level, "a")).isEqualTo(new Box(0, 0, 8, 8));
        assertThat(picture(level).argb(7, 0)).isEqualTo(PIXELS.argb(7, 0));
        assertThat(picture(level).argb(7, 7)).isEqualTo(PIXELS.argb(0, 0));
    }

    @Test
    void objectsLowerDownAreInFrontUnlessTheLayerSaysOtherwise() throws IOException {
        String two = "<object name='low' y='9'/><object name='high' y='1'/>";

        assertThat(importing("<objectgroup>" + two + "</objectgroup>").objects().map(LevelObject::id))
                .containsExactly("high", "low");
        assertThat(importing(objects(two)).objects().map(LevelObject::id)).containsExactly("low", "high");
    }

    @Test
    void objectOverridesItsTemplateWhichOverridesItsTile() throws IOException {
        write(
                "rock.tsx",
                SHEET.replace(
                        "</tileset>",
                        "<tile id='1' class='Urn'><properties><property name='a' value='tile'/><property name='b' value='tile'/></properties></tile></tileset>"));
        write("t/urn.tj", """
{"type": "template", "tileset": {"firstgid": 1, "source": "../rock.tsx"}, "object": {"gid": 2, "width": 16, "height": 16,
 "properties": [{"name": "b", "value": "template"}, {"name": "c", "value": "template"}]}}""");
        Level level = importing("<tileset firstgid='50' source='rock.tsx'/>" + objects("""
<object name='one' template='t/urn.tj' y='16' width='4'><properties><property name='c' value='own'/></properties></object>
<object name='two' template='t/urn.tj' y='16'/>"""));

        assertThat(level.object("one").kind()).isEqualTo("Urn");
        assertThat(box(level, "one")).isEqualTo(new Box(0, 0, 4, 16));
        assertThat(ObjectProperties.FRAME.get(level.definitions().kinds().get("Urn")))
                .isEqualTo(1);
        assertThat(Stream.of("a", "b", "c").map(custom(level, "one")::text)).containsExactly("tile", "template", "own");
        assertThat(level.definitions().tilesets()).hasSize(1);
    }

    @Test
    void kindShowsItsFirstPictureOnlyIfAllItsObjectsHaveOne() throws IOException {
        Level level = importing(
                SHEET
                        + objects(
                                "<object type='urn' gid='2'/><object name='b' type='urn' gid='1'/><object type='mixed' gid='2'/><object type='mixed'/>"));

        assertThat(ObjectProperties.FRAME.get(level.definitions().kinds().get("urn")))
                .isEqualTo(1);
        assertThat(ObjectProperties.FRAME.get(resolved(level, "b"))).isZero();
        assertThat(ObjectProperties.SPRITE.get(level.definitions().kinds().get("mixed")))
                .isEmpty();
    }

    @Test
    void propertiesKeepTheirTypes() throws IOException {
        CustomValues values = custom(importing(objects("""
<object id='1' name='lever'><properties>
<property name='hp' type='int' value='3'/><property name='pace' type='float' value='1.5'/><property name='on' type='bool' value='true'/>
<property name='glow' type='color' value='#80102030'/><property name='script' type='file' value='a\\b.lua'/>
<property name='opens' type='object' value='7'/><property name='says'>one\ntwo</property><property name='seed' type='int' value='2000000000'/>
<property name='stats' type='class' propertytype='Stats'><properties><property name='luck' type='int' value='2'/></properties></property>
<property name='steps' type='list'><item type='int' value='4'/><item type='int' value='5'/></property>
</properties></object><object id='7' name='lever'/>""")), "lever");

        assertThat(values.integer("hp")).isEqualTo(3);
        assertThat(values.number("pace")).isEqualTo(1.5);
        assertThat(values.flag("on")).isTrue();
        assertThat(values.color("glow")).contains(new Rgba(0x80102030));
        assertThat(Stream.of("script", "opens", "says", "seed").map(values::text))
                .containsExactly("a/b.lua", "lever-2", "one\ntwo", "2000000000");
        assertThat(values.integer("stats.luck")).isEqualTo(2);
        assertThat(values.numbers("steps")).containsExactly(4.0, 5.0);
    }

    @Test
    void jsonFromBeforeVersionOnePointTwoIsRead() throws IOException {
        Level level = importing(write("old.json", """
{"width": 4, "height": 2, "tilewidth": 8, "tileheight": 8,
 "tilesets": [{"firstgid": 1, "name": "rock", "image": "sheet.png", "tilewidth": 8, "tileheight": 8, "tileproperties": {"1": {"collides": true}}}],
 "layers": [{"type": "tilelayer", "name": "world", "data": [1, 2, 0, 0, 0, 0, 0, 0]},
  {"type": "objectgroup", "objects": [{"name": "a", "properties": {"hp": 3}, "propertytypes": {"hp": "int"}}]}]}"""));

        assertThat(custom(level, "a").integer("hp")).isEqualTo(3);
        assertThat(TileBodies.of(level.tileLayers().get(0), level.definitions()))
                .extracting(body -> ObjectProperties.box(body.props()))
                .containsExactly(new Box(8, 0, 8, 8));
    }

    private static CustomValues custom(Level level, String id) {
        return new CustomValues(id, resolved(level, id), BuiltIns.catalog(level));
    }
}
