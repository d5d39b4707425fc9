package dev.ledge.editor.interop.atlas;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.interop.foreign.FrameTag;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.runtime.format.LedgeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The sprites of a sheet that Aseprite has exported. Its tags count the frames of the original file, so where the sheet
 * leaves frames out, or holds several layers or files, only the frames' names tell what a tag stands for.
 */
final class AsepriteExport {
    /** A frame's usual name, {@code hero (Body) #run 3.aseprite}, of which only the title and the ending are always there. */
    private static final Pattern USUAL_NAME = Pattern.compile(
            "(?i)(?<part>(?<title>.{1,200}?)(?: \\([^()]{1,200}\\))?)(?: #(?<tag>.{1,200}?))?(?:[ _-]?(?<number>\\d{1,5}))?\\.(?:ase|aseprite)");

    private final Node meta;
    private final Intake intake;
    private final List<FrameTag> tags = new ArrayList<>();

    /**
     * A frame, and what its name says.
     *
     * @param part the file's title, with the layer if there is one
     * @param tag empty unless the export was split by tags
     * @param number -1 for none
     */
    private record Sample(PackedFrame frame, String title, String part, String tag, int number) {
        static Optional<Sample> of(PackedFrame frame) {
            Matcher name = USUAL_NAME.matcher(frame.name());
            return name.matches()
                    ? Optional.of(new Sample(
                            frame,
                            name.group("title"),
                            name.group("part"),
                            requireNonNullElse(name.group("tag"), ""),
                            Integer.parseInt(requireNonNullElse(name.group("number"), "-1"))))
                    : Optional.empty();
        }
    }

    AsepriteExport(Node meta, Intake intake) throws LedgeException {
        this.meta = meta;
        this.intake = intake;
        for (Node tag : meta.get("frameTags").items()) {
            intake.allowance().spendLayer(tag);
            String direction = tag.get("direction").word();
            if (!direction.matches("|forward|reverse|pingpong(_reverse)?")) {
                throw tag.get("direction").mustBe("forward, reverse, pingpong or pingpong_reverse");
            }
            tags.add(new FrameTag(
                    tag.get("name").text(""),
                    tag.get("from").required().integer(0, 0, Character.MAX_VALUE),
                    tag.get("to").required().integer(0, 0, Character.MAX_VALUE),
                    direction.endsWith("reverse"),
                    direction.startsWith("pingpong"),
                    tag.get("repeat").integer(0, 0, Character.MAX_VALUE)));
        }
        for (String list : List.of("frameTags", "layers", "slices")) {
            for (Node owner : meta.get(list).items()) {
                noteUserData(owner);
            }
        }
    }

    /** One sprite with this name, or one for each layer and file that the frames are named after. */
    List<Sheet> sheets(String name, List<PackedFrame> frames) throws LedgeException {
        List<Sample> samples =
                frames.stream().flatMap(frame -> Sample.of(frame).stream()).toList();
        Map<String, List<Sample>> parts =
                samples.stream().collect(Collectors.groupingBy(Sample::part, LinkedHashMap::new, Collectors.toList()));
        boolean oneFile = samples.stream().map(Sample::title).distinct().count() == 1;
        if (samples.size() < frames.size() || (!oneFile && !tagsFitIn(parts.values()))) {
            return List.of(sliced(PackedFrame.sheet(name, frames, tags, intake, meta)));
        }
        List<Sheet> sheets = new ArrayList<>();
        for (List<Sample> part : parts.values()) {
            intake.allowance().spendLayer(meta);
            Sample first = part.get(0);
            List<FrameTag> own = tags.stream()
                    .filter(tag -> oneFile || isNamedAfter(tag, first))
                    .toList();
            String sprite = parts.size() == 1 ? name : first.part();
            Sheet sheet = first.tag().isEmpty()
                    ? PackedFrame.sheet(sprite, withGaps(part, own), own, intake, meta)
                    : splitByTags(sprite, part);
            sheets.add(oneFile ? sliced(sheet) : sheet);
        }
        if (!oneFile) {
            noteUnowned(parts.values().stream().map(part -> part.get(0)).toList());
        }
        return sheets;
    }

    /** If a tag is longer than any one file, the names are of the designer's own pattern, and tell nothing. */
    private boolean tagsFitIn(Collection<List<Sample>> parts) {
        int longest = parts.stream().mapToInt(List::size).max().orElse(0);
        return tags.stream().allMatch(tag -> tag.last() < longest)
                || parts.stream().anyMatch(part -> !part.get(0).tag().isEmpty());
    }

    private static boolean isNamedAfter(FrameTag tag, Sample sample) {
        return tag.name().startsWith(sample.title());
    }

    /** The frames, with a blank one wherever the numbers show that an empty one was left out. */
    private List<PackedFrame> withGaps(List<Sample> part, List<FrameTag> own) throws LedgeException {
        int span = part.get(part.size() - 1).number() - part.get(0).number() + 1;
        boolean gaps = span > part.size() || own.stream().anyMatch(tag -> tag.last() >= part.size());
        List<PackedFrame> frames = new ArrayList<>();
        for (Sample sample : part) {
            while (gaps && frames.size() < sample.number()) {
                intake.allowance().spendObjects(1, meta);
                intake.losses()
                        .add(
                                "The export left out empty frames of these, which show for as long as the next",
                                sample.part());
                frames.add(sample.frame().blank());
            }
            frames.add(sample.frame());
        }
        return frames;
    }

    private Sheet splitByTags(String sprite, List<Sample> part) throws LedgeException {
        Map<String, FrameTag> stated = new HashMap<>();
        tags.forEach(tag -> stated.putIfAbsent(tag.name(), tag));
        List<FrameTag> runs = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < part.size(); last++) {
            String name = part.get(last).tag();
            if (last == part.size() - 1 || !part.get(last + 1).tag().equals(name)) {
                FrameTag tag = stated.getOrDefault(name, FrameTag.forward(name, 0, 0));
                runs.add(new FrameTag(name, first, last, tag.reverse(), tag.pingPong(), tag.passes()));
                first = last + 1;
            }
        }
        return PackedFrame.sheet(sprite, part.stream().map(Sample::frame).toList(), runs, intake, meta);
    }

    private Sheet sliced(Sheet plain) throws LedgeException {
        Sheet sheet = plain;
        for (Node slice : meta.get("slices").items()) {
            intake.allowance().spendObjects(1, slice);
            List<Node> keys = slice.get("keys").items();
            String title = slice.get("name").text("");
            if (keys.size() > 1) {
                intake.losses().add(Sheet.CHANGING_SLICES, title);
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

    private void noteUnowned(List<Sample> firsts) throws LedgeException {
        String words =
                "The sheet does not say which of its files these tags and slices belong to, so they were left out";
        if (firsts.stream().anyMatch(first -> first.tag().isEmpty())) {
            tags.stream()
                    .filter(tag -> firsts.stream().noneMatch(first -> isNamedAfter(tag, first)))
                    .forEach(tag -> intake.losses().add(words, tag.name()));
        }
        for (Node slice : meta.get("slices").items()) {
            intake.losses().add(words, slice.get("name").text(""));
        }
    }

    private void noteUserData(Node owner) throws LedgeException {
        Predicate<Node> holdsData = each -> each.has("data") || each.has("properties");
        if (holdsData.test(owner) || owner.get("cels").items().stream().anyMatch(holdsData)) {
            intake.losses()
                    .add(
                            "The user data in these was left out",
                            owner.get("name").text(""));
        }
    }
}
