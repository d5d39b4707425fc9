package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What entities draw on the level as they move, and the pictures of themselves that they stamp on it. */
public final class Pen {
    /** Past this many marks, the oldest go. */
    public static final int MOST_MARKS = 10_000;

    /** Marks are kept in batches that never change once they are full, so that snapshots share them. */
    private static final int BATCH = 100;

    private static final String MARKS = "marks";
    private static final String NIBS = "nibs";
    private static final Property<Vec> FROM = Property.vector("from", 0, 0);
    private static final Property<Vec> TO = Property.vector("to", 0, 0);
    private static final Property<Double> WIDTH = Property.number("width", 1);
    private static final Property<Double> INK = Property.number("ink", 0);

    private final Game game;
    private final Map<Entity, Props> nibs = new LinkedHashMap<>();
    private List<Value> batches = List.of();
    private IdentityHashMap<Value, List<Mark>> decoded = new IdentityHashMap<>();

    /** Something that has been drawn. */
    @Internal
    public sealed interface Mark {}

    /** A straight line with round ends. */
    @Internal
    public record Stroke(Vec from, Vec to, Rgba color, double width) implements Mark {}

    /** An object's picture. */
    @Internal
    public record Stamp(Look look, Box box) implements Mark {}

    Pen(Game game) {
        this.game = game;
    }

    /** Has an entity draw from its centre, from now on. */
    public void down(Entity entity, Rgba color, double width) {
        follow();
        Props nib = WIDTH.set(INK.set(Props.EMPTY, (double) color.argb()), Math.max(0, Math.min(1000, width)));
        nibs.put(entity, FROM.set(nib, entity.box().centre()));
    }

    /** Has an entity stop drawing. What it has drawn stays. */
    public void up(Entity entity) {
        follow();
        nibs.remove(entity);
    }

    /** Leaves an entity's picture where it is. */
    public void stamp(Entity entity) {
        Props still =
                ObjectProperties.STILL.set(entity.props().with("x", entity.x()).with("y", entity.y()), true);
        int frame = entity.look().frameAt(entity.clip(), (double) (game.tick() - entity.clipSince()) / game.tickRate());
        Props facing = ObjectProperties.FLIP_X.set(still, entity.look().flipX() != entity.isFacingLeft());
        add(ObjectProperties.FRAME.set(facing, frame).with(Keys.KIND, entity.kind()));
    }

    /** Wipes every line and stamp. Pens that are down stay down. */
    public void clear() {
        batches = List.of();
    }

    /** Visits the marks, the oldest first. */
    @Internal
    public void forEachMark(Consumer<Mark> visitor) {
        IdentityHashMap<Value, List<Mark>> known = decoded;
        decoded = batches.isEmpty() && known.isEmpty() ? known : new IdentityHashMap<>();
        for (Value batch : batches) {
            List<Mark> marks = known.containsKey(batch)
                    ? known.get(batch)
                    : ((Value.Items) batch)
                            .values().stream().map(mark -> decode((Props) mark)).toList();
            decoded.put(batch, marks);
            marks.forEach(visitor);
        }
    }

    /** Draws the way that each pen has come. */
    void follow() {
        if (nibs.isEmpty()) {
            return;
        }
        nibs.keySet().removeIf(entity -> !entity.isAlive());
        nibs.replaceAll((entity, nib) -> {
            Vec here = entity.box().centre();
            if (!here.equals(FROM.get(nib))) {
                add(TO.set(nib, here));
            }
            return FROM.set(nib, here);
        });
    }

    Props save() {
        return batches.isEmpty() && nibs.isEmpty()
                ? Props.EMPTY
                : Props.EMPTY.with(MARKS, new Value.Items(batches)).with(NIBS, Roll.save(nibs));
    }

    void load(Props saved, Roll roll) {
        batches = saved.items(MARKS);
        roll.load(saved.items(NIBS), nibs);
    }

    private void add(Props mark) {
        List<Value> all = new ArrayList<>(batches);
        List<Value> last = all.isEmpty() ? List.of() : ((Value.Items) all.get(all.size() - 1)).values();
        List<Value> batch = new ArrayList<>();
        if (!last.isEmpty() && last.size() < BATCH) {
            batch.addAll(last);
            all.remove(all.size() - 1);
        }
        batch.add(mark);
        all.add(new Value.Items(batch));
        batches = List.copyOf(all.subList(Math.max(0, all.size() - MOST_MARKS / BATCH), all.size()));
    }

    private Mark decode(Props mark) {
        return mark.has(Keys.KIND)
                ? new Stamp(game.catalog().look(mark.text(Keys.KIND, ""), mark), ObjectProperties.box(mark))
                : new Stroke(
                        FROM.get(mark), TO.get(mark), new Rgba(INK.get(mark).intValue()), WIDTH.get(mark));
    }
}
