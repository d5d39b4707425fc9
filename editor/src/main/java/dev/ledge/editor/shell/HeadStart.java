package dev.ledge.editor.shell;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import java.util.concurrent.CompletableFuture;

/** Does what needs no window on a second core, while JavaFX starts on the first. */
final class HeadStart {
    private HeadStart() {}

    /** Gives the preferences as soon as they are read, and goes on to what is set up once for all levels. */
    static CompletableFuture<Preferences> begin(UserFolders folders) {
        return CompletableFuture.supplyAsync(
                () -> new Preferences(folders.settings()),
                reading -> DiskWork.daemons("Ledge start")
                        .newThread(() -> {
                            reading.run();
                            prepareForLevels();
                        })
                        .start());
    }

    private static void prepareForLevels() {
        new Loader(Behaviours.SCHEMA);
        BuiltIns.DEFINITIONS
                .pictures()
                .findFirst()
                .ifPresent(sprite -> Assets.blocking().texture(sprite.image()));
    }
}
