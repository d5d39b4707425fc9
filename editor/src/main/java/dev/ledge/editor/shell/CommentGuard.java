package dev.ledge.editor.shell;

import dev.ledge.editor.document.Save;
import dev.ledge.runtime.format.Comments;
import dev.ledge.runtime.format.Problem;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks before a save removes the comments that someone has written into a level's or a project's file. */
final class CommentGuard {
    private CommentGuard() {}

    /** Goes on if the designer agrees to lose these comments. */
    static void ask(List<Problem> comments, Dialogs dialogs, Runnable then) {
        String places = comments.stream()
                .map(comment -> comment.file().getFileName() + " has a comment on line " + comment.line() + ". ")
                .collect(Collectors.joining());
        dialogs.confirm(
                "Save without the comments?",
                places + "Ledge writes no comments. To keep a note, put it under a key of your own, such as \"note\".",
                "Save",
                then);
    }
}
