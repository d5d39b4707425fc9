package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.merge.GitAttributes;
import dev.ledge.editor.panels.project.Pictures;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.image.Image;

/**
 * A sample project, which is packed in the editor and copied out so that it can be changed.
 *
 * @param shows what it is a sample of, in a word
 */
record Sample(String folder, String title, String shows) {
    /** The one that the editor opens the first time. */
    static final Sample FIRST = new Sample("bramble-hills", "Bramble Hills", "Platforms");

    /** The samples besides the one that the editor first opens. */
    static final List<Sample> OTHERS = List.of(
            new Sample("last-beacon", "The Last Beacon", "A whole platformer"),
            new Sample("stone-drift", "Stone Drift", "A shooter of rules"),
            new Sample("mossy-hollow", "Mossy Hollow", "Tiles"),
            new Sample("toy-box", "Toy Box", "Physics"),
            new Sample("lantern-ridge", "Lantern Ridge", "Animation"));

    /** Work on the folder of a sample, which may lie in the editor's jar. */
    private interface Use<T> {
        T on(Path packed) throws IOException;
    }

    static List<Sample> all() {
        return Stream.concat(Stream.of(FIRST), OTHERS.stream()).toList();
    }

    /** A picture of its start level. Call it off the JavaFX thread. */
    Image picture(int width, int height) throws IOException {
        return use(
                packed -> Pictures.of(new Loader(Behaviours.SCHEMA).load(packed).scene(), width, height));
    }

    /** The user's copy, made now if there is none. No file of theirs is overwritten. */
    Path copyInto(Path projects) throws LedgeException {
        Path copy = projects.resolve(title);
        try {
            return Files.exists(copy.resolve(ProjectFile.NAME)) ? copy : use(packed -> copyMissing(packed, copy));
        } catch (LedgeException e) {
            throw e;
        } catch (IOException e) {
            throw LedgeException.failed(copy, "written", e);
        }
    }

    private <T> T use(Use<T> work) throws IOException {
        String resource = "/dev/ledge/editor/samples/" + folder + "/" + ProjectFile.NAME;
        URL url = requireNonNull(Sample.class.getResource(resource));
        // Opened by its path, a jar can be open in several threads at once.
        try (FileSystem jar = url.openConnection() instanceof JarURLConnection packed
                ? FileSystems.newFileSystem(Path.of(packed.getJarFileURL().toURI()))
                : null) {
            return work.on(requireNonNull((jar == null ? Path.of(url.toURI()) : jar.getPath(resource)).getParent()));
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The class loader gave a malformed address", e);
        }
    }

    private static Path copyMissing(Path source, Path copy) throws IOException {
        GitAttributes.addTo(copy);
        try (Stream<Path> files = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            // The project's own file goes last, since it is what marks the copy as whole.
            for (Path file : files.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(path -> path.endsWith(ProjectFile.NAME)))
                    .toList()) {
                Path target = copy.resolve(source.relativize(file).toString());
                if (!Files.exists(target)) {
                    AtomicFile.write(target, Files.readAllBytes(file));
                }
            }
        }
        return copy;
    }
}
