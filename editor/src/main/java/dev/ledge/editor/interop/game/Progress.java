package dev.ledge.editor.interop.game;

/** Follows an export, on the thread that does it. */
public interface Progress {
    /**
     * Is told what is being done, and how far the whole has come, from 0 to 1 or negative if that is not known. A
     * long step says so again and again.
     *
     * @throws java.util.concurrent.CancellationException to stop the export, which leaves its folder as it was
     */
    void report(String activity, double fraction);
}
