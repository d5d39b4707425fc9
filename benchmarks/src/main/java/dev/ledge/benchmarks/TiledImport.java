package dev.ledge.benchmarks;

import java.io.IOException;
import java.util.List;

/**
 * Sets {@code ledge import} of a map against Tiled's conversion of it to JSON. The arguments are the {@code ledge}
 * launcher and the map.
 */
public final class TiledImport {
    private TiledImport() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String launcher = arguments[0];
        String map = arguments[1];
        try (ScratchFolder scratch = ScratchFolder.create()) {
            AgainstTiled.compare(
                    round -> List.of(launcher, "import", map, "-o", scratch.name("project-" + round)),
                    round -> List.of("tiled", "--export-map", "json", map, scratch.name(round + ".json")));
        }
    }
}
