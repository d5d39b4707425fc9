package dev.ledge.editor.interop.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.interop.NewProject;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.importers.Importers;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps that are untidy, broken, too large or ill-meant. */
class HostileMapsTest extends MapTestBase {
    private static final String XML = map(
            "backgroundcolor='#102030'",
            SHEET.replace("</tileset>", """
<tileoffset x='1' y='2'/><tile id='1' type='lava'><objectgroup><object x='0' y='8'><polygon points='0,0 8,-4 8,0'/></object></objectgroup>
<animation><frame tileid='2' duration='100'/></animation></tile>
<wangsets><wangset name='w' type='corner'><wangcolor name='Moss'/><wangtile tileid='0' wangid='0,0,0,1,0,0,0,0'/></wangset></wangsets></tileset>""")
                    + "<group name='g' offsetx='2' opacity='0.5' parallaxx='0.5'>"
                    + layer("name='Höhle'", "1,2,0,0,5,6,7,8")
                    + "<imagelayer name='i'><image source='sheet.png'/></imagelayer></group>"
                    + "<layer name='ground'><data encoding='base64' compression='zlib'><chunk x='0' y='0' width='1' height='1'>eJxjZGBgAAAACAAC</chunk></data></layer>"
                    + objects("""
<object id='1' name='hero' gid='2' x='8' y='8' width='8' height='8' rotation='30'><properties><property name='to' type='object' value='2'/>
<property name='hp' type='int' value='3'/><property name='c' type='color' value='#ff0000'/></properties></object>
<object id='2' type='wall' x='1'><polyline points='0,0 5,5'/></object><object id='3' width='9' height='9'><text pixelsize='8'>hi</text></object>"""));

    private static final String JSON = """
{"width": 4, "height": 2, "tilewidth": 8, "tileheight": 8, "orientation": "orthogonal",
 "tilesets": [{"firstgid": 1, "name": "rock", "image": "sheet.png", "tilewidth": 8, "tileheight": 8}],
 "layers": [{"type": "tilelayer", "name": "Höhle", "opacity": 0.5, "data": [1, 2, 0, 0, 5, 6, 7, 8]},
  {"type": "objectgroup", "name": "walls", "objects": [{"id": 1, "x": 1.5, "polygon": [{"x": 0, "y": 0}, {"x": 4, "y": 4}],
   "properties": [{"name": "a", "type": "class", "value": {"b": 1}}]}, {"id": 2, "gid": 3, "name": "coin", "width": 8}]}]}""";

    private static final String TILESET = XML.substring(XML.indexOf("<tileset"), XML.indexOf("<group"));
    private static final String TEMPLATE =
            "<template><tileset firstgid='1' source='a.tsx'/><object type='coin' gid='2' width='8' height='8'/></template>";
    private static final String SHARING = map(
            "",
            "<tileset firstgid='1' source='a.tsx'/>" + layer("", "1,2,0,0,5,6,7,8")
                    + objects("<object template='a.tx'/>"));

    /** One of each sort of file that the importer reads. */
    private static final List<Map.Entry<String, String>> FILES = List.of(
            Map.entry("a.tmx", XML),
            Map.entry("a.tmx", JSON),
            Map.entry("a.tsx", TILESET),
            Map.entry("a.tx", TEMPLATE),
            Map.entry(
                    "a.world",
                    "{\"maps\": [{\"fileName\": \"a.tmx\", \"x\": 0}], \"patterns\": [{\"regexp\": \"b\"}]}"));

    private static final List<String> ODD_VALUES = List.of(
            "",
            "0",
            "-1",
            "0.0001",
            "1e7",
            "-1e7",
            "4096",
            "4294967295",
            "1e999",
            "NaN",
            "null",
            "[]",
            "{}",
            "true",
            "..",
            "player");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void encodingAndLineEndsChangeNothing(String charset) throws IOException {
        for (String text : List.of(XML, JSON)) {
            Project clean = Importers.read(write("map", text)).project();
            String saved = (charset.equals("UTF-8") ? "\uFEFF" : "") + text.replace("\n", "\r\n");

            assertThat(Importers.read(Files.writeString(folder.resolve("map"), saved, Charset.forName(charset)))
                            .project())
                    .isEqualTo(clean);
        }
    }

    @Test
    void encodingThatXmlDeclaresIsUsed() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.tmx"),
                "<?xml version='1.0' encoding='Shift_JIS'?>" + map("", "<objectgroup name='洞窟'/>"),
                Charset.forName("Shift_JIS"));

        assertThat(importing(file).layers().get(0).name()).isEqualTo("洞窟");
    }

    @Test
    void untidyJsonReadsAsTheCleanOne() throws IOException {
        Project clean = Importers.read(write("a.json", JSON)).project();
        String untidy = "// mine\n"
                + JSON.replace("\"tilewidth\": 8", "TileWidth: \"8\"")
                        .replace("7, 8]", "\"7\", 8, /* end */]")
                        .replace("\"tilelayer\"", "'TileLayer'");

        assertThat(Importers.read(write("a.json", untidy)).project()).isEqualTo(clean);
    }

    @Test
    void tiledsOwnWordsAndClassesAreReadInAnyLetterCase() throws IOException {
        String clean = map(
                "renderorder='left-up'",
                SHEET.replace("name=", "objectalignment='top' tilerendersize='grid' name=")
                        + layer("name='Höhle'", "1,0,0,0,0,0,0,0")
                        + objects("""
<object type='Rock' gid='1' y='9'/><object type='Rock' y='1' width='9' height='9'><text halign='right' valign='top'>a</text></object>"""));
        String shouted = Pattern.compile("(?<==')(orthogonal|left-up|top|grid|csv|index|right|Rock(?=' y))(?=')")
                .matcher(clean)
                .replaceAll(word -> word.group().toUpperCase(Locale.ROOT));

        Project expected = Importers.read(write("a.tmx", clean)).project();

        assertThat(Importers.read(write("a.tmx", shouted)).project()).isEqualTo(expected);
        assertThat(refusal("a.tmx", clean.replace("left-up", "leftup"))).contains("must be one of right-down, ");
    }

    @ParameterizedTest
    @CsvSource({"Ho\u0308hle 2, höhle-2", "पहाड़ी, पहाड़ी", "' ?', layer"})
    void layersIdKeepsTheLettersOfAnyScript(String name, String id) throws IOException {
        assertThat(importing("<objectgroup name='" + name + "'/>")
                        .layers()
                        .get(0)
                        .id())
                .isEqualTo(id);
    }

    @Test
    void classesAndPropertiesThatHaveNoPlaceAreNamed() throws IOException {
        String property = "<properties><property name='a' value='b'/></properties>";

        importing(SHEET.replace("name=", "class='Stone' name=")
                        .replace(
                                "</tileset>",
                                "<tile id='1'><objectgroup><object width='8' height='8'>" + property
                                        + "</object></objectgroup></tile>"
                                        + "<wangsets><wangset name='w'><wangcolor name='Moss'>" + property
                                        + "</wangcolor></wangset></wangsets></tileset>")
                + "<group name='g' class='Room'/>");

        assertThat(notes)
                .contains(
                        "The classes of these tilesets were left out: \"rock\".",
                        "The properties of the collision shapes of these tiles were left out: \"rock 1\".",
                        "The properties of these terrain sets were left out: \"w\".",
                        "The classes and properties of these groups of layers were left out: \"g\".");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ART\\Mein Stein.PNG", "art/../art/mein stein.png", "C:\\Users\\me\\sheet.png"})
    void imageIsFoundDespiteBackslashesLetterCaseAndAnotherComputersFolder(String reference) throws IOException {
        Files.copy(
                folder.resolve("sheet.png"),
                Files.createDirectory(folder.resolve("art")).resolve("mein stein.png"));

        assertThat(picture(importing(SHEET.replace("sheet.png", reference) + layer("", "1,0,0,0,0,0,0,0")))
                        .argb(1, 1))
                .isEqualTo(PIXELS.argb(1, 1));
    }

    @Test
    void nothingIsFetchedAndOnlyImagesAreCopied() throws IOException {
        write("secret.txt", "private");

        importing(SHEET.replace("sheet.png", "https://example.invalid/a.png")
                + "<imagelayer><image source='secret.txt'/></imagelayer>");

        assertThat(notes).contains("Images on a network are never fetched: \"https://example.invalid/a.png\".");
        assertThat(folder.resolve("project-1/assets")).doesNotExist();
        assertThat(refusal("b.tmx", map("", "<tileset firstgid='1' source='//example.invalid/a.tsx'/>")))
                .contains("is on a network");
    }

    @Test
    void noNameLeadsOutOfTheTargetFolder() throws IOException {
        Level level = importing(
                "<tileset firstgid='1' name='../../out'><tile id='0' width='8' height='8'><image source='sheet.png'/></tile></tileset>"
                        + layer("", "1,0,0,0,0,0,0,0"));
        TiledExport.write(level, folder.resolve("export/a.tmx"));
        NewProject.create(folder.resolve("new"), "t", "../../up", level);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("sheet.png", "cave.tmx", "project-1", "export", "new");
        assertThat(folder.resolve("export").toFile().list()).containsExactlyInAnyOrder("a.tmx", "a-images");
    }

    @Test
    void entitiesAreNeverResolvedButAnOldDoctypeIsPassedOver() throws IOException {
        String doctype = "<!DOCTYPE map [<!ENTITY x SYSTEM '"
                + write("secret.txt", "private").toUri() + "'>]>";
        String uses = map("", objects("<object><text>&x;</text></object>"));

        assertThat(refusal("a.tmx", doctype + uses)).contains("a.tmx:1:1: this DOCTYPE declares entities");
        assertThat(refusal("a.tmx", " ".repeat(5000) + doctype + uses))
                .contains("DOCTYPE")
                .doesNotContain("private");
        assertThat(importing(write("a.tmx", "<!DOCTYPE map SYSTEM 'absent.dtd'>" + map("", "")))
                        .bounds()
                        .width())
                .isEqualTo(32);
    }

    @Test
    void faultsAreLocatedAndExplained() throws IOException {
        assertThat(refusal("a.tmx", map("", "").replace("orthogonal", "hexagonal")))
                .contains("a.tmx:1:", "\"hexagonal\". Ledge imports only orthogonal maps");
        assertThat(refusal("a.tmx", map("", SHEET + layer("", "1,2,3"))))
                .contains("a.tmx:2:", "only 3 cells here, where the size of 4 by 2 needs 8");
        assertThat(refusal("a.tmx", map("", objects("<object x='1,5'/>"))))
                .contains("\"x\" is \"1,5\", but must be a number");
        assertThat(refusal("a.tmx", map("", "<tileset firstgid='1' source='gone.tsx'/>")))
                .contains("\"gone.tsx\" is missing");
        assertThat(refusal("a.tsx", SHEET)).contains("import a map that uses it");
        assertThat(refusal("a.tmj", JSON.replace("\"height\": 2", "\"width\": 2")))
                .contains("a.tmj:1:", "the key \"width\" stands twice");
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bomb)) {
            out.write(new byte[1 << 20]);
        }
        String data = "<data encoding='base64' compression='zlib'>"
                + Base64.getEncoder().encodeToString(bomb.toByteArray()) + "</data></layer>";
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("huge.tsx").toFile(), "rw")) {
            huge.setLength(65 << 20);
        }

        assertThat(refusal("a.tmx", map("", "<layer>" + data))).contains("more than 8 cells");
        assertThat(refusal("a.tmx", map("", "<layer width='16000' height='16000'>" + data)))
                .contains("limit of 33,554,432 cells");
        assertThat(refusal("a.tmx", map("", "<group>".repeat(200)))).contains("nested 100 deep");
        assertThat(refusal("a.tmj", "[".repeat(200))).contains("nested more than 100 deep");
        assertThat(refusal("a.tmx", map("", "<group/>".repeat(10_001)))).contains("limit of 10,000 layers");
        assertThat(refusal("a.tmx", map("", "<tileset firstgid='1' source='huge.tsx'/>")))
                .contains("limit of 64 MiB");
        assertThat(refusal("a.tmx", map("", "<group name='" + "a".repeat(1_000_001) + "'/>")))
                .contains("limit of 1,000,000 letters");
        assertThat(refusal(
                        "a.tmx",
                        map("", objects("<object><polygon points='" + "0,0 ".repeat(250_000) + "'/></object>"))))
                .contains("limit of 250,000 objects");
    }

    @Test
    void picturesThatAreAskedForInTurnAreUnpackedAndCountedOnce() throws IOException {
        Intake intake = new Intake(folder.resolve("a.tmx"));
        Node at = Node.at(intake.file(), 1, 1);
        List<ImageFile> images = List.of(intake.make("a", PIXELS), intake.make("b", PIXELS), intake.make("c", PIXELS));
        intake.allowance().spendPixels(Allowance.MOST_PIXELS - 2L * PIXELS.width() * PIXELS.height(), at);

        for (int turn = 0; turn < 4; turn++) {
            assertThat(intake.picture(images.get(turn % 2), at)).isPresent();
        }

        assertThatThrownBy(() -> intake.picture(images.get(2), at)).hasMessageContaining("limit of 268,435,456 pixels");
    }

    @Test
    void tintedBackdropsAreCountedBeforeAnyIsUnpacked() throws IOException {
        // Only the header says that it is large, so unpacking it would find it damaged and count nothing.
        byte[] png = PIXELS.png();
        Files.write(
                folder.resolve("sky.png"),
                ByteBuffer.wrap(png).putInt(16, 4096).putInt(20, 4096).array());
        String backdrop = "<imagelayer tintcolor='#0000%02x'><image source='sky.png'/></imagelayer>";

        assertThat(refusal(
                        "a.tmx",
                        map(
                                "",
                                IntStream.range(0, 20)
                                        .mapToObj(backdrop::formatted)
                                        .collect(Collectors.joining()))))
                .contains("limit of 268,435,456 pixels");
        importing(backdrop.formatted(1));
        assertThat(notes).anyMatch(note -> note.endsWith("recoloured copies: \"sky.png\"."));
    }

    @Test
    void templateCountsAgainForEachObjectThatCopiesIt() throws IOException {
        write("t.tx", "<template><object><text>" + "word ".repeat(200_000) + "</text></object></template>");

        assertThat(refusal("a.tmx", map("", objects("<object template='t.tx'/>".repeat(300)))))
                .contains("limit of 4,000,000 values");
    }

    @Test
    void mutatedMapGivesALocatedErrorOrAValidProject() throws IOException {
        Random dice = new Random(8);
        int valid = 0;
        int rounds = Integer.getInteger("ledge.mutations", 600);
        for (int round = 0; round < rounds; round++) {
            Map.Entry<String, String> victim = FILES.get(round % FILES.size());
            write("a.tmx", SHARING);
            write("a.tsx", TILESET);
            write("a.tx", TEMPLATE);
            String text = victim.getValue();
            for (int edits = dice.nextInt(3); edits >= 0; edits--) {
                text = mutated(text, dice);
            }
            Imported imported;
            try {
                write(victim.getKey(), text);
                imported = Importers.read(folder.resolve(victim.getKey().equals("a.world") ? "a.world" : "a.tmx"));
            } catch (LedgeException refused) {
                assertThat(refused.problems()).as(text).allMatch(problem -> problem.line() > 0);
                continue;
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
            Project project = Mapping.guess(imported).applyTo(imported).result();
            String saved = new SavedForm(Behaviours.SCHEMA)
                    .text(project.scene(project.levels().values().iterator().next()), folder);
            assertThat(new Loader(Behaviours.SCHEMA)
                            .level(JsonFile.parse(folder.resolve("a.json"), saved), null)
                            .problems())
                    .as(text)
                    .noneMatch(Problem::isError);
            valid++;
        }
        assertThat(valid).isBetween(rounds / 10, rounds * 9 / 10);
    }

    private static String mutated(String text, Random dice) {
        int at = dice.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + dice.nextInt(20));
        Matcher value =
                Pattern.compile("(?<==')[^']*|(?<=: )(\"[^\"]*\"|[\\d.]+)").matcher(text);
        return switch (dice.nextInt(6)) {
            case 0 -> text.substring(0, at) + text.substring(end);
            case 1 -> text.substring(0, at) + (char) dice.nextInt(256) + text.substring(at + 1);
            case 2 -> text.substring(0, end) + text.substring(at);
            default ->
                value.find(at)
                        ? text.substring(0, value.start())
                                + ODD_VALUES.get(dice.nextInt(ODD_VALUES.size()))
                                + text.substring(value.end())
                        : text;
        };
    }
}
