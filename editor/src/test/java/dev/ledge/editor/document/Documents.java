package dev.ledge.editor.document;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import java.nio.file.Path;
import java.util.Set;

/** Opens levels for tests that need no window. */
final class Documents {
    static final Path SAMPLE = Path.of(System.getProperty("ledge.root"), "samples", "bramble-hills");

    private Documents() {}

    static OpenLevel open(Workspace workspace, Path file) throws LedgeException {
        return workspace.open(Opening.of(new Loader(Behaviours.SCHEMA).load(file)));
    }

    static OpenLevel sample() throws LedgeException {
        return open(new Workspace(Assets::blocking), SAMPLE);
    }

    static OpenLevel blank() {
        return new Workspace(Assets::blocking).open(Opening.untitled(Templates.empty("")));
    }

    static String savedText(OpenLevel open) {
        return new SavedForm(Behaviours.SCHEMA).text(open.level(), SAMPLE.resolve("levels"));
    }

    static void move(OpenLevel open, String id, double x, double y) {
        open.edit("Move", level -> ObjectEdits.move(level, open.catalog(), Set.of(id), new Vec(x, y)));
    }
}
