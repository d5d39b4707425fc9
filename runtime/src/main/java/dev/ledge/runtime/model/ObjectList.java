package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A layer's objects in drawing order, back to front. Immutable; an edit shares all that it does not touch.
 *
 * <p>Each object keeps a numbered slot for as long as it is in the list, and slots lie in copy-on-write pages. So an
 * edit copies one page, and the difference between two versions is found by comparing pages by identity.
 */
public final class ObjectList extends AbstractCollection<LevelObject> {
    private static final int PAGE_SIZE = 256;
    private static final int IDS_PER_BUCKET = 16;
    private static final int[] NO_SLOTS = {};
    private static final @Nullable LevelObject[] EMPTY_PAGE = new LevelObject[PAGE_SIZE];

    public static final ObjectList EMPTY = new ObjectList(new LevelObject[0][], new int[][] {NO_SLOTS}, 0, 0, null);

    private final @Nullable LevelObject[][] pages;
    /** The slots in use, by the hash of their objects' ids. Each follows that hash, so that a search visits no other object. */
    private final int[][] buckets;

    private final int slotsUsed;
    private final int size;
    private final ChildIndex children;

    /** Is told of one slot whose object differs between two versions of a list. */
    @Internal
    public interface Difference {
        void changed(int slot, @Nullable LevelObject before, @Nullable LevelObject after);
    }

    private ObjectList(
            @Nullable LevelObject[][] pages, int[][] buckets, int slotsUsed, int size, @Nullable ObjectList earlier) {
        this.pages = pages;
        this.buckets = buckets;
        this.slotsUsed = slotsUsed;
        this.size = size;
        children = earlier == null ? ChildIndex.EMPTY : earlier.children.following(earlier, this);
    }

    /** These objects, back to front. Of two with one id, the later takes the place of the earlier. */
    public static ObjectList of(Collection<LevelObject> objects) {
        return EMPTY.with(objects);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<LevelObject> iterator() {
        return new Iterator<>() {
            private int slot;
            private int left = size;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public LevelObject next() {
                while (slot < slotsUsed) {
                    LevelObject object = at(pages, slot++);
                    if (object != null) {
                        left--;
                        return object;
                    }
                }
                throw new NoSuchElementException();
            }
        };
    }

    /** The object with this id; null if there is none. */
    public @Nullable LevelObject find(String id) {
        int slot = slotOf(pages, buckets, id);
        return slot < 0 ? null : at(pages, slot);
    }

    /** Higher for an object that is in front of another; negative if it is not here. */
    @Internal
    public int orderOf(String id) {
        return slotOf(pages, buckets, id);
    }

    /** The objects that state this id as their {@linkplain Nesting parent}, back to front. */
    List<LevelObject> naming(String parent) {
        return children.of(parent).stream()
                .map(this::orderOf)
                .sorted()
                .map(slot -> at(pages, slot))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Puts each object in the place of the one with its id, or in front if there is none. */
    public ObjectList with(Collection<LevelObject> objects) {
        @Nullable LevelObject[][] newPages = Arrays.copyOf(pages, pagesFor(slotsUsed + objects.size()));
        Arrays.fill(newPages, pages.length, newPages.length, EMPTY_PAGE);
        int[][] newBuckets = buckets;
        int used = slotsUsed;
        boolean changed = false;
        for (LevelObject object : objects) {
            int slot = slotOf(newPages, newBuckets, object.id());
            if (slot < 0) {
                if (used == slotsUsed) {
                    newBuckets = bucketsWithRoomFor(size + objects.size());
                }
                slot = used++;
                file(newBuckets, object.id(), slot);
            }
            if (!object.equals(at(newPages, slot))) {
                write(newPages, slot, object);
                changed = true;
            }
        }
        return changed
                ? new ObjectList(
                        Arrays.copyOf(newPages, pagesFor(used)), newBuckets, used, size + used - slotsUsed, this)
                : this;
    }

    /** Leaves out the objects with these ids; ids that are not here are ignored. */
    public ObjectList without(Collection<String> ids) {
        @Nullable LevelObject[][] newPages = pages.clone();
        int[][] newBuckets = buckets.clone();
        int newSize = size;
        for (String id : ids) {
            int slot = slotOf(newPages, newBuckets, id);
            if (slot >= 0) {
                unfile(newBuckets, id, slot);
                write(newPages, slot, null);
                newSize--;
            }
        }
        return newSize == size ? this : new ObjectList(newPages, newBuckets, slotsUsed, newSize, this);
    }

    /** Reports what differs from an earlier version. A higher slot is drawn in front of a lower one. */
    @Internal
    public void compareWith(ObjectList earlier, Difference difference) {
        for (int page = 0; page < Math.max(pages.length, earlier.pages.length); page++) {
            @Nullable LevelObject[] before = earlier.page(page);
            @Nullable LevelObject[] after = page(page);
            for (int i = 0; before != after && i < PAGE_SIZE; i++) {
                if (!Objects.equals(before[i], after[i])) {
                    difference.changed(page * PAGE_SIZE + i, before[i], after[i]);
                }
            }
        }
    }

    private @Nullable LevelObject[] page(int index) {
        return index < pages.length ? pages[index] : EMPTY_PAGE;
    }

    private void write(@Nullable LevelObject[][] newPages, int slot, @Nullable LevelObject object) {
        int page = slot / PAGE_SIZE;
        if (newPages[page] == page(page)) {
            newPages[page] = newPages[page].clone();
        }
        newPages[page][slot % PAGE_SIZE] = object;
    }

    private int[][] bucketsWithRoomFor(int count) {
        if (count <= buckets.length * IDS_PER_BUCKET) {
            return buckets.clone();
        }
        int[][] larger = new int[2 * count / IDS_PER_BUCKET][];
        Arrays.fill(larger, NO_SLOTS);
        for (int slot = 0; slot < slotsUsed; slot++) {
            LevelObject object = at(pages, slot);
            if (object != null) {
                file(larger, object.id(), slot);
            }
        }
        return larger;
    }

    private static void file(int[][] buckets, String id, int slot) {
        int bucket = bucketOf(buckets, id);
        int[] pairs = Arrays.copyOf(buckets[bucket], buckets[bucket].length + 2);
        pairs[pairs.length - 2] = id.hashCode();
        pairs[pairs.length - 1] = slot;
        buckets[bucket] = pairs;
    }

    /** The bucket's last pair takes the place of the slot's. */
    private static void unfile(int[][] buckets, String id, int slot) {
        int bucket = bucketOf(buckets, id);
        int[] pairs = buckets[bucket];
        int[] rest = Arrays.copyOf(pairs, pairs.length - 2);
        for (int i = 0; i < rest.length; i += 2) {
            if (rest[i + 1] == slot) {
                System.arraycopy(pairs, rest.length, rest, i, 2);
            }
        }
        buckets[bucket] = rest;
    }

    private static int slotOf(@Nullable LevelObject[][] pages, int[][] buckets, String id) {
        int[] pairs = buckets[bucketOf(buckets, id)];
        int hash = id.hashCode();
        for (int i = 0; i < pairs.length; i += 2) {
            LevelObject object = pairs[i] == hash ? at(pages, pairs[i + 1]) : null;
            if (object != null && object.id().equals(id)) {
                return pairs[i + 1];
            }
        }
        return -1;
    }

    private static int bucketOf(int[][] buckets, String id) {
        return Math.floorMod(id.hashCode(), buckets.length);
    }

    private static @Nullable LevelObject at(@Nullable LevelObject[][] pages, int slot) {
        return pages[slot / PAGE_SIZE][slot % PAGE_SIZE];
    }

    private static int pagesFor(int slots) {
        return (slots + PAGE_SIZE - 1) / PAGE_SIZE;
    }

    /** Two lists are equal if they hold equal objects in the same order. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof ObjectList list) || size != list.size) {
            return false;
        }
        int shared = 0;
        while (shared < Math.min(pages.length, list.pages.length) && pages[shared] == list.pages[shared]) {
            shared++;
        }
        int theirs = shared * PAGE_SIZE;
        for (int mine = theirs; mine < slotsUsed; mine++) {
            LevelObject object = at(pages, mine);
            if (object != null) {
                while (at(list.pages, theirs) == null) {
                    theirs++;
                }
                if (!object.equals(at(list.pages, theirs++))) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return List.copyOf(this).hashCode();
    }
}
