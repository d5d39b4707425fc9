package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A level's own properties and its layers', as play has changed them. The state is only the changes. */
final class LiveLevel {
    private static final String OWN = "level";
    private static final String LAYERS = "layers";

    private final Backlog backlog;

    private Level base;
    private Props changes = Props.EMPTY;
    private Level now;
    private Catalog catalog;
    /** What the backlog gave when it last took a change of this. */
    private int behind;

    LiveLevel(Level level, Backlog backlog) {
        this.backlog = backlog;
        base = level;
        now = level;
        catalog = BuiltIns.catalog(level);
    }

    Level now() {
        backlog.catchUpOn(behind);
        return now;
    }

    Catalog catalog() {
        backlog.catchUpOn(behind);
        return catalog;
    }

    void putOff(Backlog.Task change) {
        behind = backlog.putOff(change);
    }

    /** The properties of a layer, or with null of the level, without what has been put off. */
    Props lastSet(@Nullable String layer) {
        return layer == null ? now.props() : requireNonNull(now.layer(layer)).props();
    }

    /** The catalog without what has been put off. */
    Catalog lastCatalog() {
        return catalog;
    }

    /** Whether play has ever set this property of a layer, or with null of the level. */
    boolean hasChanged(@Nullable String layer, List<String> path) {
        return (layer == null ? changes.child(OWN) : changes.child(LAYERS).child(layer)).at(path) != null;
    }

    void set(List<String> path, Value value) {
        backlog.catchUpOn(behind);
        change(changes.with(OWN, changes.child(OWN).withAt(path, value)));
    }

    void setOfLayer(String id, List<String> path, Value value) {
        backlog.catchUpOn(behind);
        Layer layer = base.layer(id);
        if (layer == null) {
            throw new IllegalArgumentException("The level has no layer " + Subject.quote(id) + ".");
        }
        Settings.check("layer " + id, layer.sections(), path, value);
        change(changes.withAt(
                List.of(LAYERS, id), changes.child(LAYERS).child(id).withAt(path, value)));
    }

    /** Puts another version of the level under the changes. */
    void rebase(Level version) {
        backlog.catchUpOn(behind);
        boolean redefined = !version.definitions().equals(base.definitions());
        base = version;
        catalog = redefined ? BuiltIns.catalog(base) : catalog;
        follow();
    }

    void exchange(State state) {
        backlog.catchUpOn(behind);
        change(state.props(changes));
    }

    @SuppressWarnings("ReferenceEquality") // Properties that have not changed are the same instance.
    private void change(Props next) {
        if (next != changes) {
            changes = next;
            follow();
        }
    }

    private void follow() {
        Props layers = changes.child(LAYERS);
        now = base.withProps(changes.child(OWN).over(base.props()))
                .withLayers(base.layers().stream()
                        .map(layer -> layers.has(layer.id())
                                ? layer.withProps(layers.child(layer.id()).over(layer.props()))
                                : layer)
                        .toList());
        catalog = catalog.following(now.props());
    }
}
