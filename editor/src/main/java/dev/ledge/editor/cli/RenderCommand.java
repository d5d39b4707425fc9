package dev.ledge.editor.cli;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.render.Poster;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Draws the whole level to a PNG, with no score display and no parallax.")
final class RenderCommand extends BaseCommand {
    /** A gibibyte of pixels. */
    private static final long MOST_PIXELS = 16_384 * 16_384;

    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.png",
            description = "The picture to write.")
    private Path output;

    @Option(names = "--tick", paramLabel = "N", description = "Play N ticks first, with no keys held.")
    private int tick;

    @Option(
            names = "--scale",
            paramLabel = "S",
            defaultValue = "1",
            description = "Picture pixels per level pixel; 1 by default.")
    private double scale;

    @Override
    int run() throws LedgeException {
        if (tick < 0 || !Double.isFinite(scale) || scale <= 0) {
            throw usage(tick < 0 ? "--tick must be 0 or more." : "--scale must be a number above 0.");
        }
        if (output.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw usage("-o names a JSON file, which a picture would overwrite. Give a name that ends in .png.");
        }
        Assets assets = Assets.blocking();
        LevelFile level = loadPlayable(file, assets);
        Box bounds = level.level().bounds();
        Vec size = new Vec(
                Math.max(1, Math.floor(bounds.width() * scale + 0.5)),
                Math.max(1, Math.floor(bounds.height() * scale + 0.5)));
        if (size.x() * size.y() > MOST_PIXELS) {
            throw new LedgeException(
                    level.json().path(),
                    "would make a picture of " + Names.number(size.x()) + " by " + Names.number(size.y())
                            + ", more pixels than the limit of 16384 by 16384. Give a smaller --scale.");
        }
        Game game = new Game(level.scene());
        game.play(Replay.NONE, tick);
        AtomicFile.write(output, Poster.png(game, assets, scale, (int) size.x(), (int) size.y()));
        return DONE;
    }
}
