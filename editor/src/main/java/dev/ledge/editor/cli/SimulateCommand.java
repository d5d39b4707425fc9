package dev.ledge.editor.cli;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "simulate", description = "Plays a level with no window, and prints its state as a line of JSON.")
final class SimulateCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = FILE_HELP)
    private Path file;

    @Option(
            names = "--ticks",
            required = true,
            paramLabel = "N",
            description = "How many ticks (usually of 1/60 s) to play.")
    private int ticks;

    @Option(names = "--input", paramLabel = "REPLAY", description = "A JSON file of the keys held from each tick on.")
    private @Nullable Path input;

    @Option(names = "--every", paramLabel = "K", description = "Print after every K ticks, as well as at the end.")
    private @Nullable Integer every;

    @Option(names = "--audio", paramLabel = "OUT.wav", description = "Write what would be heard to a WAV file.")
    private @Nullable Path audio;

    @Override
    int run() throws LedgeException {
        if (ticks < 0 || (every != null && every < 1)) {
            throw usage(ticks < 0 ? "--ticks must be 0 or more." : "--every must be 1 or more.");
        }
        Replay replay = input == null ? Replay.NONE : Replay.read(input);
        Playthrough run = new Playthrough(Campaign.load(loadPlayable(file, Assets.blocking())));
        run.onFault(fault -> printNotes(List.of(fault)));
        try (AudioRender render =
                audio == null ? null : new AudioRender(audio, run, ticks, sentence -> printNotes(List.of(sentence)))) {
            do {
                int count = Math.min(requireNonNullElse(every, ticks), ticks - run.tick());
                if (render == null) {
                    run.play(replay, count);
                } else {
                    render.play(replay, count);
                }
                out().println(JsonText.line(state(run)));
                // An error here means that the reader has gone, as after "| head". A sound file is still finished.
            } while (run.tick() < ticks && (render != null || !out().checkError()));
        }
        return DONE;
    }

    private static Props state(Playthrough run) {
        Game game = run.game();
        Props variables = game.variables().all();
        Props state = Props.EMPTY.with("tick", run.tick());
        state = run.campaign().paths().size() > 1
                ? state.with("level", game.journey().path())
                : state;
        return (variables.isEmpty() ? state : state.with("variables", variables))
                .with("status", game.status().toString())
                .with("score", (double) game.score())
                .with("hash", game.hash())
                .with(
                        "objects",
                        new Value.Items(game.entities().stream()
                                .map(SimulateCommand::state)
                                .toList()));
    }

    private static Value state(Entity entity) {
        return Props.EMPTY
                .with("id", entity.id())
                .with("kind", entity.kind())
                .with("x", entity.x())
                .with("y", entity.y())
                .with("vx", entity.velocityX())
                .with("vy", entity.velocityY());
    }
}
