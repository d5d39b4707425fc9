package dev.ledge.editor.interop.game;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class GameIconTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    private final GameIcon icon = new GameIcon(new Texture(2, 1, new int[] {RED, BLUE}));

    @Test
    void pixelArtIsCentredInAClearSquareWithHardEdges() throws IOException {
        Texture square = Images.decode(icon.png());

        assertThat(List.of(square.argb(127, 64), square.argb(128, 191), square.argb(127, 63), square.argb(128, 192)))
                .containsExactly(RED, BLUE, 0, 0);
    }

    @Test
    void icoTableLeadsToAPictureOfEachSide() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(icon.ico()).order(ByteOrder.LITTLE_ENDIAN);
        List<String> pictures = new ArrayList<>();

        for (int entry = 6; entry < 6 + 16 * file.getShort(4); entry += 16) {
            pictures.add(file.get(entry) + ":" + sideOf(file, file.getInt(entry + 12), file.getInt(entry + 8)));
        }

        assertThat(pictures).containsExactly("16:16", "32:32", "48:48", "0:256");
    }

    @Test
    void icnsPartsFillTheFile() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(icon.icns());
        List<String> parts = new ArrayList<>();

        for (int at = 8; at < file.getInt(4); at += file.getInt(at + 4)) {
            parts.add(new String(file.array(), at, 4, US_ASCII) + ":" + sideOf(file, at + 8, file.getInt(at + 4) - 8));
        }

        assertThat(file.getInt(4)).isEqualTo(file.capacity());
        assertThat(parts).containsExactly("ic07:128", "ic08:256", "ic09:512");
    }

    private static int sideOf(ByteBuffer file, int start, int length) throws IOException {
        return Images.decode(Arrays.copyOfRange(file.array(), start, start + length))
                .width();
    }
}
