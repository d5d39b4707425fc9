package dev.ledge.editor.tools;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A click that acts where it is let go, and until then shows what it would do. */
final class HeldClick implements Drag {
    private final BiConsumer<Pointer, Overlay> show;
    private final Consumer<Pointer> act;
    private Pointer last;

    HeldClick(Pointer first, BiConsumer<Pointer, Overlay> show, Consumer<Pointer> act) {
        this.show = show;
        this.act = act;
        last = first;
    }

    @Override
    public void move(Pointer pointer) {
        last = pointer;
    }

    @Override
    public void release(Pointer pointer) {
        act.accept(pointer);
    }

    @Override
    public void paint(Overlay overlay) {
        show.accept(last, overlay);
    }
}
