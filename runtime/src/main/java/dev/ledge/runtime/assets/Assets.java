package dev.ledge.runtime.assets;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.model.Coloring;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.PixelRows;
import dev.ledge.runtime.model.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Loads each image once, when it is first asked for, and makes sprites' pictures from them. Thread-safe. */
public final class Assets {
    private final Executor executor;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<ImageFile, CompletableFuture<LoadedImage>> images = new ConcurrentHashMap<>();
    private final AtomicLong changes = new AtomicLong();
    private final Recoloring recoloring = new Recoloring();

    /** How many of the images that have been asked for have arrived or failed. */
    public record Progress(int done, int total) {
        public boolean isComplete() {
            return done == total;
        }

        /** From 0 to 1. */
        public double fraction() {
            return total == 0 ? 1 : (double) done / total;
        }
    }

    /**
     * Makes a store that loads in the background.
     *
     * @param onLoaded is run, on the executor's thread, after each image arrives or fails
     */
    public Assets(Executor executor, Runnable onLoaded) {
        this.executor = executor;
        listeners.add(changes::incrementAndGet);
        listeners.add(onLoaded);
    }

    /** A store that makes its caller wait for each image, for work with no window. */
    public static Assets blocking() {
        return new Assets(Runnable::run, () -> {});
    }

    /** Runs a listener, on whichever thread did the work, after images have arrived, failed or changed. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** The picture; {@link Texture#MISSING} if it cannot be read; null while it is loading. */
    public @Nullable Texture texture(ImageFile file) {
        LoadedImage outcome = request(file).getNow(null);
        return outcome == null ? null : outcome.texture();
    }

    /**
     * All of a sprite's frames, coloured and masked; {@link Texture#MISSING} if a file cannot be read; null while one
     * is loading.
     */
    @Internal
    public @Nullable Texture sheet(Sprite sprite, Coloring coloring) {
        PixelRows rows = sprite.pixels();
        Texture picture = rows == null ? texture(sprite.image()) : recoloring.inked(sprite, rows, coloring.inks());
        return finished(picture, sprite, coloring);
    }

    /** The {@link #sheet} at twice the size, if the sprite's image has loaded and has an {@code @2x} twin. */
    @Internal
    public @Nullable Texture denseSheet(Sprite sprite, Coloring coloring) {
        LoadedImage loaded = sprite.pixels() == null ? request(sprite.image()).getNow(null) : null;
        return loaded == null || loaded.dense() == null ? null : finished(loaded.dense(), sprite, coloring);
    }

    /** Makes a texture stand for a file from now on, whether or not there is such a file. */
    public void put(ImageFile file, Texture texture) {
        images.put(file, CompletableFuture.completedFuture(new LoadedImage(texture, null, null, "")));
        listeners.forEach(Runnable::run);
    }

    /** Starts to load the files of all these sprites and tilesets, so that none has to be waited for when it is first drawn. */
    public void preload(Definitions definitions) {
        definitions.pictures().forEach(sprite -> sprite.files().forEach(this::texture));
    }

    /** A number that grows whenever an image has arrived, failed or changed. */
    @Internal
    public long changeCount() {
        return changes.get();
    }

    public Progress progress() {
        int done = 0;
        int total = 0;
        for (CompletableFuture<LoadedImage> image : images.values()) {
            done += image.isDone() ? 1 : 0;
            total++;
        }
        return new Progress(done, total);
    }

    /**
     * Reads again, on the caller's thread, each image whose file has changed, come or gone. The old picture is drawn
     * until the new one is ready. Says whether there were any.
     */
    public boolean reloadChanged() {
        boolean changed = false;
        for (Map.Entry<ImageFile, CompletableFuture<LoadedImage>> entry : List.copyOf(images.entrySet())) {
            ImageFile file = entry.getKey();
            CompletableFuture<LoadedImage> old = entry.getValue();
            if (old.isDone() && old.join().isStale(file)) {
                changed |= images.replace(file, old, CompletableFuture.completedFuture(LoadedImage.read(file)));
            }
        }
        if (changed) {
            listeners.forEach(Runnable::run);
        }
        return changed;
    }

    /** Why the picture cannot be read, if it cannot. Waits until that is known. */
    public Optional<String> failure(ImageFile file) {
        return Optional.ofNullable(request(file).join().failure());
    }

    /** The problems with the images of a level and of its project. Waits until they are known. */
    @Internal
    public List<Problem> problems(LevelFile file) {
        List<Problem> problems = new ArrayList<>();
        ProjectFile project = file.projectFile();
        if (project != null) {
            problems.addAll(project.json().locate(Images.check(project.project().definitions(), this::failure)));
            problems.addAll(IconCheck.of(project, this::failure));
        }
        problems.addAll(file.json().locate(Images.check(file.level().definitions(), this::failure)));
        return problems;
    }

    private @Nullable Texture finished(@Nullable Texture picture, Sprite sprite, Coloring coloring) {
        if (picture == null || picture == Texture.MISSING) {
            return picture;
        }
        ImageFile maskFile = sprite.mask();
        Texture mask = maskFile == null ? null : texture(maskFile);
        if (maskFile != null && (mask == null || mask == Texture.MISSING)) {
            return mask;
        }
        // Masking comes first, since it does not change during a fade.
        Texture masked = mask == null ? picture : picture.masked(mask);
        return coloring.swaps() ? recoloring.swapped(masked, coloring) : masked;
    }

    private CompletableFuture<LoadedImage> request(ImageFile file) {
        CompletableFuture<LoadedImage> known = images.get(file);
        if (known != null) {
            return known;
        }
        CompletableFuture<LoadedImage> fresh = new CompletableFuture<>();
        known = images.putIfAbsent(file, fresh);
        if (known != null) {
            return known;
        }
        executor.execute(() -> {
            try {
                fresh.complete(LoadedImage.read(file));
            } finally {
                // Only running out of memory gets here unfinished; nobody may be left waiting.
                fresh.complete(new LoadedImage(Texture.MISSING, null, "does not fit in memory", ""));
                listeners.forEach(Runnable::run);
            }
        });
        return fresh;
    }
}
