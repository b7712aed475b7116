package org.bezout.task.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Changed copies of lists. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> plus(List<T> list, T last) {
        List<T> copy = new ArrayList<>(list);
        copy.add(last);
        return copy;
    }

    public static <T> List<T> with(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, item);
        return copy;
    }

    /** Without the items from the first index up to, but not including, the second. */
    public static <T> List<T> without(List<T> list, int from, int to) {
        List<T> copy = new ArrayList<>(list);
        copy.subList(from, to).clear();
        return copy;
    }

    public static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }
}
