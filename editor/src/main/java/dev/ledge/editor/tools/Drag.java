package dev.ledge.editor.tools;

/** What happens from a press to its release. One that is cancelled is simply dropped, along with its preview. */
public interface Drag {
    void move(Pointer pointer);

    void release(Pointer pointer);

    void paint(Overlay overlay);
}
