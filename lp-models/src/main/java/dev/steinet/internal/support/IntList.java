package dev.steinet.internal.support;

import java.util.Arrays;

/** A growable list of ints for inner loops, which allocates nothing once it has reached its size. */
public final class IntList {
    private int[] items = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public void addAll(IntList other) {
        for (int index = 0; index < other.size; index++) {
            add(other.items[index]);
        }
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int last() {
        return items[size - 1];
    }

    public int removeLast() {
        return items[--size];
    }

    /** Removes one occurrence, moves the last item into its place, and tells whether there was one. */
    public boolean removeUnordered(int item) {
        for (int index = 0; index < size; index++) {
            if (items[index] == item) {
                items[index] = items[--size];
                return true;
            }
        }
        return false;
    }

    public void addIfAbsent(int item) {
        if (!contains(item)) {
            add(item);
        }
    }

    public boolean contains(int item) {
        for (int index = 0; index < size; index++) {
            if (items[index] == item) {
                return true;
            }
        }
        return false;
    }

    /** Keeps only the first items. */
    public void truncate(int count) {
        size = count;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
