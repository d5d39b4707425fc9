package dev.ledge.editor.panels.project;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.editor.document.ProjectFolder.Item;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.LatestJob;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** Reads files in the background for their thumbnails and titles, the one that was last asked for first. */
final class Glances {
    /** The size of a thumbnail on the screen. Its picture has twice the pixels, for dense screens. */
    static final int WIDTH = 56;

    static final int HEIGHT = 34;
    private static final int MOST_KEPT = 600;
    private static final int MOST_WAITING = 60;

    private final Workspace workspace;
    private final LatestJob job;
    private final Runnable onArrival;
    private final Map<Item, Glance> known = new LinkedHashMap<>(MOST_KEPT, 1, true);
    private final Deque<Item> waiting = new ArrayDeque<>();
    private @Nullable Item reading;

    /**
     * What a look into a file has shown.
     *
     * @param title the name that a level states
     * @param note an image's size, or why the file cannot be read
     */
    record Glance(@Nullable Image picture, String title, String note, boolean failed) {
        static final Glance NONE = new Glance(null, "", "", false);
    }

    Glances(Workspace workspace, Executor background, Runnable onArrival) {
        this.workspace = workspace;
        this.onArrival = onArrival;
        job = new LatestJob(background);
    }

    /** What is known of a file so far. */
    Glance peek(Item item) {
        return known.getOrDefault(item, Glance.NONE);
    }

    /** What is known of a file; if that is nothing, it will be looked at. */
    Glance ask(Item item) {
        if (!known.containsKey(item) && !item.equals(reading) && item.sort() != ProjectFolder.Sort.OTHER_ASSET) {
            waiting.remove(item);
            waiting.push(item);
            if (waiting.size() > MOST_WAITING) {
                waiting.removeLast();
            }
            readNext();
        }
        return peek(item);
    }

    private void readNext() {
        if (reading == null && !waiting.isEmpty()) {
            Item item = waiting.pop();
            reading = item;
            // A large level that is open already is not read a second time.
            Level open = workspace
                    .find(item.path())
                    .map(level -> level.project().scene(level.stored()))
                    .orElse(null);
            job.run(() -> read(item, open), glance -> {
                known.put(item, glance);
                if (known.size() > MOST_KEPT) {
                    known.remove(known.keySet().iterator().next());
                }
                reading = null;
                onArrival.run();
                readNext();
            });
        }
    }

    private static Glance read(Item item, @Nullable Level open) {
        try {
            if (item.sort() == ProjectFolder.Sort.IMAGE) {
                return ofImage(item.path());
            }
            Level scene = open == null
                    ? new Loader(Behaviours.SCHEMA).load(item.path()).scene()
                    : open;
            return new Glance(Pictures.of(scene, 2 * WIDTH, 2 * HEIGHT), scene.name(), "", false);
        } catch (LedgeException e) {
            return new Glance(null, "", e.problems().get(0).toString(), true);
        }
    }

    private static Glance ofImage(Path path) {
        Assets assets = Assets.blocking();
        ImageFile file = new ImageFile(
                requireNonNull(path.getParent()), path.getFileName().toString());
        Texture texture = requireNonNull(assets.texture(file));
        return assets.failure(file)
                .map(reason -> new Glance(null, "", path.getFileName() + " " + reason, true))
                .orElseGet(() -> new Glance(
                        Pictures.of(texture, 2 * WIDTH, 2 * HEIGHT),
                        "",
                        texture.width() + " × " + texture.height(),
                        false));
    }
}
