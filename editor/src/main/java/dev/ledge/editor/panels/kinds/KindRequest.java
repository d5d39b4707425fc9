package dev.ledge.editor.panels.kinds;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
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
        Stream.iterate(
                        Optional.ofNullable(from.getScene())
                                .map(Scene::getWindow)
                                .orElse(null),
                        Objects::nonNull,
                        window -> window instanceof PopupWindow popup
                                ? popup.getOwnerWindow()
                                : window instanceof Stage stage ? stage.getOwner() : null)
                .reduce((owned, owner) -> owner)
                .ifPresent(main -> fireEvent(main, new KindRequest(work)));
    }

    /** Has a host answer the requests from within a window. */
    public static void serve(Window window, KindHost host) {
        window.addEventHandler(TYPE, request -> request.work.accept(host));
    }
}
