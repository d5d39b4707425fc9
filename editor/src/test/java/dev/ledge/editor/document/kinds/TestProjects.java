package dev.ledge.editor.document.kinds;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.References;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Small projects for the tests of kinds. JSON is written with ' in place of ". */
final class TestProjects {
    /** The key of the level that is edited, and that of another. */
    static final String HERE = "here";

    static final String THERE = "there";

    private static final Path FOLDER = Path.of("project").toAbsolutePath();

    private TestProjects() {}

    /** A project with these keys and two levels. */
    static Kinds project(String keys, String here, String there) {
        try {
            Loader loader = new Loader(Behaviours.SCHEMA);
            ProjectFile file =
                    loader.project(JsonFile.parse(FOLDER.resolve("ledge.json"), ("{" + keys + "}").replace('\'', '"')));
            Project project = file.project();
            for (String key : List.of(HERE, THERE)) {
                project = project.withLevel(
                        key,
                        loader.level(
                                        JsonFile.parse(
                                                FOLDER.resolve(key),
                                                (key.equals(HERE) ? here : there).replace('\'', '"')),
                                        file)
                                .level());
            }
            return new Kinds(project, HERE, true);
        } catch (LedgeException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Level scene(Kinds kinds, String key) {
        return kinds.project().scene(kinds.project().levels().get(key));
    }

    /** What is wrong with the names in either level. */
    static List<String> faults(Kinds kinds) {
        return Stream.of(HERE, THERE)
                .map(key -> scene(kinds, key))
                .flatMap(scene -> References.check(scene, BuiltIns.catalog(scene), Behaviours.SCHEMA).stream())
                .map(Finding::message)
                .toList();
    }

    /** The text of all three files. */
    static String saved(Kinds kinds) {
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        return (form.text(kinds.project(), FOLDER)
                        + form.text(kinds.project().levels().get(HERE), FOLDER)
                        + form.text(kinds.project().levels().get(THERE), FOLDER))
                .replace('"', '\'');
    }

    /** Where everything that can be seen or touched is, and how it looks, after a second and a half of running right. */
    static List<String> played(Kinds kinds, String key) {
        Game game = new Game(scene(kinds, key));
        for (int tick = 0; tick < 90; tick++) {
            game.step(Set.of(Key.RIGHT));
        }
        return game.entities().stream()
                .filter(entity -> !entity.look().unseen() || BodyProperties.SECTION.isIn(entity.props()))
                .map(entity -> String.format(
                                Locale.ROOT,
                                "%.3f %.3f %.3f %.3f ",
                                entity.x(),
                                entity.y(),
                                entity.width(),
                                entity.height())
                        + entity.look())
                .sorted()
                .toList();
    }
}
