package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.ProjectFile;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A sample project, which is packed in the editor and copied out so that it can be changed.
 *
 * @param shows what it is a sample of, in a word
 */
record Sample(String folder, String title, String shows) {
    private static final Sample FIRST = new Sample("bramble-hills", "Bramble Hills", "Platforms");

    /** The samples besides the one that the editor first opens. */
    static final List<Sample> OTHERS = List.of(
            new Sample("toy-box", "Toy Box", "Physics"), new Sample("lantern-ridge", "Lantern Ridge", "Animation"));

    /** The user's copy of the first sample. */
    static Path writableCopy(Path projects) throws LedgeException {
        return FIRST.copyInto(projects);
    }

    /** The user's copy, made now if there is none. No file of theirs is overwritten. */
    Path copyInto(Path projects) throws LedgeException {
        String resource = "/dev/ledge/editor/samples/" + folder + "/" + ProjectFile.NAME;
        Path copy = projects.resolve(title);
        if (Files.exists(copy.resolve(ProjectFile.NAME))) {
            return copy;
        }
        try {
            URI uri = requireNonNull(Sample.class.getResource(resource)).toURI();
            try (FileSystem jar = uri.getScheme().equals("jar") ? FileSystems.newFileSystem(uri, Map.of()) : null) {
                copyMissing(requireNonNull((jar == null ? Path.of(uri) : jar.getPath(resource)).getParent()), copy);
            }
        } catch (LedgeException e) {
            throw e;
        } catch (IOException e) {
            throw LedgeException.failed(copy, "written", e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The class loader gave a malformed address", e);
        }
        return copy;
    }

    private static void copyMissing(Path source, Path copy) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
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
    }
}
