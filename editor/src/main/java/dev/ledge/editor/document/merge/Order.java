package dev.ledge.editor.document.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Merges the order of named things.
 *
 * <p>On each side, the longest run of things that are still in their old order has stayed, and all else was put
 * somewhere: behind one that stayed, or at the end. The result is the old order with both sides' puttings made.
 */
final class Order {
    private static final int START = -1;

    private Order() {}

    /**
     * The names of either side in merged order, along with any that only the base has.
     *
     * @param movedApart is told of each name that the two sides moved to different places; it takes ours
     */
    static List<String> merge(Versions<List<String>> lists, Consumer<String> movedApart) {
        List<String> base = lists.base();
        if (base.equals(lists.ours()) && base.equals(lists.theirs())) {
            return base;
        }
        Map<String, Integer> oldPlaces = new HashMap<>();
        base.forEach(name -> oldPlaces.put(name, oldPlaces.size()));
        Map<String, Integer> put = puttings(lists.ours(), oldPlaces);
        puttings(lists.theirs(), oldPlaces).forEach((name, behind) -> {
            Integer ours = put.putIfAbsent(name, behind);
            if (ours != null && !ours.equals(behind) && oldPlaces.containsKey(name)) {
                movedApart.accept(name);
            }
        });
        Map<Integer, List<String>> following = new HashMap<>();
        put.forEach((name, behind) ->
                following.computeIfAbsent(behind, unused -> new ArrayList<>()).add(name));
        List<String> merged = new ArrayList<>(following.getOrDefault(START, List.of()));
        for (int place = 0; place < base.size(); place++) {
            if (!put.containsKey(base.get(place))) {
                merged.add(base.get(place));
            }
            merged.addAll(following.getOrDefault(place, List.of()));
        }
        return merged;
    }

    /** Where a name stands in a list, in words. */
    static String placeOf(String name, List<String> list) {
        return "number " + (list.indexOf(name) + 1) + " of " + list.size();
    }

    /** For each name that a side has added or moved, the old place that it now follows. */
    private static Map<String, Integer> puttings(List<String> side, Map<String, Integer> oldPlaces) {
        int[] places = side.stream()
                .mapToInt(name -> oldPlaces.getOrDefault(name, START))
                .toArray();
        BitSet stayed = longestRising(places);
        Map<String, Integer> put = new LinkedHashMap<>();
        int behind = START;
        for (int i = 0; i < places.length; i++) {
            if (stayed.get(i)) {
                behind = places[i];
            } else {
                put.put(side.get(i), i < stayed.length() ? behind : oldPlaces.size() - 1);
            }
        }
        return put;
    }

    /** Which numbers make the longest rising run, negative ones aside; by patience sorting. */
    private static BitSet longestRising(int[] numbers) {
        int[] lowestEnds = new int[numbers.length];
        int[] endIndices = new int[numbers.length];
        int[] previous = new int[numbers.length];
        int longest = 0;
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] >= 0) {
                int length = -Arrays.binarySearch(lowestEnds, 0, longest, numbers[i]) - 1;
                lowestEnds[length] = numbers[i];
                endIndices[length] = i;
                previous[i] = length == 0 ? -1 : endIndices[length - 1];
                longest = Math.max(longest, length + 1);
            }
        }
        BitSet run = new BitSet();
        for (int i = longest == 0 ? -1 : endIndices[longest - 1]; i >= 0; i = previous[i]) {
            run.set(i);
        }
        return run;
    }
}
