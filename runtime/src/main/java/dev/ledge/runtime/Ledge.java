package dev.ledge.runtime;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;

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
     * Reads a level as {@link #load} does, and every level that its rules can lead to, for a {@link Playthrough}.
     *
     * @throws LedgeException naming the file, line and cause of each error
     */
    public static Campaign loadCampaign(Path path) throws LedgeException {
        LevelFile file = new Loader(Behaviours.SCHEMA).load(path);
        LedgeException.throwErrors(file.problems());
        return Campaign.load(file);
    }
}
