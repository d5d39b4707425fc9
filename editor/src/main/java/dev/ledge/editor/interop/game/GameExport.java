package dev.ledge.editor.interop.game;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.scene.GameSource;
import dev.ledge.editor.interop.scene.SceneExport;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.GameExtension;
import dev.ledge.runtime.model.Extension;
import dev.ledge.runtime.model.Extensions;
import dev.ledge.runtime.model.Presentation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Exports one game. All is put together in a temporary folder, so a failure on the way leaves the target as it was. */
public final class GameExport {
    private final GameSource game;
    private final Presentation presentation;
    private final Installation installation;
    private final Progress progress;
    private final List<Extension> extensions;
    private final List<String> notes = new ArrayList<>();

    /** What has been put together, and the name of what starts it on this system. */
    private record Made(Path folder, Optional<String> launcher) {}

    /** What a game has been given besides the runtime. */
    private record Packed(GameIcon icon, boolean hasExtensions) {}

    private interface Maker {
        Made make(Scratch scratch) throws IOException, InterruptedException;
    }

    public GameExport(GameSource game, Presentation presentation, Installation installation, Progress progress) {
        this(game, presentation, installation, progress, Extensions.ALL);
    }

    GameExport(
            GameSource game,
            Presentation presentation,
            Installation installation,
            Progress progress,
            List<Extension> extensions) {
        this.game = game;
        this.presentation = presentation;
        this.installation = installation;
        this.progress = progress;
        this.extensions = extensions;
    }

    /** Where in a folder that the designer picks a game should go: there, unless it holds other things. */
    public static Path placeIn(Path picked, String title) {
        try {
            if (Files.exists(picked.resolve(GameFolder.LIST)) || GameFolder.isEmpty(picked)) {
                return picked;
            }
        } catch (IOException unreadable) {
            return picked;
        }
        return picked.resolve(folderName(title));
    }

    /** A name for the folder of a game with this title. */
    public static String folderName(String title) {
        return Jpackage.plainName(title);
    }

    /** Writes a folder that needs only Java, on those of these systems whose JavaFX is at hand. */
    public Converted<ExportedGame> writeFolder(Path folder, Set<GameSystem> systems)
            throws LedgeException, InterruptedException {
        Set<JavaFxBuild> builds = EnumSet.noneOf(JavaFxBuild.class);
        installation.javaFx().keySet().stream()
                .filter(build -> systems.contains(build.system))
                .forEach(builds::add);
        List<String> absent = systems.stream()
                .filter(system -> !installation.systems().contains(system))
                .sorted()
                .map(GameSystem::label)
                .toList();
        if (builds.isEmpty()) {
            throw noJavaFx(folder, String.join(" or ", absent));
        }
        if (!absent.isEmpty()) {
            notes.add("This editor has no JavaFX for " + String.join(" or ", absent)
                    + ", so the game will not start there.");
        }
        return write(folder, scratch -> {
            Path made = scratch.folder.resolve("game");
            pack(made, builds);
            new Paperwork(presentation, made).writeForFolder(builds);
            return new Made(
                    made,
                    Optional.of(Paperwork.scriptFor(GameSystem.current()))
                            .filter(script -> builds.contains(JavaFxBuild.current())));
        });
    }

    /** Writes an application that needs nothing, for this system. */
    public Converted<ExportedGame> writeApplication(Path folder) throws LedgeException, InterruptedException {
        Path tool = installation
                .jpackage()
                .orElseThrow(() -> new LedgeException(
                        folder,
                        "cannot be made self-contained: jpackage was not found. Install a JDK, 17 or newer (apt install"
                                + " default-jdk), or set JAVA_HOME to one."));
        if (!installation.javaFx().containsKey(JavaFxBuild.current())) {
            throw noJavaFx(folder, GameSystem.current().label());
        }
        return write(folder, scratch -> {
            Packed packed = pack(scratch.folder.resolve(Jpackage.INPUT), Set.of(JavaFxBuild.current()));
            Jpackage jpackage = new Jpackage(tool, presentation, scratch);
            Path made = jpackage.run(
                    packed.icon(), packed.hasExtensions(), () -> progress.report("Building Java into it", -1));
            return new Made(
                    made, Optional.of(new Paperwork(presentation, made).writeForApplication(jpackage.program())));
        });
    }

    private Converted<ExportedGame> write(Path folder, Maker maker) throws LedgeException, InterruptedException {
        Path root = folder.toAbsolutePath().normalize();
        GameFolder target = new GameFolder(root);
        try (Scratch scratch = new Scratch()) {
            Made made = maker.make(scratch);
            progress.report("Writing the folder", 0.9);
            target.take(made.folder(), notes::add);
            return new Converted<>(new ExportedGame(root, made.launcher().map(root::resolve)), notes);
        } catch (LedgeException e) {
            throw e;
        } catch (IOException e) {
            throw LedgeException.failed(root, "put together in " + System.getProperty("java.io.tmpdir"), e);
        }
    }

    private Packed pack(Path into, Set<JavaFxBuild> builds) throws IOException {
        progress.report("Gathering levels, images and sounds", 0.05);
        Converted<Map<Path, byte[]>> scene = SceneExport.files(game, into);
        notes.addAll(scene.notes());
        progress.report("Packing them", 0.25);
        GameIcon icon = GameIcon.of(presentation.icon(), notes::add);
        GameArchive archive = new GameArchive(scene.result(), into, presentation, icon);
        archive.writeInto(Files.createDirectories(into));
        progress.report("Copying the runtime", 0.4);
        List<Path> jars = extensions.stream()
                .filter(extension -> extension instanceof GameExtension code && archive.mentions(code))
                .flatMap(extension -> Installation.sourceOf(extension.getClass()).stream())
                .distinct()
                .toList();
        Libraries.copy(installation, builds, jars, into);
        return new Packed(icon, !jars.isEmpty());
    }

    private static LedgeException noJavaFx(Path folder, String systems) {
        return new LedgeException(folder, "cannot be made: this editor has no jars of JavaFX for " + systems + ".");
    }
}
