package dev.ledge.runtime;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;

/** Loads levels for a game to play. */
public final class Ledge {
    private Ledge() {}

    /**
     * Reads a level, an exported scene (its folder or {@code scene.json}) or the start level of a project (its folder
     * or {@code ledge.json}). Images are not read until they are drawn, and a missing one draws as a placeholder.
     *
     * @return the level, holding all that it takes from its project
     * @throws LedgeException naming the file, line and cause of each error
     */
    public static Level load(Path path) throws LedgeException {
        LevelFile file = new Loader(Behaviours.SCHEMA).load(path);
        LedgeException.throwErrors(file.problems());
        return file.scene();
    }

    /**
     * Reads a level as {@link #load} does, and every level that its rules can lead to, for a
     * {@link dev.ledge.runtime.game.Playthrough}.
     *
     * @throws LedgeException naming the file, line and cause of each error
     */
    public static Campaign loadCampaign(Path path) throws LedgeException {
        LevelFile file = new Loader(Behaviours.SCHEMA).load(path);
        LedgeException.throwErrors(file.problems());
        return Campaign.load(file);
    }

    /**
     * Reads an exported scene from the class path, inside a jar or not: {@code load(MyGame.class.getResource("cave/scene.json"))}.
     *
     * @throws LedgeException naming the file, line and cause of each error
     */
    public static Level load(URL resource) throws LedgeException {
        return load(pathOf(resource));
    }

    /**
     * Reads an exported game from the class path, inside a jar or not.
     *
     * @throws LedgeException naming the file, line and cause of each error
     */
    public static Campaign loadCampaign(URL resource) throws LedgeException {
        return loadCampaign(pathOf(resource));
    }

    /**
     * The path of a resource, beside which its neighbours can be found. A jar that holds it stays open from then on, since
     * images and sounds are read when they are needed.
     *
     * @throws LedgeException if it is neither a file of this machine nor in a jar that is one
     */
    public static synchronized Path pathOf(URL resource) throws LedgeException {
        String address =
                requireNonNull(resource, "The class path has no such resource").toExternalForm();
        Path named = Path.of(address.replaceAll(".*[/:]|[^\\w.-]", ""));
        if (!address.matches("(?s)(jrt:|(jar:)?file:(//)?)/(?![/\\\\]).*")) {
            throw new LedgeException(
                    named,
                    "is at " + Subject.quote(address) + ", and Ledge reads only files of this machine and its jars.");
        }
        try {
            URI uri = resource.toURI();
            try {
                return Path.of(uri);
            } catch (FileSystemNotFoundException notOpenYet) {
                return FileSystems.newFileSystem(uri, Map.of()).provider().getPath(uri);
            }
        } catch (URISyntaxException | IOException e) {
            throw LedgeException.failed(
                    named, "read", e instanceof IOException cause ? cause : new IOException(e.getMessage(), e));
        }
    }
}
