package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.Form;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;

/** What the editor remembers between runs, in one JSON file. Keys that it does not know are kept. */
final class Preferences {
    static final Property<Boolean> DARK_THEME = Property.flag("darkTheme", true);
    static final Property<Boolean> SHOW_GRID = Property.flag("showGrid", true);
    static final Property<Boolean> SNAP_TO_GRID = Property.flag("snapToGrid", true);
    static final Property<Integer> GRID_SIZE =
            Property.integer("gridSize", 16).atLeast(2).atMost(1024);
    static final Property<Boolean> SHOW_RULERS = Property.flag("showRulers", true);
    static final Property<Boolean> SNAP_TO_OBJECTS = Property.flag("snapToObjects", true);
    static final Property<Boolean> ANIMATE_TILES = Property.flag("animateTiles", false);
    static final Property<Boolean> CHECK_REACH = Property.flag("checkReach", true);
    static final Property<Boolean> SHADE_REACH = Property.flag("shadeReach", false);
    static final Property<Boolean> SILENCED = Property.flag("silenced", false);
    static final Property<Boolean> SHOW_VARIABLES = Property.flag("showVariables", true);
    static final Property<Boolean> MARK_RULES = Property.flag("markRules", true);
    static final Property<String> WINDOW = Property.text("window", PropertyType.TEXT);

    static final Property<Boolean> REOPEN = Property.flag("reopenLevels", true)
            .label("Reopen levels at the start")
            .help("Whether Ledge starts where you left off, or on the welcome page.");
    static final Property<Boolean> SAVE_BEFORE_PLAY = Property.flag("saveBeforePlay", false)
            .label("Save before playing")
            .help("Whether Play first saves every changed level that has a file.");
    static final Property<Integer> AUTOSAVE = Property.integer("autosaveMinutes", 0)
            .unit("min")
            .atLeast(0)
            .atMost(1440)
            .label("Save by itself after")
            .help("How long a change to a level that has a file may stay unsaved; 0 for as long as you like.");

    private static final String SHORTCUTS = "shortcuts";
    private static final String LAYOUT = "layout";
    private static final String SCENE_EXPORTS = "sceneExports";
    private static final String RECENT = "recent";
    private static final String OPEN = "open";
    private static final int MOST_RECENT = 10;

    private static final Form.Keyed FORM = Form.Keyed.of("")
            .with(DARK_THEME, SHOW_GRID, SNAP_TO_GRID, GRID_SIZE, SHOW_RULERS, SNAP_TO_OBJECTS, ANIMATE_TILES)
            .with(CHECK_REACH, SHADE_REACH, SILENCED, SHOW_VARIABLES, MARK_RULES)
            .with(WINDOW, REOPEN, SAVE_BEFORE_PLAY, AUTOSAVE)
            .with(SHORTCUTS, Form.ANY)
            .with(LAYOUT, Form.ANY)
            .with(SCENE_EXPORTS, Form.ANY)
            .with(RECENT, Form.ANY)
            .with(OPEN, Form.ANY);

    private final PreferencesFile file;
    private Props props;

    Preferences(Path folder) {
        file = new PreferencesFile(folder.resolve("preferences.json"), FORM);
        props = file.stated()
                .over(Props.EMPTY.with(Keys.FORMAT, "ledge-preferences").with(Keys.VERSION, 1));
    }

    /** Lines that say what is wrong with the file, if anything. */
    List<String> complaints() {
        return file.complaints();
    }

    /** Where the editor keeps its settings. */
    Path folder() {
        return requireNonNull(file.path().getParent());
    }

    <T> T get(Property<T> setting) {
        return setting.objection(setting.value(props)).isEmpty() ? setting.get(props) : setting.fallback();
    }

    <T> void set(Property<T> setting, T value) {
        props = setting.set(props, value);
    }

    /** Starts a property at its remembered value, and remembers its changes. */
    void link(Property<Boolean> setting, BooleanProperty live) {
        live.set(get(setting));
        live.addListener((property, was, is) -> set(setting, is));
    }

    /** The shortcuts that the designer has chosen, as a list of texts for each action's id. */
    Props shortcuts() {
        return props.child(SHORTCUTS);
    }

    void setShortcuts(Props chosen) {
        props = props.with(SHORTCUTS, chosen);
    }

    /** How each game was last exported, by the path of its project's file or its only level's. */
    Props sceneExports() {
        return props.child(SCENE_EXPORTS);
    }

    void setSceneExports(Props exports) {
        props = props.with(SCENE_EXPORTS, exports);
    }

    String layout() {
        return JsonText.line(props.child(LAYOUT));
    }

    void setLayout(String json) {
        try {
            props = props.with(LAYOUT, JsonFile.parse(file.path(), json).root());
        } catch (LedgeException e) {
            throw new IllegalArgumentException("The layout is not JSON", e);
        }
    }

    /** The files opened lately, the latest first. */
    List<Path> recent() {
        return paths(RECENT);
    }

    void addRecent(Path path) {
        setPaths(
                RECENT,
                Stream.concat(Stream.of(path), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    void moveRecent(Path from, Path to) {
        setPaths(
                RECENT,
                recent().stream().map(path -> path.equals(from) ? to : path).toList());
    }

    /** The files that were last in tabs. */
    List<Path> open() {
        return paths(OPEN);
    }

    void setOpen(List<Path> paths) {
        setPaths(OPEN, paths);
    }

    /** Writes the preferences as they are now, in the background. */
    void save(DiskWork disk) {
        Props now = props;
        disk.run(
                "Could not save the preferences",
                () -> {
                    file.write(now);
                    return file;
                },
                written -> {});
    }

    private List<Path> paths(String key) {
        return props.items(key).stream().flatMap(Preferences::path).toList();
    }

    private static Stream<Path> path(Value item) {
        try {
            return item instanceof Value.Text text ? Stream.of(Path.of(text.value())) : Stream.empty();
        } catch (InvalidPathException fromAnotherSystem) {
            return Stream.empty();
        }
    }

    private void setPaths(String key, List<Path> paths) {
        props = props.with(
                key,
                new Value.Items(
                        paths.stream().map(path -> Value.of(path.toString())).toList()));
    }
}
