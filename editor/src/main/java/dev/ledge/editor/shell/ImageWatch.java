package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.model.Definitions;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Loads the images of open levels ahead of need, and loads them again when their files change. */
final class ImageWatch {
    /** Looking is a few file attributes for each image. Unlike a watch service, it works on network drives too. */
    private static final long MILLIS_BETWEEN_LOOKS = 700;

    private final Workbench bench;
    private final Runnable onImages;
    private final Map<Assets, Definitions> preloaded = new WeakHashMap<>();

    /** Makes a watch that runs {@code onImages}, on the JavaFX thread, when images have arrived or changed. */
    ImageWatch(Workbench bench, Runnable onImages) {
        this.bench = bench;
        this.onImages = onImages;
    }

    void start() {
        bench.workspace().onChange(() -> bench.workspace().current().ifPresent(this::preload));
        bench.stage().showingProperty().addListener((property, was, is) -> look());
    }

    private void preload(OpenLevel level) {
        Definitions all = level.catalog().definitions();
        Definitions before = preloaded.put(level.assets(), all);
        if (before == null) {
            level.assets().addListener(() -> Platform.runLater(onImages));
        }
        if (!all.equals(before)) {
            level.assets().preload(all);
        }
    }

    /** Each look asks for the next, until the window has gone. */
    private void look() {
        if (bench.stage().isShowing()) {
            List<Assets> stores = bench.workspace().levels().stream()
                    .map(OpenLevel::assets)
                    .distinct()
                    .toList();
            CompletableFuture.delayedExecutor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS, bench.background())
                    .execute(() -> {
                        try {
                            stores.forEach(Assets::reloadChanged);
                        } finally {
                            Platform.runLater(this::look);
                        }
                    });
        }
    }
}
