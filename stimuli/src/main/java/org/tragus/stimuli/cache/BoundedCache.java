package org.tragus.stimuli.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * A Caffeine cache that keeps the newest results and starts no thread. Any thread but the audio thread may use it.
 *
 * <p>Caffeine's own size limit prefers an entry that was often used to a new one, so it could drop the HRTF that was
 * just prepared for the next trial. Entries therefore expire instead, by a clock that counts the weight loaded so far.
 */
public final class BoundedCache<K, V> {
    private final AtomicLong loadedWeight = new AtomicLong();
    private final Cache<K, V> cache;

    /** An entry is dropped once later entries weigh {@code capacity} together. */
    public BoundedCache(long capacity) {
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .ticker(() -> TimeUnit.MICROSECONDS.toNanos(loadedWeight.get()))
                .expireAfterWrite(capacity, TimeUnit.MICROSECONDS)
                .build();
    }

    /** Returns the cached value, or loads it as an entry of weight 1. */
    public V get(K key, Supplier<V> loader) {
        return get(key, () -> 1, loader);
    }

    /**
     * Returns the cached value, or makes room and then loads it. The loader runs without a lock, so it may use this
     * cache too, as a chain of modifications does. Two threads may therefore load the same value.
     */
    public V get(K key, LongSupplier weight, Supplier<V> loader) {
        V value = cache.getIfPresent(key);
        if (value == null) {
            loadedWeight.addAndGet(weight.getAsLong());
            cache.cleanUp();
            value = loader.get();
            cache.put(key, value);
        }
        return value;
    }
}
