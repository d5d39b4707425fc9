package dev.ledge.editor.interop.palette;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.document.Swatch;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.render.ImagePainter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteFilesTest {
    private static final NamedPalette DUSK = new NamedPalette(
            "Dämmerung",
            List.of(
                    new Swatch("sky", new Rgba(0xff0a80ff)),
                    new Swatch("Dark 森 #2", new Rgba(0xff000001)),
                    new Swatch("7 seas", new Rgba(0xff0a80ff))));

    @TempDir
    Path folder;

    @Test
    void readsGimpPalettesOldNewAndWithAlpha() throws IOException {
        NamedPalette palette = read("a.gpl", """
                GIMP Palette
                Name:  Wood land
                Columns: 4
                # A comment
                  0  10 255\tDeep sea

                1\t2\t3\tUntitled
                255 204 170 FFCCAA
                4 5 6 Deep sea
                7 8 9
                """);
        assertThat(palette.name()).isEqualTo("Wood land");
        assertThat(spell(palette))
                .isEqualTo("Deep sea=#000aff color2=#010203 color3=#ffccaa Deep sea2=#040506 color5=#070809");
        assertThat(read("old.gpl", "GIMP Palette\n1 2 3 40 winks").name()).isEqualTo("old");
        assertThat(spell(read("b.gpl", "GIMP Palette\nChannels: RGBA\n1 2 3 64 Mist")))
                .isEqualTo("Mist=#01020340");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a.hex | 0A80ff~#102030~                             | color1=#0a80ff color2=#102030
        a.hex | 10203040                                    | color1=#10203040
        a.txt | 10203040 ; mist~FF0a80ff                    | color1=#20304010 color2=#0a80ff
        a.hex | ; Paint.NET Palette File~10203040           | color1=#20304010
        a.txt | #10203040~0a80ff                            | color1=#10203040 color2=#0a80ff
        a.pal | JASC-PAL~0100~2~10 128 255~16 32 48 64~~    | color1=#0a80ff color2=#10203040
        a.dat | JASC-PAL~0100~1~10 128 255                  | color1=#0a80ff
        """)
    void readsListsOfColoursInAnyEncodingAndLineEnding(String name, String lines, String expected) throws IOException {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                assertThat(spell(read(name, ("\uFEFF" + lines.replace("~", ending)).getBytes(charset))))
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a.gpl | GIMP Palette~~1 256 3 x     | a.gpl:3:3: green is "256". It must be a whole number from 0 to 255.
        a.gpl | GIMP Palette~1 2            | a.gpl:2:4: the colour has no blue.
        a.gpl | GIMP Palette~Channels: CMYK | a.gpl:2:1: the channels are "CMYK".
        a.gpl | 1 2 3                       | a.gpl:1:1: a GIMP palette must start with the line "GIMP Palette".
        a.gpl | GIMP Palette~Name: x        | a.gpl: has no colours in it.
        a.hex | 102030~  10203              | a.hex:2:3: "10203" is not a colour.
        a.txt | Dear diary                  | a.txt:1:1: "Dear diary" is not a colour.
        a.pal | JASC-PAL~0200~1~1 2 3       | a.pal:2:1: the version is "0200".
        a.pal | JASC-PAL~0100~3~1 2 3       | a.pal:3:1: the number of colours is 3, but the file lists 1.
        a.pal | JASC-PAL~0100~1~1 2 3 4 5 6 | a.pal:4:9: there is more here than one colour.
        a.pal | JASC-PAL~0100               | a.pal:2:1: the file ends here
        a.pal | RIFF....PAL data            | a.pal: is a Microsoft RIFF file.
        a.ase | ASEF                        | a.ase: at byte 4, the part that starts here is cut short.
        a.ase | ....à¥                      | a.ase: is an Aseprite sprite
        a.png | 102030                      | a.png: is not a PNG image.
        a.doc | 102030                      | a.doc: is in none of the palette formats
        """)
    void badFileIsRefusedWithPlaceAndCause(String name, String lines, String message) {
        assertThatThrownBy(() -> read(name, lines.replace('~', '\n').getBytes(ISO_8859_1)))
                .isInstanceOf(LedgeException.class)
                .hasMessageContaining(message);
    }

    @Test
    void writesEachFormatAsItsOwnProgramDoes() throws IOException {
        NamedPalette one = new NamedPalette("A", List.of(new Swatch("b", new Rgba(0x80ff0033))));
        assertThat(written(one, "gpl"))
                .asString(UTF_8)
                .isEqualTo("GIMP Palette\nName: A\nColumns: 0\n#\n255   0  51\tb\n");
        assertThat(written(one, "hex")).asString(UTF_8).isEqualTo("ff0033\n");
        assertThat(written(one, "pal")).asString(UTF_8).isEqualTo("JASC-PAL\r\n0100\r\n1\r\n255 0 51\r\n");
        assertThat(written(one, "txt"))
                .asString(UTF_8)
                .isEqualTo(";paint.net Palette File\r\n;Palette Name: A\r\n80FF0033\r\n");
        assertThat(written(one, "ase")).isEqualTo(bytes("""
                41534546 0001 0000 00000003
                c001 00000006 0002 0041 0000
                0001 00000018 0002 0062 0000 52474220 3f800000 00000000 3e4ccccd 0002
                c002 00000000
                """));
    }

    /** The Lab values are those that CSS Color 4 gives for its example colour #7d2329. */
    @Test
    void readsEveryColourModelOfAdobeSwatchesAndSkipsWhatItDoesNotKnow() throws IOException {
        String lab = Stream.of(0.292345f, 39.3825f, 20.0664f)
                .map(value -> HexFormat.of().toHexDigits(Float.floatToIntBits(value)))
                .collect(Collectors.joining());
        NamedPalette palette = read("inks.ase", bytes("""
                41534546 0001 0000 00000004
                0001 0000001c 0002 0063 0000 434d594b 3f800000 00000000 00000000 3f000000 0001
                0777 00000002 abcd
                0001 00000012 0002 0067 0000 47726179 3e4ccccd 0002 ffff
                0001 00000018 0002 006c 0000 4c414220 %s 0000
                """.formatted(lab)));
        assertThat(spell(palette)).isEqualTo("c=#008080 g=#333333 l=#7d2329");
    }

    @Test
    void stripKeepsRepeatsAtAnyEnlargementAndAChartDropsThem() throws IOException {
        int[] cells = {0x00000000, 0xff102030, 0xff102030, 0xffffffff};
        String all = "color1=#00000000 color2=#102030 color3=#102030 color4=#ffffff";
        assertThat(spell(picture(4, 1, (x, y) -> cells[x]))).isEqualTo(all);
        assertThat(spell(picture(32, 8, (x, y) -> cells[x / 8]))).isEqualTo(all);
        assertThat(spell(picture(6, 6, (x, y) -> cells[y / 3 * 2 + x / 3]))).isEqualTo("color1=#102030 color2=#ffffff");
        assertThatThrownBy(() -> picture(20, 20, (x, y) -> 0xff000000 | x << 8 | y))
                .hasMessageContaining("--colors");
    }

    @ParameterizedTest
    @EnumSource
    void whatIsWrittenReadsBackAndWhatIsLostIsSaid(PaletteFormat format) throws IOException {
        Random random = new Random(5);
        Path file = folder.resolve("out." + format.ending());
        for (int size : List.of(1, 2, 17, 96, 300)) {
            List<Rgba> colors = random.ints(size).mapToObj(Rgba::new).toList();
            List<String> notes = PaletteFiles.write(new NamedPalette("p", Swatch.unnamed(colors)), file)
                    .notes();
            assertThat(PaletteFiles.read(file).result().colors())
                    .isEqualTo(colors.stream()
                            .map(color -> format.keepsAlpha() ? color : color.withAlpha(255))
                            .toList());
            assertThat(notes.toString().contains("no transparency")).isNotEqualTo(format.keepsAlpha());
        }
        assertThat(PaletteFiles.write(DUSK, file).notes().isEmpty()).isEqualTo(format.keepsNames());
        assertThat(PaletteFiles.read(file).result().equals(DUSK)).isEqualTo(format.keepsNames());
    }

    @ParameterizedTest
    @EnumSource(names = {"GPL", "TXT"})
    void nameCannotAddLinesToAFile(PaletteFormat format) throws IOException {
        NamedPalette odd = new NamedPalette("a\n1 2 3\nFF000000", List.of(new Swatch("b\r4 5 6", Rgba.WHITE)));
        assertThat(read("odd." + format.ending(), format.encode(odd)).colors()).containsExactly(Rgba.WHITE);
    }

    @ParameterizedTest
    @EnumSource
    void damagedFileIsReadOrRefusedButNeverCrashes(PaletteFormat format) throws IOException {
        Random random = new Random(format.ending().hashCode());
        byte[] whole = format.encode(DUSK);
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int changes = i % 4; changes > 0; changes--) {
                damaged[random.nextInt(damaged.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : whole[random.nextInt(whole.length)]);
            }
            try {
                assertThat(read("bad." + format.ending(), damaged).swatches())
                        .isNotEmpty()
                        .extracting(Swatch::name)
                        .doesNotHaveDuplicates();
            } catch (LedgeException e) {
                assertThat(e.getMessage())
                        .contains("bad." + format.ending() + ":")
                        .doesNotContain("Exception", "null");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    private NamedPalette read(String name, String text) throws IOException {
        return read(name, text.getBytes(UTF_8));
    }

    private NamedPalette read(String name, byte[] content) throws IOException {
        return PaletteFiles.read(Files.write(folder.resolve(name), content)).result();
    }

    private byte[] written(NamedPalette palette, String ending) throws IOException {
        return Files.readAllBytes(
                PaletteFiles.write(palette, folder.resolve("out." + ending)).result());
    }

    private NamedPalette picture(int width, int height, IntBinaryOperator pixel) throws IOException {
        ImagePainter painter = new ImagePainter(width, height);
        IntStream.range(0, width * height)
                .forEach(i -> painter.image().setRGB(i % width, i / width, pixel.applyAsInt(i % width, i / width)));
        return read("picture.png", painter.png());
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
    }

    private static String spell(NamedPalette palette) {
        return palette.swatches().stream()
                .map(swatch -> swatch.name() + "=" + swatch.color())
                .collect(Collectors.joining(" "));
    }
}
