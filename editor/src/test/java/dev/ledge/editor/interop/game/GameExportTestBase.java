package dev.ledge.editor.interop.game;

import static dev.ledge.editor.interop.Fixtures.level;
import static dev.ledge.editor.interop.Fixtures.png;
import static dev.ledge.editor.interop.Fixtures.write;

import dev.ledge.editor.interop.scene.GameSource;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Extension;
import dev.ledge.runtime.model.Props;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A small project with an awkward title, and an editor whose jars are empty and so quick to copy. */
abstract class GameExportTestBase {
    static final String TITLE = "@-\"It's\" $HOME `id` 100%PATH%\n/../a\\b";

    @TempDir
    Path folder;

    Path game;
    Path out;
    Progress progress = (activity, fraction) -> {};

    @BeforeEach
    void makeGame() throws IOException {
        game = folder.resolve("game");
        out = folder.resolve("out");
        png(game.resolve("icon.png"), 2, 2, 0xff0000);
        write(game.resolve("levels/a.json"), level("", "{'id': 'c', 'kind': 'coin'}"));
        Props about =
                Props.EMPTY.with("version", "v2.1 beta").with("author", "-@me").with("icon", "icon.png");
        Files.writeString(
                game.resolve("ledge.json"),
                JsonText.line(Props.EMPTY.with("title", TITLE).with("game", about)));
    }

    GameExport export(Installation installation, Extension... extensions) throws IOException {
        LevelFile first = new Loader(Behaviours.SCHEMA).load(game);
        GameSource source = GameSource.of(first);
        return new GameExport(
                source, source.presentation(first.project()), installation, progress, List.of(extensions));
    }

    Installation hollow(Optional<Path> jpackage, JavaFxBuild... builds) throws IOException {
        Path jar = Files.createDirectories(folder.resolve("editor")).resolve("hollow.jar");
        FileTree.zip(Map.of("empty", new byte[0]), jar);
        Map<JavaFxBuild, List<Path>> javaFx = new EnumMap<>(JavaFxBuild.class);
        for (JavaFxBuild build : builds) {
            javaFx.put(build, List.of(jar));
        }
        return new Installation(jar, List.of(), javaFx, jpackage);
    }
}
