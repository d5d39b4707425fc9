package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The levels of a game, each by its path from the project's folder, and the one that it starts with. Immutable. */
public final class Campaign {
    private final String start;
    private final Map<String, Level> levels;

    private Campaign(String start, Map<String, Level> levels) {
        this.start = start;
        this.levels = levels;
    }

    /** A game of one level that has no file. */
    public static Campaign of(Level level) {
        return of("", level);
    }

    /** A game of one level, so far. */
    public static Campaign of(String path, Level level) {
        return new Campaign(plain(path), Map.of(plain(path), level));
    }

    /**
     * Starts with a level that has been read, and reads every level that rules can lead to from there. A level with no
     * project names others from its own folder.
     *
     * @throws LedgeException if one of those is missing or has errors
     */
    @Internal
    public static Campaign load(LevelFile first) throws LedgeException {
        ProjectFile project = first.projectFile();
        Path home = (project == null ? first.json() : project.json()).folder();
        Campaign campaign =
                of(home.relativize(first.json().path().toAbsolutePath()).toString(), first.scene());
        Deque<LevelFile> waiting = new ArrayDeque<>(List.of(first));
        for (LevelFile from = waiting.poll(); from != null; from = waiting.poll()) {
            for (String path : destinationsOf(from.scene())) {
                if (!campaign.has(path)) {
                    LevelFile next = new Loader(Behaviours.SCHEMA)
                            .level(JsonFile.read(fileOf(path, home, from.json().path())), project);
                    LedgeException.throwErrors(next.problems());
                    campaign = campaign.with(path, next.scene());
                    waiting.add(next);
                }
            }
        }
        return campaign;
    }

    /**
     * The file that a rule's path stands for.
     *
     * @param from the file to blame if there is none within the folder
     */
    @Internal
    public static Path fileOf(String path, Path home, Path from) throws LedgeException {
        try {
            Path file = home.resolve(plain(path)).normalize();
            if (file.startsWith(home.normalize()) && Files.isRegularFile(file)) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw new LedgeException(
                    from, "a rule goes to " + Subject.quote(path) + ", which cannot be the path of a file.");
        }
        throw new LedgeException(
                from,
                "a rule goes to " + Subject.quote(path)
                        + ", but the project has no such file. Give the path from its folder, such as \"levels/cave.json\".");
    }

    /** The paths that the rules of a level, of its objects and of its kinds go to. */
    @Internal
    public static Set<String> destinationsOf(Level scene) {
        Collection<Props> kinds = scene.definitions().kinds().values();
        return Stream.of(
                        Stream.of(scene.props()),
                        kinds.stream(),
                        kinds.stream()
                                .flatMap(kind -> Parts.statedIn(kind).stream())
                                .map(LevelObject::props),
                        scene.objects().map(LevelObject::props))
                .flatMap(owners -> owners)
                .flatMap(Campaign::withOverrides)
                .filter(owner -> owner.has(Rule.KEY))
                .flatMap(owner -> Rule.namesIn(owner, Field.Sort.LEVEL).stream())
                .map(Campaign::plain)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The one spelling of a path: with forward slashes, and no step that stays in its folder. */
    @Internal
    public static String plain(String path) {
        return Stream.of(path.split("[/\\\\]"))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .collect(Collectors.joining("/"));
    }

    /** The path of the first level. */
    public String start() {
        return start;
    }

    /** The paths of its levels, from the project's folder and with {@code /}. */
    public Set<String> paths() {
        return Collections.unmodifiableSet(levels.keySet());
    }

    public boolean has(String path) {
        return levels.containsKey(plain(path));
    }

    /**
     * One of its levels.
     *
     * @throws IllegalArgumentException if it has none with this path
     */
    public Level level(String path) {
        Level level = levels.get(plain(path));
        if (level == null) {
            throw new IllegalArgumentException(
                    "There is no level " + Subject.quote(path) + "." + Subject.suggestion(path, paths()));
        }
        return level;
    }

    /** With one more level, or another version of one. */
    public Campaign with(String path, Level level) {
        Map<String, Level> all = new LinkedHashMap<>(levels);
        all.put(plain(path), level);
        return new Campaign(start, all);
    }

    /** Whether the levels that both have are the same. */
    @Internal
    public boolean agreesWith(Campaign other) {
        return levels.entrySet().stream()
                .allMatch(
                        entry -> entry.getValue().equals(other.levels.getOrDefault(entry.getKey(), entry.getValue())));
    }

    private static Stream<Props> withOverrides(Props owner) {
        Props overrides = owner.child(Parts.OVERRIDES);
        return overrides.isEmpty()
                ? Stream.of(owner)
                : Stream.concat(
                        Stream.of(owner),
                        overrides.keys().stream().map(overrides::child).flatMap(Campaign::withOverrides));
    }
}
