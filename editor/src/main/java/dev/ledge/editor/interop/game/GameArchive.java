package dev.ledge.editor.interop.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.GameExtension;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All of a game but its code, as one file: an exported scene, and a {@code ledge.json} that says how to show it. */
final class GameArchive {
    static final String NAME = "game.zip";
    /** A scene has no hidden files, so this is in nothing's way. */
    private static final String ICON = ".icon.png";

    private final Map<String, byte[]> entries = new HashMap<>();

    /** Takes the files of a scene, by their paths in {@code root}. */
    GameArchive(Map<Path, byte[]> scene, Path root, Presentation presentation, GameIcon icon) {
        scene.forEach((file, content) -> entries.put(FileTree.nameOf(file, root), content));
        Props settings = Project.START
                .set(presentation.stated(), Loader.SCENE_FILE)
                .withAt(Presentation.GAME.pathTo(Presentation.ICON), Value.of(ICON));
        String project = new SavedForm(Behaviours.SCHEMA).text(new Project(settings, Definitions.NONE, Map.of()), root);
        entries.put(ProjectFile.NAME, project.getBytes(UTF_8));
        entries.put(ICON, icon.png());
    }

    /**
     * Whether a level may need an extension's code; its definitions are in the levels already. Any mention of one of its
     * names counts, since a jar too many does no harm.
     */
    boolean mentions(GameExtension extension) {
        List<String> names = Stream.concat(
                        extension.behaviours().stream()
                                .map(type -> type.settings().path().get(1)),
                        extension.actions().stream().map(type -> type.clause().type()))
                .map(name -> JsonText.line(Value.of(name)))
                .toList();
        return entries.entrySet().stream()
                .filter(entry -> !entry.getKey().matches("(?is).*\\.(png|jpe?g|gif|wav|og[ga]|mp3)"))
                .map(entry -> new String(entry.getValue(), UTF_8))
                .anyMatch(text -> names.stream().anyMatch(text::contains));
    }

    void writeInto(Path folder) throws IOException {
        FileTree.zip(entries, folder.resolve(NAME));
    }
}
