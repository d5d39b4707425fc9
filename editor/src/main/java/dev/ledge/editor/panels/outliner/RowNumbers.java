package dev.ledge.editor.panels.outliner;

import java.util.Objects;
import java.util.stream.IntStream;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;

/** The items of the Outliner's list: the numbers from 0 up. Whatever happens to the rows, these change only at their end. */
final class RowNumbers extends ObservableListBase<Integer> {
    private int size;

    void resize(int wanted) {
        int before = size;
        size = wanted;
        beginChange();
        if (wanted > before) {
            nextAdd(before, wanted);
        } else if (wanted < before) {
            nextRemove(wanted, IntStream.range(wanted, before).boxed().toList());
        }
        endChange();
    }

    @Override
    public Integer get(int index) {
        return Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int indexOf(@Nullable Object item) {
        return item instanceof Integer index && index < size ? index : -1;
    }
}
