package dev.ledge.editor.panels.kinds;

import dev.ledge.editor.panels.Nodes;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.stage.Window;

/** Goes from a control, which may be in a floating panel, to the editor's window, where a {@link KindHost} waits. */
public final class KindRequest extends Event {
    private static final EventType<KindRequest> TYPE = new EventType<>("KIND_REQUEST");
    private static final long serialVersionUID = 1;

    private final transient Consumer<KindHost> work;

    private KindRequest(Consumer<KindHost> work) {
        super(TYPE);
        this.work = work;
    }

    public static void send(Node from, Consumer<KindHost> work) {
        Nodes.mainWindow(from).ifPresent(main -> fireEvent(main, new KindRequest(work)));
    }

    /** Has a host answer the requests from within a window. */
    public static void serve(Window window, KindHost host) {
        window.addEventHandler(TYPE, request -> request.work.accept(host));
    }
}
