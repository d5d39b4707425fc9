package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The files that maps share, each read once: tilesets and templates. */
final class Shelf {
    private final Draft draft;
    private final Intake intake;
    private final Map<Path, Node> files = new HashMap<>();
    private final Map<Path, TiledTileset> external = new HashMap<>();
    private final List<TiledTileset> tilesets = new ArrayList<>();
    private final Map<List<Object>, Node> templates = new HashMap<>();

    Shelf(Draft draft) {
        this.draft = draft;
        intake = draft.intake();
    }

    /** A file in XML or in JSON, whatever its ending. */
    static Node parse(Path file, Intake intake) throws LedgeException {
        String text = intake.text(file);
        return text.stripLeading().startsWith("<") ? TmxReader.read(file, text, intake) : intake.json(file, text);
    }

    Node read(Path file) throws LedgeException {
        Node top = files.get(file);
        if (top == null) {
            top = parse(file, intake);
            files.put(file, top);
        }
        return top;
    }

    /** The top of the template file that a value names. */
    Node template(Node reference) throws LedgeException {
        List<Object> key = List.of(reference.file(), reference.text(""));
        Node template = templates.get(key);
        if (template == null) {
            template = read(intake.needed(reference));
            template.get("object").required();
            templates.put(key, template);
        }
        return template;
    }

    /** Reads the tilesets that a map or a template lists. */
    GidTable table(List<Node> listed) throws LedgeException {
        NavigableMap<Integer, TiledTileset> byFirstGid = new TreeMap<>();
        for (Node entry : listed) {
            byFirstGid.put(entry.get("firstgid").integer(1, 1, Gids.number(-1)), tileset(entry));
        }
        return new GidTable(byFirstGid);
    }

    List<TiledTileset> tilesets() {
        return tilesets;
    }

    private TiledTileset tileset(Node entry) throws LedgeException {
        if (!entry.has("source")) {
            return add(entry, "tiles");
        }
        Path file = intake.needed(entry.get("source"));
        TiledTileset tileset = external.get(file);
        if (tileset == null) {
            Node top = read(file);
            if (!top.has("tilewidth") || top.has("layers")) {
                throw entry.get("source").mustBe("the file of a tileset");
            }
            tileset = add(top, FileNames.stem(file));
            external.put(file, tileset);
        }
        return tileset;
    }

    private TiledTileset add(Node source, String otherName) throws LedgeException {
        intake.allowance().spendObjects(1, source);
        String name = source.get("name").text("");
        TiledTileset tileset = new TiledTileset(draft.nameTileset(name.isBlank() ? otherName : name), source, intake);
        tilesets.add(tileset);
        return tileset;
    }
}
