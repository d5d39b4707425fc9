package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes JSON values at a path, in which a list's items are named by their numbers. */
final class Damage {
    private Damage() {}

    static Value parse(String json) {
        try {
            return JsonFile.parse(Path.of("text"), json).root();
        } catch (LedgeException e) {
            throw new UncheckedIOException(e);
        }
    }

    static @Nullable Value at(@Nullable Value root, List<String> path) {
        Value value = root;
        for (String step : path) {
            value = value instanceof Value.Items list
                    ? list.values().get(Integer.parseInt(step))
                    : value instanceof Props props ? props.get(step) : null;
        }
        return value;
    }

    /** Makes any objects that are missing on the way. */
    static Value with(@Nullable Value root, List<String> path, Value value) {
        if (path.isEmpty()) {
            return value;
        }
        Value inner = with(at(root, path.subList(0, 1)), path.subList(1, path.size()), value);
        if (root instanceof Value.Items list) {
            List<Value> items = new ArrayList<>(list.values());
            items.set(Integer.parseInt(path.get(0)), inner);
            return new Value.Items(items);
        }
        return (root instanceof Props props ? props : Props.EMPTY).with(path.get(0), inner);
    }

    /** The path of every value below the root. */
    static List<List<String>> paths(Value root) {
        List<String> steps = root instanceof Props props
                ? props.keys()
                : IntStream.range(
                                0,
                                root instanceof Value.Items list ? list.values().size() : 0)
                        .mapToObj(Integer::toString)
                        .toList();
        List<List<String>> paths = new ArrayList<>();
        for (String step : steps) {
            paths.add(List.of(step));
            paths(at(root, List.of(step)))
                    .forEach(rest -> paths.add(
                            Stream.concat(Stream.of(step), rest.stream()).toList()));
        }
        return paths;
    }

    /** One of the leaves, or lists and objects of them. */
    static Value anyValue(Random random, List<Value> leaves, int depth) {
        List<String> keys = List.of("id", "kind", "type", "value", "name", "x", "when", "do", "tiles", "volume");
        Map<String, Value> inner = new LinkedHashMap<>();
        for (int i = depth == 0 ? 0 : random.nextInt(4); i > 0; i--) {
            inner.put(keys.get(random.nextInt(keys.size())), anyValue(random, leaves, depth - 1));
        }
        return inner.isEmpty()
                ? leaves.get(random.nextInt(leaves.size()))
                : random.nextBoolean() ? Props.of(inner) : new Value.Items(List.copyOf(inner.values()));
    }

    /** Cuts the bytes short, or overwrites a few, more often near their start, where headers are. */
    static byte[] scrambled(byte[] content, Random random) {
        byte[] bytes =
                Arrays.copyOf(content, random.nextInt(5) == 0 ? 1 + random.nextInt(content.length) : content.length);
        for (int i = random.nextInt(3); i >= 0; i--) {
            bytes[random.nextInt(1 + random.nextInt(bytes.length))] = (byte) random.nextInt(256);
        }
        return bytes;
    }
}
