package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.Levels;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Renderer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, it gives a located error or a document that works. {@code -Dledge.mutations=N} tries more. */
@Timeout(value = 9, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("ledge.mutations", 120);
    private static final Path GAME =
            Path.of(System.getProperty("ledge.root"), "runtime/src/test/resources/released/1/every-key");
    private static final List<Value> ODD = ((Value.Items) Damage.parse("""
            [null, true, false, 0, 1, -1, 0.001, 1e-300, 4096, 1e8, -1e8, 3e9, '', '@', '{1 / 0}', '\\u0000', '..', [], {}, [null], {x: 1e8, y: -1e8}]
            """)).values();

    private final Loader loader = new Loader(Behaviours.SCHEMA);

    @ParameterizedTest
    @ValueSource(strings = {"ledge.json", "levels/first.json"})
    void damagedLevelOrProjectIsRefusedWithItsPlaceOrElseDrawsPlaysAndSaves(String name) throws IOException {
        Path target = GAME.resolve(name);
        Path project = GAME.resolve(ProjectFile.NAME);
        Path level = GAME.resolve("levels/first.json");
        Assets assets = Assets.blocking();
        int played = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            String text = mutated(target, new Random(seed));
            try {
                JsonFile damaged = JsonFile.parse(target, text);
                LevelFile file = loader.level(
                        target.equals(level) ? damaged : JsonFile.read(level),
                        loader.project(target.equals(project) ? damaged : JsonFile.read(project)));
                // The editor shows a level whose names are wrong, so that they can be mended.
                new LevelIndex(file.scene());
                LedgeException.throwErrors(file.problems());
                use(file, assets);
                played++;
            } catch (LedgeException refusal) {
                assertThat(refusal.problems()).as(text).anyMatch(problem -> problem.isError() && problem.line() > 0);
            } catch (RuntimeException e) {
                throw new AssertionError("Seed " + seed + " gave " + text, e);
            }
        }
        assertThat(played).isBetween(ROUNDS / 10, ROUNDS - 1);
    }

    @Test
    void damagedReplayIsRefusedWithItsPlaceOrElsePlays(@TempDir Path folder) throws IOException {
        Campaign campaign = Ledge.loadCampaign(GAME);
        for (int seed = 0; seed < ROUNDS; seed++) {
            String text = mutated(GAME.resolve("replays/win.json"), new Random(seed));
            try {
                Replay replay = Replay.read(Files.writeString(folder.resolve("replay.json"), text));
                Playthrough play = new Playthrough(campaign);
                play.play(replay, 8);
                assertThat(play.tick()).as(text).isEqualTo(8);
                assertThat(replay.text()).startsWith("[");
            } catch (LedgeException refusal) {
                assertThat(refusal.problems()).as(text).allMatch(problem -> problem.line() > 0);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "gif", "bmp"})
    void damagedImageGivesPixelsOrASentence(String format) throws IOException {
        BufferedImage picture = new BufferedImage(9, 7, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(3, 3, 0xff8040);
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        ImageIO.write(picture, format, whole);
        for (int seed = 0; seed < ROUNDS; seed++) {
            try {
                assertThat(Images.decode(Damage.scrambled(whole.toByteArray(), new Random(seed)))
                                .width())
                        .isPositive();
            } catch (IOException refusal) {
                assertThat(refusal).hasMessageMatching("(is|does) .*");
            }
        }
    }

    private static void use(LevelFile file, Assets assets) throws LedgeException {
        Game game = new Game(file.scene());
        Levels.hold(game, 12, Key.RIGHT);
        new Renderer(new ImagePainter(96, 60), assets).drawScreen(game, new Vec(96, 60), 1);
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        String saved = form.text(file.level(), file.json().folder());
        Level again = new Loader(Behaviours.SCHEMA)
                .level(JsonFile.parse(file.json().path(), saved), file.projectFile())
                .level();
        assertThat(form.text(again, file.json().folder())).isEqualTo(saved);
    }

    /** Scrambles its bytes, or puts odd values, or others of its own, in a few places. */
    private static String mutated(Path file, Random random) throws IOException {
        if (random.nextInt(6) == 0) {
            return new String(Damage.scrambled(Files.readAllBytes(file), random), StandardCharsets.ISO_8859_1);
        }
        Value root = JsonFile.read(file).root();
        for (int i = random.nextInt(2); i >= 0; i--) {
            List<List<String>> paths = Damage.paths(root);
            Value value = random.nextInt(3) == 0
                    ? Damage.at(root, paths.get(random.nextInt(paths.size())))
                    : ODD.get(random.nextInt(ODD.size()));
            root = Damage.with(root, paths.get(random.nextInt(paths.size())), value);
        }
        return JsonText.line(root);
    }
}
