package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Nodes;
import java.util.Optional;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks the editor's window to make an edit part of one undo step with the others of the same drag. */
public final class JoinedEdit extends Event {
    private static final EventType<JoinedEdit> TYPE = new EventType<>("JOINED_EDIT");
    private static final long serialVersionUID = 1;

    private final transient Run run;
    private final transient Runnable edit;

    /** The edits of one drag. */
    static final class Run {
        private @Nullable Gesture gesture;

        /** Makes an edit for a control, which may be in a popup or a floating panel. */
        void make(Node control, Runnable edit) {
            fireEvent(Nodes.mainWindow(control).orElseThrow(), new JoinedEdit(this, edit));
        }
    }

    private JoinedEdit(Run run, Runnable edit) {
        super(TYPE);
        this.run = run;
        this.edit = edit;
    }

    /** Has a window make the edits that are asked for in it, in the level in front. */
    public static void serve(Window window, Workspace workspace) {
        window.addEventHandler(TYPE, event -> {
            if (event.run.gesture == null) {
                event.run.gesture = workspace.current().map(Gesture::new).orElse(null);
            }
            Optional.ofNullable(event.run.gesture).ifPresentOrElse(gesture -> gesture.run(event.edit), event.edit);
        });
    }
}
