package dev.ledge.runtime.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The kinds, sprites and tilesets that every level can use without defining them. */
public final class BuiltIns {
    /** Under every project's definitions. */
    public static final Definitions DEFINITIONS =
            read("built-in-sounds.json").over(read("built-in-tiles.json")).over(read("built-in.json"));

    private BuiltIns() {}

    /** The catalog of a level that holds all else that it needs, as one from {@link Project#scene} does. */
    public static Catalog catalog(Level scene) {
        return new Catalog(scene.definitions().over(DEFINITIONS), "").following(scene.props());
    }

    private static Definitions read(String name) {
        try (InputStream in = BuiltIns.class.getResourceAsStream(name)) {
            JsonFile file = JsonFile.parse(Path.of(name), new String(in.readAllBytes(), UTF_8));
            return new ModelReader(new Schema(List.of()), file, "Ledge")
                    .project()
                    .definitions();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
