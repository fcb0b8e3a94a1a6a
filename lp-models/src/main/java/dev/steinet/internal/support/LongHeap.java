package dev.steinet.internal.support;

import java.util.Arrays;

/** A binary heap of ints by long keys, the least first. */
public final class LongHeap {
    private long[] keys = new long[16];
    private int[] items = new int[16];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public long leastKey() {
        return keys[0];
    }

    public void add(long key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int place = size++;
        for (; place > 0 && keys[(place - 1) / 2] > key; place = (place - 1) / 2) {
            move((place - 1) / 2, place);
        }
        keys[place] = key;
        items[place] = item;
    }

    public int remove() {
        int least = items[0];
        size--;
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            move(child, place);
            place = child;
        }
        move(size, place);
        return least;
    }

    private void move(int from, int to) {
        keys[to] = keys[from];
        items[to] = items[from];
    }
}
