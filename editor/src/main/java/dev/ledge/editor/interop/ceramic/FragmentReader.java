package dev.ledge.editor.interop.ceramic;

import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.ByName;
import dev.ledge.editor.interop.foreign.Customs;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Vocabulary;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns one fragment into a level. */
final class FragmentReader {
    private static final List<String> CLASSES =
            List.of("ceramic.Quad", "ceramic.Text", "ceramic.Visual", "ceramic.Layer");

    private final Node fragment;
    private final Draft draft;
    private final Losses losses;
    private final Map<String, String> kinds;
    private final FragmentTracks tracks;
    private final ByName<Set<String>> animated;
    private final Map<String, List<Node>> children = new HashMap<>();
    private final ByName<FragmentItem> items = new ByName<>();
    private final Set<String> placed = new HashSet<>();
    private final List<LevelObject> objects = new ArrayList<>();
    private final UniqueNames ids = new UniqueNames();

    /** Starts on a fragment. {@code kinds} holds the kind of each class, and is shared by all the fragments of a file. */
    FragmentReader(Node fragment, Draft draft, Map<String, String> kinds) throws LedgeException {
        this.fragment = fragment;
        this.draft = draft;
        this.kinds = kinds;
        losses = draft.intake().losses();
        tracks = new FragmentTracks(fragment, draft.intake());
        animated = tracks.animated();
    }

    void read(String otherName) throws LedgeException {
        draft.intake().allowance().spendLayer(fragment);
        List<Node> listed = fragment.get("items").items();
        Set<String> known = new HashSet<>();
        for (Node item : listed) {
            draft.intake().allowance().spendObjects(1, item);
            Node id = item.get("id").required();
            if (id.text("").isBlank() || !known.add(id.text(""))) {
                throw id.mustBe("an id that no other item has");
            }
        }
        for (Node item : listed) {
            String parent = item.get("parent").text("");
            children.computeIfAbsent(known.contains(parent) ? parent : "", unused -> new ArrayList<>())
                    .add(item);
        }
        place("", Space.FRAGMENT, 0);
        for (Node item : listed) {
            if (!placed.contains(item.get("id").text(""))) {
                throw item.get("parent").error("this item is among its own parents, or below one that is.");
            }
        }
        String name = fragment.get("name").or(fragment.get("id")).text(otherName);
        Props props = Level.WIDTH.set(
                Level.NAME.set(Props.EMPTY, name),
                Math.max(1, fragment.get("width").required().number(1)));
        props = Level.HEIGHT.set(
                props, Math.max(1, fragment.get("height").required().number(1)));
        if (!fragment.get("transparent").flag(true)) {
            props = Level.BACKGROUND.set(
                    props, FragmentItem.color(fragment.get("color").or(fragment.holding("color", "0"))));
        }
        noteComponents(name, fragment.get("components"));
        Customs customs = new Customs(Props.EMPTY, draft.intake());
        for (Node field : fragment.get("data").fields()) {
            customs.addPlain(field.name(), field);
        }
        draft.addLevel(
                customs.into(props),
                List.of(new ObjectLayer("main", Props.EMPTY, ObjectList.of(objects))),
                tracks.timelines(items));
    }

    /** Adds the children of an item from the back to the front, each followed by its own. */
    private void place(String parent, Space space, int depth) throws LedgeException {
        List<Map.Entry<Double, Node>> byDepth = new ArrayList<>();
        for (Node item : children.getOrDefault(parent, List.of())) {
            byDepth.add(Map.entry(item.get("props").get("depth").anyNumber(0), item));
        }
        byDepth.sort(Map.Entry.comparingByKey());
        for (Map.Entry<Double, Node> entry : byDepth) {
            Node stated = entry.getValue();
            if (depth > Allowance.DEEPEST_NESTING) {
                throw stated.error("items are nested more than " + Allowance.DEEPEST_NESTING + " deep.");
            }
            String id = stated.get("id").text("");
            FragmentItem item = new FragmentItem(
                    ids.claim(id), stated, space, animated.find(id).orElse(Set.of()), draft);
            items.add(id, item);
            placed.add(id);
            objects.add(new LevelObject(item.id(), kindOf(stated), item.props(stated.get("name"), stated.get("data"))));
            noteComponents(id, stated.get("components").or(stated.get("props").get("components")));
            if (depth > 0) {
                losses.add("These items lie where their parent puts them at the start, and do not follow it", id);
            }
            place(id, item.inner(), depth + 1);
        }
    }

    /** An item goes by a name that tells its part in play, or else by its class. */
    private String kindOf(Node item) throws LedgeException {
        String stated = item.get("entity").text("ceramic.Quad").strip();
        String entity =
                CLASSES.stream().filter(stated::equalsIgnoreCase).findFirst().orElse(stated);
        if (!CLASSES.contains(entity)) {
            losses.add("Items of these classes keep only their box, colour and texture", entity);
        }
        String name = item.get("name").or(item.get("id")).text("").replaceFirst("[\\s_-]?\\d{1,9}$", "");
        boolean telling =
                Vocabulary.kind(name).filter(kind -> !kind.equals(Mapping.NONE)).isPresent();
        return kinds.computeIfAbsent(
                telling ? name : entity.substring(entity.lastIndexOf('.') + 1),
                type -> draft.addKind(type, Props.EMPTY, List.of()));
    }

    private void noteComponents(String owner, Node components) throws LedgeException {
        for (Node component : components.fields()) {
            losses.add("Components are code, so these were left out", owner + "." + component.name());
        }
    }
}
