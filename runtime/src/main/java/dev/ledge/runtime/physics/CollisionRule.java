package dev.ledge.runtime.physics;

/** Decides what happens between two bodies that meet. It may be asked many times in a step, and must change nothing. */
public interface CollisionRule {
    /** The response of {@code body} to {@code other}, given the one that they would have without this rule. */
    Response between(Body body, Body other, Response usual);
}
