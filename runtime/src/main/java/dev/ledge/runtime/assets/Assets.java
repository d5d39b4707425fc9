package dev.ledge.runtime.assets;

import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.model.ImageFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Loads each image once, when it is first asked for. Thread-safe. */
public final class Assets {
    private final Executor executor;
    private final Runnable onLoaded;
    private final Map<ImageFile, CompletableFuture<Outcome>> images = new ConcurrentHashMap<>();

    private record Outcome(Texture texture, @Nullable String failure) {}

    /**
     * Makes a store that loads in the background.
     *
     * @param onLoaded is run, on the executor's thread, after each image arrives or fails
     */
    public Assets(Executor executor, Runnable onLoaded) {
        this.executor = executor;
        this.onLoaded = onLoaded;
    }

    /** A store that makes its caller wait for each image, for work with no window. */
    public static Assets blocking() {
        return new Assets(Runnable::run, () -> {});
    }

    /** The picture; {@link Texture#MISSING} if it cannot be read; null while it is loading. */
    public @Nullable Texture texture(ImageFile file) {
        Outcome outcome = request(file).getNow(null);
        return outcome == null ? null : outcome.texture();
    }

    /** Why the picture cannot be read, if it cannot. Waits until that is known. */
    public Optional<String> failure(ImageFile file) {
        return Optional.ofNullable(request(file).join().failure());
    }

    /** Forgets the pictures that could not be read, so that they are tried again. Says whether there were any. */
    public boolean retryFailures() {
        return images.values().removeIf(image -> image.isDone() && image.join().failure() != null);
    }

    /** The problems with the images of a level and of its project. Waits until they are known. */
    public List<Problem> problems(LevelFile file) {
        List<Problem> problems = new ArrayList<>();
        ProjectFile project = file.projectFile();
        if (project != null) {
            problems.addAll(project.json().locate(Images.check(project.project().definitions(), this::failure)));
        }
        problems.addAll(file.json().locate(Images.check(file.level().definitions(), this::failure)));
        return problems;
    }

    private CompletableFuture<Outcome> request(ImageFile file) {
        CompletableFuture<Outcome> known = images.get(file);
        if (known != null) {
            return known;
        }
        CompletableFuture<Outcome> fresh = new CompletableFuture<>();
        known = images.putIfAbsent(file, fresh);
        if (known != null) {
            return known;
        }
        executor.execute(() -> {
            try {
                fresh.complete(new Outcome(Images.read(file), null));
            } catch (IOException e) {
                fresh.complete(new Outcome(Texture.MISSING, e.getMessage()));
            } finally {
                // Only running out of memory gets here unfinished; nobody may be left waiting.
                fresh.complete(new Outcome(Texture.MISSING, "does not fit in memory"));
                onLoaded.run();
            }
        });
        return fresh;
    }
}
