package dev.ledge.editor.shell.dock;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The editor's usual panels, with blank content. */
final class SamplePanels {
    static final List<String> IDS = List.of("outliner", "library", "inspector", "problems", "history");

    private SamplePanels() {}

    static List<DockPanel> all() {
        List<Home> homes = List.of(Home.LEFT_TOP, Home.LEFT_BOTTOM, Home.RIGHT, Home.BOTTOM, Home.BOTTOM);
        return IntStream.range(0, IDS.size())
                .mapToObj(i -> panel(IDS.get(i), homes.get(i)))
                .toList();
    }

    static DockPanel panel(String id, Home home) {
        Region content = new Region();
        content.setId(id);
        return new DockPanel(id, id.toUpperCase(Locale.ROOT), Feather.BOX, content, home);
    }
}
