/**
 * Loads Ledge levels, plays them and draws them. Start at {@link dev.ledge.runtime.Ledge}, which loads a level for a
 * {@link dev.ledge.runtime.game.Game}, and show that in a {@link dev.ledge.runtime.fx.GameView}.
 *
 * @uses dev.ledge.runtime.model.Extension
 */
// HSLuv, JOrbis and JLayer have no descriptors, and go by the names of their jars.
@SuppressWarnings("requires-automatic")
module dev.ledge.runtime {
    requires transitive java.desktop;
    requires transitive javafx.graphics;
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires hsluv;
    requires javafx.media;
    // Opens the jar that holds a scene.
    requires jdk.zipfs;
    requires jlayer;
    requires jorbis;

    exports dev.ledge.runtime;
    exports dev.ledge.runtime.animation;
    exports dev.ledge.runtime.annotation;
    exports dev.ledge.runtime.assets;
    exports dev.ledge.runtime.audio;
    exports dev.ledge.runtime.color;
    exports dev.ledge.runtime.format;
    exports dev.ledge.runtime.fx;
    exports dev.ledge.runtime.game;
    exports dev.ledge.runtime.geometry;
    exports dev.ledge.runtime.model;
    exports dev.ledge.runtime.model.rules;
    exports dev.ledge.runtime.physics;
    exports dev.ledge.runtime.render;

    uses dev.ledge.runtime.model.Extension;
}
