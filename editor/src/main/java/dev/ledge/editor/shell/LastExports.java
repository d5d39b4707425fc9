package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How each game was last exported, which the preferences keep. */
record LastExports(Workbench bench) {
    static final Property<String> FIRST = Property.text("first", PropertyType.TEXT);
    static final Property<String> SCENE_FOLDER = Property.text("folder", PropertyType.TEXT);
    static final Property<Boolean> ON_SAVE = Property.flag("onSave", false);
    static final Property<String> GAME_FOLDER = Property.text("gameFolder", PropertyType.TEXT);
    static final Property<Boolean> SELF_CONTAINED = Property.flag("selfContained", false);
    static final Property<List<String>> SYSTEMS = Property.texts("systems");

    Props of(OpenLevel level) {
        return bench.preferences().sceneExports().child(keyOf(level));
    }

    /** Adds to what is known of a level's game, if that has a file to be known by. */
    void remember(OpenLevel level, Props settings) {
        store(level, settings.over(of(level)));
    }

    void forget(OpenLevel level, String setting) {
        store(level, of(level).without(setting));
    }

    private void store(OpenLevel level, Props settings) {
        if (!keyOf(level).isEmpty()) {
            Preferences preferences = bench.preferences();
            preferences.setSceneExports(preferences.sceneExports().with(keyOf(level), settings));
            preferences.save(bench.disk());
            bench.workspace().changed();
        }
    }

    Optional<Path> path(OpenLevel level, Property<String> setting) {
        return parse(setting.get(of(level)));
    }

    static Optional<Path> parse(String path) {
        try {
            return path.isEmpty() ? Optional.empty() : Optional.of(Path.of(path));
        } catch (InvalidPathException fromAnotherSystem) {
            return Optional.empty();
        }
    }

    /** The same for all levels of a game; empty for one that has neither a project nor a file. */
    static String keyOf(OpenLevel level) {
        return level.projectFile().or(level::file).map(Path::toString).orElse("");
    }
}
