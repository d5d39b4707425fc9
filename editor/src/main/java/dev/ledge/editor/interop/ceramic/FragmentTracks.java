package dev.ledge.editor.interop.ceramic;

import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.ByName;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a fragment's tracks and labels into timelines. */
final class FragmentTracks {
    private static final Pattern BEZIER = Pattern.compile("(?i)BEZIER\\((.*)\\)");
    private static final Map<String, String> EASINGS = Track.EASINGS.stream()
            .filter(name -> !name.equals(Track.CUSTOM_EASING))
            .collect(Collectors.toUnmodifiableMap(name -> name.toLowerCase(Locale.ROOT), name -> name));

    private final Node fragment;
    private final Allowance allowance;
    private final Losses losses;

    FragmentTracks(Node fragment, Intake intake) {
        this.fragment = fragment;
        allowance = intake.allowance();
        losses = intake.losses();
    }

    /** The fields that are animated, in lower case, by the id of their item. */
    ByName<Set<String>> animated() throws LedgeException {
        ByName<Set<String>> fields = new ByName<>();
        for (Node track : fragment.get("tracks").items()) {
            String id = track.get("entity").text("");
            fields.add(id, new HashSet<>());
            fields.find(id).orElseThrow().add(track.get("field").word());
        }
        return fields;
    }

    /** The fragment's timeline, which loops; and one for each length of the tracks that loop sooner. */
    List<Timeline> timelines(ByName<FragmentItem> items) throws LedgeException {
        List<Track> tracks = new ArrayList<>();
        Set<Track> looping = Collections.newSetFromMap(new IdentityHashMap<>());
        double length = 0;
        for (Node stated : lastOfEach()) {
            for (Node keyframe : stated.get("keyframes").items()) {
                allowance.spendObjects(1, keyframe);
                length = Math.max(length, frameOf(keyframe.get("index")));
            }
            Optional<Track> track = track(stated, items);
            track.ifPresent(tracks::add);
            if (stated.get("loop").flag(false)) {
                track.ifPresent(looping::add);
            }
        }
        Map<Double, List<Track>> byLength = new TreeMap<>(Comparator.reverseOrder());
        byLength.put(length, new ArrayList<>());
        for (Track track : tracks) {
            double last = Track.FRAME.get(track.keys().get(track.keys().size() - 1));
            byLength.computeIfAbsent(looping.contains(track) && last > 0 ? last : length, unused -> new ArrayList<>())
                    .add(track);
        }
        Map<String, Value> labels = new LinkedHashMap<>();
        for (Node label : fragment.get("labels").fields()) {
            labels.put(label.name(), Value.of(frameOf(label)));
        }
        Props usual = Timeline.FPS.set(
                Timeline.AUTOPLAY.set(Timeline.LOOP.set(Props.EMPTY, "loop"), true),
                fragment.get("fps").number(30, 0.001, 10_000));
        List<Timeline> timelines = new ArrayList<>();
        byLength.forEach((frames, held) -> {
            boolean main = timelines.isEmpty();
            Props props = Timeline.FRAMES.set(usual, frames);
            timelines.add(new Timeline(
                    main ? "main" : "loop-" + Names.number(frames),
                    main && !labels.isEmpty() ? props.with(Timeline.LABELS, Props.of(labels)) : props,
                    held));
        });
        return tracks.isEmpty() && labels.isEmpty() ? List.of() : timelines;
    }

    /** A later track of the same field takes the place of an earlier one, as it does in Ceramic. */
    private Collection<Node> lastOfEach() throws LedgeException {
        Map<List<String>, Node> byField = new LinkedHashMap<>();
        for (Node track : fragment.get("tracks").items()) {
            List<String> field =
                    List.of(track.get("entity").text(""), track.get("field").text(""));
            if (byField.put(field, track) != null) {
                losses.add("These have several tracks, of which the last counts", String.join(".", field));
            }
        }
        return byField.values();
    }

    private Optional<Track> track(Node stated, ByName<FragmentItem> items) throws LedgeException {
        Node field = stated.get("field").required();
        String target = stated.get("entity").required().text("");
        FragmentItem item = items.find(target).orElse(null);
        FragmentItem.Binding binding =
                item == null ? null : item.binding(field.word()).orElse(null);
        if (item == null || binding == null) {
            losses.add("These tracks animate nothing that Ledge has, and were left out", target + "." + field.text(""));
            return Optional.empty();
        }
        Map<Double, Props> keys = new TreeMap<>();
        for (Node keyframe : stated.get("keyframes").items()) {
            double frame = frameOf(keyframe.get("index"));
            keys.put(
                    frame,
                    eased(
                            Track.FRAME
                                    .set(Props.EMPTY, frame)
                                    .with(
                                            Track.VALUE.name(),
                                            binding.conversion()
                                                    .of(keyframe.get("value").required())),
                            keyframe.get("easing")));
        }
        Props props =
                Track.of(Track.Scope.OBJECT, item.id(), binding.property()).props();
        if (field.word().equals("rotation")) {
            props = Track.TYPE.set(props, stated.get("options").get("degrees").flag(false) ? "degrees" : "number");
        }
        return keys.isEmpty() ? Optional.empty() : Optional.of(new Track(props).withKeys(List.copyOf(keys.values())));
    }

    /** In Ceramic too, an easing shapes the way into its key. */
    private Props eased(Props key, Node easing) throws LedgeException {
        String name = easing.text("").strip();
        Matcher bezier = BEZIER.matcher(name);
        if (bezier.matches()) {
            String[] parts = bezier.group(1).split(",", 5);
            if (parts.length != 4) {
                throw easing.mustBe("BEZIER(x1, y1, x2, y2)");
            }
            List<Double> handles = new ArrayList<>();
            for (String part : parts) {
                handles.add(
                        handles.size() % 2 == 0
                                ? easing.holding("easing", part).number(0, 0, 1)
                                : easing.holding("easing", part).number(0));
            }
            return Track.BEZIER.set(Track.EASING.set(key, Track.CUSTOM_EASING), handles);
        }
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("_|ease", "");
        String known = EASINGS.get(plain.isEmpty() || plain.equals("none") ? "step" : plain);
        if (known == null) {
            losses.add("These easings are unknown, and became linear", name);
        }
        return known == null ? key : Stating.unlessUsual(Track.EASING, key, known);
    }

    private static double frameOf(Node index) throws LedgeException {
        return index.required().number(0, 0, Node.LARGEST);
    }
}
