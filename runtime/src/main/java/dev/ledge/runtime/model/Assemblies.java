package dev.ledge.runtime.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The parts of each kind, and which kinds cannot be put together from theirs. */
final class Assemblies {
    private final Map<String, List<LevelObject>> stated = new HashMap<>();

    /** How many parts each sound kind comes to, counting its parts' parts. */
    private final Map<String, Integer> sizes = new HashMap<>();

    Assemblies(Map<String, Props> resolvedKinds) {
        resolvedKinds.forEach((name, kind) -> {
            List<LevelObject> parts = Parts.statedIn(kind);
            if (!parts.isEmpty() && !Parts.areForeign(kind, resolvedKinds::containsKey)) {
                stated.put(name, parts);
            }
        });
        // Each round settles the kinds whose parts were settled before it, so a cycle is never settled.
        for (int depth = 0; depth < Parts.DEEPEST && sizes.size() < stated.size(); depth++) {
            Map<String, Integer> settled = new HashMap<>();
            stated.forEach((name, parts) -> {
                long size = parts.stream()
                        .mapToLong(part -> 1L + sizeSoFar(part.kind()))
                        .sum();
                if (size <= Parts.MOST) {
                    settled.put(name, (int) size);
                }
            });
            sizes.putAll(settled);
        }
    }

    boolean isEmpty() {
        return sizes.isEmpty();
    }

    /** None for a kind that is not sound. */
    List<LevelObject> of(String kind) {
        return sizes.containsKey(kind) ? stated.getOrDefault(kind, List.of()) : List.of();
    }

    private int sizeSoFar(String kind) {
        return stated.containsKey(kind) ? sizes.getOrDefault(kind, Parts.MOST) : 0;
    }
}
