package dev.ledge.editor.cli;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.audio.Mixer;
import dev.ledge.runtime.audio.WavWriter;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Soundtrack;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Plays a game tick by tick, and writes what would be heard to a WAV file. */
final class AudioRender implements AutoCloseable {
    private final Path path;
    private final Playthrough run;

    /** That of the first level, since the length of the file is fixed beforehand. */
    private final int tickRate;

    private final Jukebox jukebox;
    private final Soundtrack soundtrack;
    private final OutputStream out;
    private final WavWriter wav;

    /** Starts a file that is as long as so many ticks. */
    AudioRender(Path path, Playthrough run, int ticks, Consumer<String> onNotice) throws LedgeException {
        this.path = path;
        this.run = run;
        tickRate = run.game().tickRate();
        if (frameOf(ticks) > WavWriter.MOST_FRAMES) {
            throw new LedgeException(
                    path,
                    "would be longer than a WAV file can be, which is " + WavWriter.MOST_FRAMES * tickRate / Mixer.RATE
                            + " ticks.");
        }
        jukebox = Jukebox.offline(onNotice);
        soundtrack = new Soundtrack(jukebox);
        try {
            Path folder = requireNonNullElse(path.toAbsolutePath().getParent(), path);
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            out = new BufferedOutputStream(Files.newOutputStream(path));
            wav = new WavWriter(out, frameOf(ticks));
        } catch (IOException e) {
            throw LedgeException.failed(path, "written", e);
        }
    }

    /** Plays so many ticks. What happens in a tick is heard from that tick's beginning. */
    void play(Replay replay, int ticks) throws LedgeException {
        for (int i = 0; i < ticks; i++) {
            Game game = run.game();
            soundtrack.listen(game);
            run.play(replay, 1);
            soundtrack.follow(game);
            try {
                wav.write(jukebox.mixer(), (int) (frameOf(run.tick()) - frameOf(run.tick() - 1)));
            } catch (IOException e) {
                throw LedgeException.failed(path, "written", e);
            }
        }
    }

    @Override
    public void close() throws LedgeException {
        soundtrack.stop();
        // Voices let go of their files as they end, which takes a moment of rendering.
        jukebox.mixer().render(new float[Mixer.RATE], Mixer.RATE / 2);
        try {
            out.close();
        } catch (IOException e) {
            throw LedgeException.failed(path, "written", e);
        }
    }

    private long frameOf(int tick) {
        return (long) tick * Mixer.RATE / tickRate;
    }
}
