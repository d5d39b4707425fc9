package dev.ledge.runtime.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Extension;
import dev.ledge.runtime.model.Extensions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** What every level can use without defining it: Ledge's own definitions, and those of the program's extensions. */
@Internal
public final class BuiltIns {
    /** Under every project's definitions. */
    public static final Definitions DEFINITIONS = readAll();

    private BuiltIns() {}

    /** The catalog of a level that holds all else that it needs, as one from {@code Project.scene} does. */
    public static Catalog catalog(Level scene) {
        return new Catalog(scene.definitions().over(DEFINITIONS), "").following(scene.props());
    }

    private static Definitions readAll() {
        Definitions all = Definitions.NONE;
        for (String name : List.of("built-in.json", "built-in-tiles.json", "built-in-sounds.json")) {
            try (InputStream in = BuiltIns.class.getResourceAsStream(name)) {
                all = parse(name, new String(in.readAllBytes(), UTF_8)).over(all);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        for (Extension extension : Extensions.ALL) {
            all = parse(extension.getClass().getName(), extension.definitions()).over(all);
        }
        return all;
    }

    private static Definitions parse(String name, String text) {
        try {
            return new ModelReader(new Schema(List.of()), JsonFile.parse(Path.of(name), text), "Ledge")
                    .project()
                    .definitions();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
