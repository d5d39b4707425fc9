package dev.ledge.editor.shell;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Extension;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;

/** The jars that the user has added, listed in a file beside the preferences. Nothing here runs any of their code. */
record ExtensionJars(Path settings) {
    private static final String JARS = "jars";
    private static final String SERVICE = "META-INF/services/" + Extension.class.getName();

    /** None if there is no list. A path that is not absolute is left out, since any project's folder could answer to it. */
    List<Path> read() throws LedgeException {
        List<Path> jars = new ArrayList<>();
        if (Files.exists(file()) && JsonFile.read(file()).root() instanceof Props list) {
            for (Value item : list.items(JARS)) {
                try {
                    jars.add(Path.of(Values.text(item)));
                } catch (InvalidPathException e) {
                    throw new LedgeException(file(), JsonText.line(item) + " cannot be the path of a file.");
                }
            }
        }
        return jars.stream().filter(Path::isAbsolute).distinct().toList();
    }

    void write(List<Path> jars) throws LedgeException {
        Value list = new Value.Items(
                jars.stream().map(jar -> Value.of(jar.toString())).toList());
        AtomicFile.write(file(), JsonText.document(Props.EMPTY.with(JARS, list), path -> true));
    }

    /** Words that follow the file's name and say why it can be no extension, as far as a look inside tells. */
    static Optional<String> objectionTo(Path jar) {
        if (!Files.isRegularFile(jar)) {
            return Optional.of("is missing.");
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.getEntry(SERVICE) == null
                    ? Optional.of("holds no extension: it has no " + SERVICE + ".")
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.of("cannot be read as a jar: " + e.getMessage() + ".");
        }
    }

    private Path file() {
        return settings.resolve("extensions.json");
    }
}
