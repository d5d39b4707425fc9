package dev.ledge.editor.panels.sound;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.SoundEdits;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What the Sound panel needs of the window: dialogs, the disk, the viewport and notices. */
public interface SoundHost {
    /** Asks for sound files and makes sounds of them. */
    void addFiles(OpenLevel level);

    /** Asks for a file, and has a sound play that from now on. */
    void replaceFile(OpenLevel level, String name);

    /** Asks for a name; {@code objectionTo} says why one will not do. */
    void askName(
            String question,
            String verb,
            String initial,
            Function<String, Optional<String>> objectionTo,
            Consumer<String> then);

    /**
     * Makes one undoable step in every level of the project, open or not, and then runs {@code then}.
     *
     * @param objection says why it cannot be done, now that all the levels are known
     */
    void editEverywhere(
            OpenLevel level,
            String label,
            Function<SoundEdits, Optional<String>> objection,
            UnaryOperator<SoundEdits> edit,
            Runnable then);

    /** Puts an emitter of a sound in the middle of the viewport. */
    void placeEmitter(OpenLevel level, String name);

    void warn(String title, String detail);
}
