package dev.steinet.internal.free.anneal.region;

import dev.steinet.internal.free.anneal.backbone.LinkGraph;

/** The numbers that some nodes of a backbone have in a region. Its size follows the region, not the backbone. */
final class Copies {
    private static final int FIRST_SLOTS = 1 << 10;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    // Open addressing; a slot holds one more than the original above its copy, or 0.
    private long[] slots = new long[FIRST_SLOTS];
    private int size;

    /** The original must be new. */
    void put(int original, int copy) {
        if (2 * ++size > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    slots[slotOf(originalIn(entry))] = entry;
                }
            }
        }
        slots[slotOf(original)] = (original + 1L) << Integer.SIZE | copy;
    }

    /** Returns NO_NODE for a node without a copy, and for NO_NODE. */
    int of(int original) {
        long entry = slots[slotOf(original)];
        return entry == 0 ? LinkGraph.NO_NODE : (int) entry;
    }

    private int slotOf(int original) {
        int slot = (original * GOLDEN_RATIO) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
        while (slots[slot] != 0 && originalIn(slots[slot]) != original) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private static int originalIn(long entry) {
        return (int) (entry >>> Integer.SIZE) - 1;
    }
}
