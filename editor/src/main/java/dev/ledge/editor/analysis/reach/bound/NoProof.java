package dev.ledge.editor.analysis.reach.bound;

/** Says that a level does something for which there is no bound, such as moving its player by a timeline. */
final class NoProof extends Exception {
    NoProof(String cause) {
        super(cause, null, false, false);
    }
}
