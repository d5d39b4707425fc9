package dev.ledge.editor.shell;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.color.ColorVision;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import java.util.concurrent.CompletableFuture;
import javafx.scene.text.Font;
import javax.xml.stream.XMLInputFactory;
import org.kordamp.ikonli.IkonResolverProvider;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.JavaFXFontLoader;

/**
 * Sets up on a second core what the JavaFX thread would otherwise set up when it first needs it. Nothing here may make
 * a node or read a stylesheet: the tables of style classes are not thread-safe.
 */
final class HeadStart {
    private HeadStart() {}

    /** Gives the preferences as soon as they are read, and goes on with what needs no JavaFX. */
    static CompletableFuture<Preferences> begin(UserFolders folders) {
        CompletableFuture<Preferences> preferences =
                CompletableFuture.supplyAsync(() -> new Preferences(folders.settings()), HeadStart::aside);
        aside(() -> prepare(preferences.join()));
        return preferences;
    }

    /** For once JavaFX runs. */
    @SuppressWarnings("ReturnValueIgnored") // They are asked for only to have them loaded.
    static void loadFonts() {
        aside(() -> {
            Font.getDefault().getFamily();
            IkonResolverProvider.getInstance(JavaFXFontLoader.getInstance()).resolve(Feather.X.getDescription());
            XMLInputFactory.newInstance();
        });
    }

    private static void prepare(Preferences preferences) {
        Theme.of(preferences.get(Preferences.DARK_THEME)).address();
        ColorVision.NORMAL.simulate(new int[0]);
        new Loader(Behaviours.SCHEMA);
        BuiltIns.DEFINITIONS
                .pictures()
                .findFirst()
                .ifPresent(sprite -> Assets.blocking().texture(sprite.image()));
    }

    private static void aside(Runnable work) {
        DiskWork.daemons("Ledge start").newThread(work).start();
    }
}
