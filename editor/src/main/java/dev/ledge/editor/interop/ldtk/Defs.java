package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.foreign.ByName;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The definitions of a project, by the numbers and names that its levels know them by. */
final class Defs {
    private final Map<Integer, LdtkTileset> tilesets = new HashMap<>();
    private final Map<Integer, Node> layers = new HashMap<>();
    private final ByName<List<String>> enums = new ByName<>();
    private final Node none;

    Defs(Node defs, Draft draft, Pictures pictures) throws LedgeException {
        none = Node.at(defs.file(), 1, 1);
        for (Node tileset : defs.get("tilesets").items()) {
            draft.intake().allowance().spendLayer(tileset);
            int uid = tileset.get("uid").bits();
            LdtkTileset.read(tileset, draft, pictures).ifPresent(read -> tilesets.put(uid, read));
        }
        for (Node layer : defs.get("layers").items()) {
            layers.put(layer.get("uid").bits(), layer);
        }
        for (String list : List.of("enums", "externalEnums")) {
            for (Node definition : defs.get(list).items()) {
                Set<String> values = new LinkedHashSet<>();
                for (Node value : definition.get("values").items()) {
                    values.add(value.get("id").text(""));
                }
                enums.add(definition.get("identifier").text(""), List.copyOf(values));
            }
        }
    }

    /** The tileset with this number; empty if there is none, or it has no image. */
    Optional<LdtkTileset> tileset(Node uid) throws LedgeException {
        return Optional.ofNullable(uid.isPresent() ? tilesets.get(uid.bits()) : null);
    }

    /** The definition of a layer, which may be absent. */
    Node layer(Node instance) throws LedgeException {
        return layers.getOrDefault(instance.get("layerDefUid").bits(), none);
    }

    List<String> valuesOf(String enumeration) {
        return enums.find(enumeration).orElse(List.of());
    }
}
