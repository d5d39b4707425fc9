package dev.ledge.runtime.assets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.model.ImageFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReloadingTest {
    @TempDir
    Path folder;

    @Test
    void imageFollowsItsFileAsItComesChangesAndGoes() throws IOException {
        ImageFile file = new ImageFile(folder, "a.png");
        Assets assets = Assets.blocking();
        assertThat(assets.texture(file)).isSameAs(Texture.MISSING);

        for (int width : List.of(1, 50)) {
            Files.write(file.path(), Texture.of(width, 1, (x, y) -> x).png());
            assertThat(assets.reloadChanged()).isTrue();
            assertThat(assets.texture(file).width()).isEqualTo(width);
            assertThat(assets.reloadChanged()).isFalse();
        }

        Files.delete(file.path());
        assets.reloadChanged();
        assertThat(assets.failure(file)).contains("is missing");
    }

    @Test
    void textureThatWasPutInIsNeverReloaded() {
        ImageFile file = new ImageFile(folder, "made.png");
        Texture made = Texture.of(1, 1, (x, y) -> -1);
        Assets assets = Assets.blocking();

        assets.put(file, made);

        assertThat(assets.reloadChanged()).isFalse();
        assertThat(assets.texture(file)).isSameAs(made);
    }

    @Test
    void progressCountsImagesAndMasksAsTheyArriveOrFail() {
        List<Runnable> jobs = new ArrayList<>();
        Assets assets = new Assets(jobs::add, () -> {});

        assets.preload(Levels.level("sprites: {a: {image: 'builtin:coin.png', mask: 'gone.png'}, b: {pixels: ['.']}}")
                .definitions());
        jobs.get(0).run();
        assertThat(assets.progress()).isEqualTo(new Assets.Progress(1, 2));
        jobs.get(1).run();
        assertThat(assets.progress().isComplete()).isTrue();
    }
}
