package dev.ledge.editor.shell;

import dev.ledge.editor.panels.Lazy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;

/** Moves the keyboard's focus from one part of the window to the next: the level, and then each panel that is in sight. */
final class FocusRing {
    private final List<Lazy<? extends Node>> parts;

    FocusRing(List<Lazy<? extends Node>> parts) {
        this.parts = List.copyOf(parts);
    }

    void turn(int places) {
        List<Node> shown = parts.stream()
                .<Node>flatMap(part -> part.ifBuilt().stream())
                .filter(part -> part.getScene() != null && firstStop(part).isPresent())
                .toList();
        int current = IntStream.range(0, shown.size())
                .filter(i -> hasKeys(shown.get(i)))
                .findFirst()
                .orElse(-1);
        if (!shown.isEmpty()) {
            enter(shown.get(Math.floorMod(current + places, shown.size())));
        }
    }

    /** Gives the keys to the first control in a part, in whichever window that is. */
    static void enter(Node part) {
        firstStop(part).ifPresent(stop -> {
            stop.getScene().getWindow().requestFocus();
            stop.requestFocus();
        });
    }

    private static boolean hasKeys(Node part) {
        return part.getScene().getWindow().isFocused()
                && Stream.iterate(part.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(part::equals);
    }

    private static Optional<Node> firstStop(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable()) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstStop(child).stream())
                        .findFirst()
                : Optional.empty();
    }
}
