package dev.ledge.editor.panels.kinds;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.kinds.Kinds;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What the panels can ask of the window about the kinds of the level in front. */
public interface KindHost {
    /** Shows a kind in the Inspector. */
    void inspect(String kind);

    /** Asks for a name, and adds a kind that extends {@code parent}, or a plain one if that is empty. */
    void create(String parent);

    /** Asks for a name, and makes a kind of the selected objects. */
    void makeFromSelection();

    void duplicate(String kind);

    /** Asks for a new name. */
    void rename(String kind);

    void renameTo(String kind, String name);

    /** Deletes a kind of the designer's own, asking first if it is in use; or takes back the changes to a built-in one. */
    void delete(String kind);

    void selectObjects(String kind);

    /** Turns the viewport to a kind's parts. */
    void editParts(String kind);

    /** The kind whose parts the viewport is turned to, if it is. */
    Optional<String> kindInViewport();

    void unpackSelection();

    /** Makes one undo step that reaches every level of the project, open or not. */
    void editEverywhere(String label, UnaryOperator<Kinds> edit);

    /** The same, as part of the undo step that a gesture has just made. */
    void editEverywhere(Gesture gesture, String label, UnaryOperator<Kinds> edit);

    /** Lets the designer click an object in the viewport, and passes on its id unless they cancel. */
    void pickObject(Consumer<String> picked);

    /** Asks for a file, and passes on its path from the project's folder. */
    void chooseFile(Consumer<String> chosen);
}
