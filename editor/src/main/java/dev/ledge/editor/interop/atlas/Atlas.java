package dev.ledge.editor.interop.atlas;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.FrameTag;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Unpacks an atlas into sprites, whose frames lie upright and untrimmed in a grid. */
public final class Atlas {
    private final Intake intake;
    private final Node top;
    private final String name;
    private final List<Path> images = new ArrayList<>();
    private final List<PackedFrame> frames = new ArrayList<>();
    private long pagePixels;
    private boolean timed;

    /** Reads the JSON, and the images that it names. */
    public Atlas(Intake intake) throws LedgeException {
        this.intake = intake;
        top = intake.json(intake.file());
        name = FileNames.stem(intake.file());
        if (!top.has("frames") && !top.has("textures")) {
            throw top.error("the file is not a sprite sheet's JSON, which has \"frames\" and \"meta\".");
        }
        for (Node page : top.has("textures") ? top.get("textures").items() : List.of(top)) {
            readPage(page);
        }
        if (frames.isEmpty()) {
            throw top.error("the sheet has no frames.");
        }
        for (Node other : top.get("meta").get("related_multi_packs").items()) {
            intake.losses().add("These other pages of the atlas must be added by themselves", other.text(""));
        }
    }

    /** Whether the file is meant to be an atlas. */
    public static boolean recognises(Candidate file) {
        return file.has("frames", "meta") || file.has("textures", "meta");
    }

    /** The files that its frames are cut from. */
    public List<Path> images() {
        return List.copyOf(images);
    }

    /** One sprite for an export of Aseprite; for any other atlas, those that its frames' names or its animations tell. */
    public List<Sheet> sheets() throws LedgeException {
        if (timed || top.get("meta").has("frameTags")) {
            return List.of(tagged());
        }
        List<Sheet> sheets = new ArrayList<>();
        Map<String, PackedFrame> byName = new HashMap<>();
        frames.forEach(frame -> byName.put(frame.name(), frame));
        Set<String> taken = new HashSet<>();
        Map<String, Map<String, List<PackedFrame>>> sprites = new LinkedHashMap<>();
        for (Node animation :
                top.get("animations").isObject() ? top.get("animations").fields() : List.<Node>of()) {
            for (Node item : animation.items()) {
                PackedFrame frame = byName.get(item.text(""));
                if (frame == null) {
                    throw item.mustBe("the name of a frame");
                }
                taken.add(frame.name());
                FrameName named = FrameName.of(animation.name(), name);
                clipOf(sprites, named.number() < 0 ? named : new FrameName(animation.name(), "", 0))
                        .add(frame);
            }
        }
        Map<FrameName, List<PackedFrame>> numbered = new LinkedHashMap<>();
        frames.stream()
                .filter(frame -> !taken.contains(frame.name()))
                .forEach(
                        frame -> numbered.computeIfAbsent(FrameName.of(frame.name(), name), unused -> new ArrayList<>())
                                .add(frame));
        // Sprites and clips keep the atlas's order, and their frames go by number.
        numbered.keySet().forEach(named -> clipOf(sprites, named));
        numbered.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> entry.getKey().number()))
                .forEach(entry -> clipOf(sprites, entry.getKey()).addAll(entry.getValue()));
        long held = 0;
        if (sprites.size() > Allowance.MOST_LAYERS) {
            throw top.error("the atlas holds more sprites than the limit of 10,000.");
        }
        for (Map.Entry<String, Map<String, List<PackedFrame>>> sprite : sprites.entrySet()) {
            Sheet sheet = ofClips(sprite.getKey(), sprite.getValue());
            // The sheets are all held until they are written.
            held += (long) sheet.texture().width() * sheet.texture().height();
            if (held > 2L * Allowance.LARGEST_PICTURE) {
                throw top.error("the frames have more pixels together than the limit of 8,192 by 4,096.");
            }
            sheets.add(sheet);
        }
        return sheets;
    }

    private static List<PackedFrame> clipOf(Map<String, Map<String, List<PackedFrame>>> sprites, FrameName named) {
        return sprites.computeIfAbsent(named.sprite(), unused -> new LinkedHashMap<>())
                .computeIfAbsent(named.clip(), unused -> new ArrayList<>());
    }

    private void readPage(Node page) throws LedgeException {
        Node reference = page.get("image").or(top.get("meta").get("image"));
        Path file = intake.needed(reference.or(top.holding("image", name + ".png")));
        Texture texture;
        try {
            texture = Images.read(new ImageFile(intake.folder(), file.toString()));
        } catch (IOException e) {
            throw reference.error(
                    "the image " + Subject.quote(String.valueOf(file.getFileName())) + " " + e.getMessage() + ".");
        }
        pagePixels += (long) texture.width() * texture.height();
        if (pagePixels > 2L * Allowance.LARGEST_PICTURE) {
            throw reference.error("the atlas's images have more pixels together than the limit of 8,192 by 4,096.");
        }
        images.add(file);
        Node listed = page.get("frames").required();
        for (Node frame : listed.isObject() ? listed.fields() : listed.items()) {
            intake.allowance().spendObjects(1, frame);
            String title =
                    listed.isObject() ? frame.name() : frame.get("filename").text("");
            frames.add(PackedFrame.read(title, frame, texture));
            timed |= frame.has("duration");
            if (frame.has("vertices")) {
                intake.losses()
                        .add("These frames are packed as polygons, and may show parts of their neighbours", title);
            }
            if (frame.has("scale9Borders") || frame.has("borders")) {
                intake.losses().add("The nine-slice borders of these frames were left out", title);
            }
        }
    }

    private Sheet tagged() throws LedgeException {
        Node meta = top.get("meta");
        List<FrameTag> tags = new ArrayList<>();
        for (Node tag : meta.get("frameTags").items()) {
            String direction = tag.get("direction").text("").toLowerCase(Locale.ROOT);
            int last = frames.size() - 1;
            tags.add(new FrameTag(
                    tag.get("name").text(""),
                    tag.get("from").required().integer(0, 0, last),
                    tag.get("to").required().integer(0, 0, last),
                    direction.endsWith("reverse"),
                    direction.startsWith("pingpong"),
                    tag.get("repeat").integer(0, 0, Character.MAX_VALUE)));
        }
        Sheet sheet = laidOut(name, frames, tags);
        for (Node slice : meta.get("slices").items()) {
            List<Node> keys = slice.get("keys").items();
            String title = slice.get("name").text("");
            if (keys.size() > 1) {
                intake.losses().add("These slices change from frame to frame, and only their first form counts", title);
            }
            if (!keys.isEmpty()) {
                Node key = keys.get(0);
                sheet = sheet.sliced(
                        title,
                        PackedFrame.box(key.get("bounds")),
                        key.has("center") ? PackedFrame.box(key.get("center")) : null,
                        key.has("pivot") ? PackedFrame.point(key.get("pivot")) : null,
                        intake.losses());
            }
        }
        return sheet;
    }

    private Sheet ofClips(String sprite, Map<String, List<PackedFrame>> clips) throws LedgeException {
        List<PackedFrame> all = new ArrayList<>();
        List<FrameTag> tags = new ArrayList<>();
        clips.forEach((clip, run) -> {
            tags.add(FrameTag.forward(clip.isEmpty() ? "idle" : clip, all.size(), all.size() + run.size() - 1));
            all.addAll(run);
        });
        return laidOut(sprite, all, all.size() == 1 ? List.of() : tags);
    }

    private Sheet laidOut(String sprite, List<PackedFrame> run, List<FrameTag> tags) throws LedgeException {
        int width = (int)
                run.stream().mapToDouble(frame -> frame.whole().width()).max().orElseThrow();
        int height = (int)
                run.stream().mapToDouble(frame -> frame.whole().height()).max().orElseThrow();
        Sheet sheet = Sheet.of(
                        sprite,
                        width,
                        height,
                        run.size(),
                        frame -> run.get(frame).pixels(width, height),
                        intake.allowance(),
                        top)
                .animated(tags, run.stream().map(PackedFrame::milliseconds).toList(), intake.allowance(), top);
        Vec pivot = run.get(0).pivot();
        if (run.stream().anyMatch(frame -> !Objects.equals(frame.pivot(), pivot))) {
            intake.losses().add("A sprite has one origin, so these take that of their first frame", sprite);
        }
        Props props = pivot == null ? sheet.props() : Stating.unlessUsual(Sprite.ORIGIN, sheet.props(), pivot);
        return sheet.withProps(Stating.unlessUsual(
                Sprite.SCALE, props, 1 / top.get("meta").get("scale").number(1, 0.01, 100)));
    }
}
