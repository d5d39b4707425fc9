package dev.ledge.editor.interop.atlas;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.FrameTag;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Unpacks an atlas into sprites, whose frames lie upright and untrimmed in a grid. */
public final class Atlas {
    private static final Set<String> KEYS = Set.of("frames", "textures", "animations");

    private final Intake intake;
    private final String name;
    private final List<Page> pages;

    /** Reads the JSON of every page, and finds the images. */
    public Atlas(Intake intake) throws LedgeException {
        this.intake = intake;
        name = FileNames.stem(intake.file());
        pages = Page.all(intake);
    }

    /** Whether the file is meant to be an atlas. Some packers write no {@code meta}. */
    public static boolean recognises(Candidate file) {
        return (file.has("frames") || file.has("textures")) && (file.has("meta") || KEYS.containsAll(file.keys()));
    }

    /** The other files that it is made of. */
    public List<Path> companions() {
        return pages.stream()
                .flatMap(page -> Stream.of(page.image(), page.top().file()))
                .filter(file -> !file.equals(intake.file()))
                .toList();
    }

    /** Its sprites: as the tags of an export of Aseprite tell, or else its animations and its frames' names. */
    public List<Sheet> sheets() throws LedgeException {
        List<PackedFrame> frames = new ArrayList<>();
        for (Page page : pages) {
            frames.addAll(page.frames(intake));
        }
        if (frames.isEmpty()) {
            throw Node.at(intake.file(), 1, 1).error("the sheet has no frames.");
        }
        Node top = pages.get(0).top();
        if (top.get("meta").has("frameTags") || frames.stream().anyMatch(frame -> frame.milliseconds() > 0)) {
            return new AsepriteExport(top.get("meta"), intake).sheets(name, frames);
        }
        Map<String, Map<String, List<PackedFrame>>> sprites = new LinkedHashMap<>();
        Set<String> taken = addAnimations(frames, sprites);
        addByName(frames.stream().filter(frame -> !taken.contains(frame.name())).toList(), sprites);
        if (sprites.size() > Allowance.MOST_LAYERS) {
            throw top.error("the atlas holds more sprites than the limit of 10,000.");
        }
        List<Sheet> sheets = new ArrayList<>();
        for (Map.Entry<String, Map<String, List<PackedFrame>>> sprite : sprites.entrySet()) {
            sheets.add(ofClips(sprite.getKey(), sprite.getValue(), top));
        }
        return sheets;
    }

    /** Adds the clips that are listed, whose frames may lie on any page, and returns the names of those frames. */
    private Set<String> addAnimations(List<PackedFrame> frames, Map<String, Map<String, List<PackedFrame>>> sprites)
            throws LedgeException {
        Map<String, PackedFrame> byName = new HashMap<>();
        frames.forEach(frame -> byName.put(frame.name(), frame));
        // Each page may list the whole of an animation, or only its own share.
        Map<String, Set<List<String>>> animations = new LinkedHashMap<>();
        for (Node top : pages.stream().map(Page::top).distinct().toList()) {
            Node listed = top.get("animations");
            if (listed.isList() && !listed.items().isEmpty()) {
                intake.losses().add("The animations are in an unknown form, so frames were grouped by their names.");
            }
            for (Node animation : listed.isObject() ? listed.fields() : List.<Node>of()) {
                animations
                        .computeIfAbsent(animation.name(), unused -> new LinkedHashSet<>())
                        .add(animation.texts());
            }
        }
        Set<String> taken = new HashSet<>();
        animations.forEach((animation, shares) -> {
            FrameName named = FrameName.of(animation, name);
            for (String title : shares.stream().flatMap(List::stream).toList()) {
                PackedFrame frame = byName.get(title);
                if (frame == null) {
                    intake.losses().add("Animations list these frames, which the atlas does not have", title);
                } else {
                    taken.add(title);
                    clipOf(sprites, named.number() < 0 ? named : new FrameName(animation, "", 0))
                            .add(frame);
                }
            }
        });
        return taken;
    }

    /** Sprites and clips keep the atlas's order, and their frames go by number. */
    private void addByName(List<PackedFrame> frames, Map<String, Map<String, List<PackedFrame>>> sprites) {
        Map<FrameName, List<PackedFrame>> numbered = frames.stream()
                .collect(Collectors.groupingBy(
                        frame -> FrameName.of(frame.name(), name), LinkedHashMap::new, Collectors.toList()));
        numbered.keySet().forEach(named -> clipOf(sprites, named));
        numbered.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> entry.getKey().number()))
                .forEach(entry -> clipOf(sprites, entry.getKey()).addAll(entry.getValue()));
    }

    private static List<PackedFrame> clipOf(Map<String, Map<String, List<PackedFrame>>> sprites, FrameName named) {
        return sprites.computeIfAbsent(named.sprite(), unused -> new LinkedHashMap<>())
                .computeIfAbsent(named.clip(), unused -> new ArrayList<>());
    }

    private Sheet ofClips(String sprite, Map<String, List<PackedFrame>> clips, Node at) throws LedgeException {
        List<PackedFrame> all = new ArrayList<>();
        List<FrameTag> tags = new ArrayList<>();
        clips.forEach((clip, run) -> {
            tags.add(FrameTag.forward(clip.isEmpty() ? "idle" : clip, all.size(), all.size() + run.size() - 1));
            all.addAll(run);
        });
        return PackedFrame.sheet(sprite, all, all.size() == 1 ? List.of() : tags, intake, at);
    }
}
