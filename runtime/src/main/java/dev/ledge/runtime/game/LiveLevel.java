package dev.ledge.runtime.game;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;

/** A level's own properties and its layers', as play has changed them. The state is only the changes. */
final class LiveLevel {
    private static final String OWN = "level";
    private static final String LAYERS = "layers";

    /** The keys of a level that {@link #restyle} takes over. */
    private static final List<Property<?>> STYLE = List.of(Level.BACKGROUND, Level.PALETTE, Level.FADE_TO, Level.FADE);

    private Level base;
    private Props changes = Props.EMPTY;
    private Level now;
    private Catalog catalog;

    LiveLevel(Level level) {
        base = level;
        now = level;
        catalog = BuiltIns.catalog(level);
    }

    Level now() {
        return now;
    }

    Catalog catalog() {
        return catalog;
    }

    void set(List<String> path, Value value) {
        change(changes.with(OWN, changes.child(OWN).withAt(path, value)));
    }

    void setOfLayer(String id, List<String> path, Value value) {
        Layer layer = base.layer(id);
        if (layer == null) {
            throw new IllegalArgumentException("The level has no layer " + Subject.quote(id) + ".");
        }
        Settings.check("layer " + id, layer.sections(), path, value);
        change(changes.withAt(
                List.of(LAYERS, id), changes.child(LAYERS).child(id).withAt(path, value)));
    }

    void restyle(Level scene) {
        Props props = base.props();
        for (Property<?> property : STYLE) {
            props = props.with(property.name(), property.value(scene.props()));
        }
        Definitions definitions =
                scene.definitions().withKinds(base.definitions().kinds());
        boolean redefined = !definitions.equals(base.definitions());
        base = base.withProps(props).withDefinitions(definitions);
        catalog = redefined ? BuiltIns.catalog(base) : catalog;
        follow();
    }

    /** Puts another version of the level under the changes. */
    void rebase(Level version) {
        boolean redefined = !version.definitions().equals(base.definitions());
        base = version;
        catalog = redefined ? BuiltIns.catalog(base) : catalog;
        follow();
    }

    void exchange(State state) {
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
