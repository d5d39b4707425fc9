package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Says that a file cannot be used. The message has a line for each problem, with its place and cause. */
public final class LedgeException extends IOException {
    private static final int MOST_LINES = 20;

    private final List<Problem> problems;

    public LedgeException(List<Problem> problems) {
        super(problems.stream().limit(MOST_LINES).map(Problem::toString).collect(Collectors.joining("\n"))
                + (problems.size() > MOST_LINES ? "\n... and " + (problems.size() - MOST_LINES) + " more." : ""));
        this.problems = List.copyOf(problems);
    }

    public LedgeException(Path file, String message) {
        this(List.of(Problem.error(file, message)));
    }

    /**
     * Explains in plain words why the system could not do something to a file.
     *
     * @param verb what was being done, completing "cannot be …"
     */
    @Internal
    public static LedgeException failed(Path file, String verb, IOException cause) {
        LedgeException failure = new LedgeException(file, "cannot be " + verb + ": " + reason(cause) + ".");
        failure.initCause(cause);
        return failure;
    }

    /** Throws the errors among these problems, if there are any. */
    @Internal
    public static void throwErrors(List<Problem> problems) throws LedgeException {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new LedgeException(errors);
        }
    }

    public List<Problem> problems() {
        return problems;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "it or its folder is read-only or not open to you";
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, where a folder is needed";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null || reason.isEmpty()
                ? "the system gave no reason"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
