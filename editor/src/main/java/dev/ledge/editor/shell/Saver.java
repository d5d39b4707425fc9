package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Save;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.safety.Backups;
import dev.ledge.editor.document.safety.FileGuard;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.editor.document.safety.FileState;
import dev.ledge.editor.document.safety.KnownFiles;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one way in which the window saves a level. It takes in another program's changes first, and never overwrites them unasked. */
final class Saver {
    private static final String FAILURE = "Could not save";
    private static final String NO_BACKUP = "Saved, but with no backup of the version before";

    private final DiskWork disk;
    private final Notices notices;
    private final Dialogs dialogs;
    private final Backups backups;
    private final FileGuard guard;
    private final OutsideChanges outside;

    /** A save that was asked for, and what the designer has since agreed to lose by it. */
    private record Request(
            OpenLevel level, Path file, Consumer<Boolean> then, Set<FileSort<?>> overwritten, boolean dropsComments) {
        Request overwriting(FileSort<?> sort) {
            Set<FileSort<?>> more = new HashSet<>(overwritten);
            more.add(sort);
            return new Request(level, file, then, more, dropsComments);
        }

        Request droppingComments() {
            return new Request(level, file, then, overwritten, true);
        }
    }

    Saver(Workspace workspace, DiskWork disk, Notices notices, Dialogs dialogs, UserFolders folders) {
        this.disk = disk;
        this.notices = notices;
        this.dialogs = dialogs;
        backups = new Backups(folders.settings().resolve("backups"));
        guard = new FileGuard(backups);
        outside = new OutsideChanges(workspace, disk, notices, dialogs, guard);
    }

    Backups backups() {
        return backups;
    }

    KnownFiles knownFiles() {
        return guard.known();
    }

    OutsideChanges outside() {
        return outside;
    }

    /** Saves a level, and then passes on whether it has left its project. */
    void save(OpenLevel level, Path file, Consumer<Boolean> then) {
        attempt(new Request(level, file, then, Set.of(), false));
    }

    private void attempt(Request request) {
        Save save = request.level.saveTo(request.file);
        List<FileState<?>> expected = FileGuard.replacedBy(save, request.level).stream()
                .filter(state -> !request.overwritten.contains(state.sort()))
                .toList();
        List<Path> unreadable = request.overwritten.stream()
                .flatMap(sort -> sort.file(request.level).stream())
                .toList();
        disk.<Runnable>run(
                FAILURE,
                () -> {
                    List<Problem> comments = request.dropsComments ? List.of() : save.commentsLost();
                    if (!comments.isEmpty()) {
                        return () -> askToDrop(comments, () -> attempt(request.droppingComments()));
                    }
                    try {
                        FileGuard.Outcome outcome = write(save, expected, unreadable);
                        return () -> follow(request, save, outcome);
                    } catch (LedgeException e) {
                        return () -> explain(e.problems());
                    }
                },
                Runnable::run);
    }

    private void follow(Request request, Save save, FileGuard.Outcome outcome) {
        if (outcome instanceof FileGuard.Written written) {
            request.level.markSaved(save);
            notices.withdraw(FAILURE);
            notices.withdraw(NO_BACKUP);
            if (!written.warnings().isEmpty()) {
                notices.warn(
                        NO_BACKUP,
                        written.warnings().stream().map(Problem::toString).toList());
            }
            request.then.accept(written.leftItsProject());
        } else if (outcome instanceof FileGuard.Stopped stopped) {
            outside.takeIn(
                    stopped.sort(),
                    request.level,
                    () -> attempt(request),
                    problems -> askToOverwrite(problems.get(0), () -> attempt(request.overwriting(stopped.sort()))));
        }
    }

    private FileGuard.Outcome write(Save save, List<FileState<?>> expected, List<Path> unreadable)
            throws LedgeException {
        disk.report("Saving " + save.target().getFileName(), -1);
        for (Path file : unreadable) {
            // The designer was promised this backup, so the save does not go on without it.
            backups.keep(file, Instant.now());
        }
        return guard.save(save, expected);
    }

    private void explain(List<Problem> problems) {
        String advice = "Your changes are still open. Save again once that is mended, or use Save As.";
        notices.fail(
                FAILURE,
                Stream.concat(problems.stream().map(Problem::toString), Stream.of(advice))
                        .toList());
    }

    private void askToDrop(List<Problem> comments, Runnable then) {
        String places = comments.stream()
                .map(comment -> comment.file().getFileName() + " has a comment on line " + comment.line() + ". ")
                .collect(Collectors.joining());
        dialogs.confirm(
                "Save without the comments?",
                places + "Ledge writes no comments. To keep a note, put it under a key of your own, such as \"note\".",
                "Save",
                then);
    }

    private void askToOverwrite(Problem problem, Runnable then) {
        dialogs.confirm(
                "Overwrite " + problem.file().getFileName() + "?",
                "Another program has changed it, and now it cannot be read.\n\n" + problem
                        + "\n\nWhat it holds will be kept as a backup.",
                "Overwrite",
                then);
    }
}
