package dev.ledge.runtime.fx;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.audio.SoundProblems;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.model.Presentation;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;

/**
 * An exported game: a zip archive with a {@code ledge.json} at its top, whose levels stand alone.
 *
 * @param root the top of the archive, which stays open because images and sounds are read when they are needed
 */
record PackedGame(Path root, Campaign campaign, Presentation presentation) {
    /** Reads the settings and all the levels. Call it before anything else uses the runtime. */
    static PackedGame open(Path archive) throws LedgeException {
        offerExtensions(archive.resolveSibling("lib").resolve("extensions"));
        Path root = rootOf(archive);
        Loader loader = new Loader(Behaviours.SCHEMA);
        ProjectFile project = loader.project(JsonFile.read(root.resolve(ProjectFile.NAME)));
        LevelFile first = loader.level(JsonFile.read(project.startLevel()), null);
        LedgeException.throwErrors(first.problems());
        return new PackedGame(root, Campaign.load(first), new Presentation(project.project(), root, first.level()));
    }

    /** What is wrong with the images and sounds of any of its levels. */
    List<Problem> problems() throws LedgeException {
        Assets assets = Assets.blocking();
        List<Problem> problems = new ArrayList<>();
        for (String path : campaign.paths()) {
            LevelFile level = new Loader(Behaviours.SCHEMA).level(JsonFile.read(root.resolve(path)), null);
            problems.addAll(assets.problems(level));
            problems.addAll(SoundProblems.of(level));
        }
        return problems;
    }

    /** Has this thread find the extensions in a folder of jars, if there is one. */
    private static void offerExtensions(Path folder) throws LedgeException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.jar")) {
            for (Path jar : files) {
                // In the address of a resource, "!/" would be taken for the end of the jar's path.
                jars.add(URI.create(jar.toUri().toString().replace("!", "%21")).toURL());
            }
        } catch (IOException e) {
            throw LedgeException.failed(folder, "read", e);
        }
        Thread.currentThread()
                .setContextClassLoader(new URLClassLoader(jars.toArray(URL[]::new), PackedGame.class.getClassLoader()));
    }

    private static Path rootOf(Path archive) throws LedgeException {
        try {
            return FileSystems.newFileSystem(archive).getPath("/");
        } catch (ZipException | ProviderNotFoundException notAZip) {
            throw new LedgeException(archive, "is damaged or missing. Copy the game's whole folder again.");
        } catch (IOException e) {
            throw LedgeException.failed(archive, "read", e);
        }
    }
}
