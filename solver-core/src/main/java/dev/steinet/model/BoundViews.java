package dev.steinet.model;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the whole bound behind each {@link LowerBound}, for as long as that is in use. The released record cannot
 * hold the other certificates itself: one more component would break every record pattern written against it. Thread-safe.
 */
final class BoundViews {
    private static final ReferenceQueue<LowerBound> OUT_OF_USE = new ReferenceQueue<>();
    private static final Map<Key, CostBound> WHOLE = new ConcurrentHashMap<>();

    private BoundViews() {}

    static LowerBound remember(LowerBound view, CostBound whole) {
        for (Reference<?> unused = OUT_OF_USE.poll(); unused != null; unused = OUT_OF_USE.poll()) {
            WHOLE.remove((Key) unused);
        }
        WHOLE.put(new Key(view), whole);
        return view;
    }

    static Optional<CostBound> behind(LowerBound view) {
        return Optional.ofNullable(WHOLE.get(new Key(view)));
    }

    /** Compares by identity, since equal views may be of different problems. */
    private static final class Key extends WeakReference<LowerBound> {
        private final int hash;

        Key(LowerBound view) {
            super(view, OUT_OF_USE);
            hash = System.identityHashCode(view);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Key that && !refersTo(null) && refersTo(that.get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
