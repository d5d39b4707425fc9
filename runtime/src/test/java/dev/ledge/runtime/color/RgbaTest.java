package dev.ledge.runtime.color;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RgbaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '#87CEEB'                | #87ceeb
        '#f80'                   | #ff8800
        '#f808'                  | #ff880088
        '#11223344'              | #11223344
        RebeccaPurple            | #663399
        transparent              | #00000000
        rgb(255, 128, 0)         | #ff8000
        rgba(0, 0, 255, 0.5)     | #0000ff80
        rgb(100% 0% 50% / 25%)   | #ff008040
        rgb(300, -4, 0)          | #ff0000
        hsl(120, 100%, 25%)      | #008000
        hsl(-60deg 100% 50%)     | #ff00ff
        hsl(210, 50%, 40%)       | #336699
        """)
    void readsCssColours(String css, String hex) {
        assertThat(Rgba.parse(css).orElseThrow()).hasToString(hex);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#12", "#12345", "#ggg", "skyblu", "rgb(1, 2)", "rgb(1, 2, 3", "@sky"})
    void refusesOtherText(String text) {
        assertThat(Rgba.parse(text)).isEmpty();
    }

    @Property(seed = "1", tries = 200)
    void printedColourReadsBack(@ForAll int argb) {
        assertThat(Rgba.parse(new Rgba(argb).toString())).contains(new Rgba(argb));
    }
}
