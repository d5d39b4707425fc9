package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.rules.Rule;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What {@code ledge.json} states, and those of the project's levels that have been read.
 *
 * @param levels by any key that their reader chooses
 */
@Internal
public record Project(Props props, Definitions definitions, Map<String, Level> levels) {
    /** What a level that belongs to no project has around it. */
    public static final Project NONE = new Project(Props.EMPTY, Definitions.NONE, Map.of());

    public static final Property<String> TITLE =
            Property.text("title", PropertyType.TEXT).help("The name of the game.");
    public static final Property<String> START = Property.text("start", PropertyType.TEXT)
            .help("The path of the first level; if empty, the first file in levels/ by name.");
    public static final Section SECTION = Section.of("Project", "The top of ledge.json.", TITLE, START);

    public static final Property<Double> VIEWPORT_WIDTH = Property.number("width", 960)
            .unit("px")
            .atLeast(16)
            .atMost(16_384)
            .help("How much of the level's width the player sees.");
    public static final Property<Double> VIEWPORT_HEIGHT = Property.number("height", 600)
            .unit("px")
            .atLeast(16)
            .atMost(16_384)
            .help("How much of the level's height the player sees.");
    public static final Section VIEWPORT = Section.nested(
            "viewport", "The game's screen. A level's own wins over the project's.", VIEWPORT_WIDTH, VIEWPORT_HEIGHT);

    /** The sections that describe a project's own properties. */
    public static final List<Section> SECTIONS = List.of(SECTION, Presentation.GAME, Presentation.WINDOW, VIEWPORT);

    public Project {
        levels = Collections.unmodifiableMap(new LinkedHashMap<>(levels));
    }

    public Project withLevel(String key, Level level) {
        return withLevels(all -> all.put(key, level));
    }

    public Project withoutLevel(String key) {
        return withLevels(all -> all.remove(key));
    }

    /** What the project gives to its levels' own properties. */
    public Props levelDefaults() {
        Props defaults = Props.EMPTY;
        for (String key :
                List.of(VIEWPORT.path().get(0), Groups.SETTINGS, Groups.TABLE, Buses.KEY, Rule.VARIABLES, Rule.KEY)) {
            defaults = props.child(key).isEmpty() ? defaults : defaults.with(key, props.child(key));
        }
        return defaults;
    }

    /** The level together with everything that it takes from this project. */
    public Level scene(Level level) {
        return level.withProps(level.props().over(levelDefaults()))
                .withDefinitions(level.definitions().over(definitions));
    }

    private Project withLevels(Consumer<Map<String, Level>> change) {
        Map<String, Level> all = new LinkedHashMap<>(levels);
        change.accept(all);
        return new Project(props, definitions, all);
    }
}
