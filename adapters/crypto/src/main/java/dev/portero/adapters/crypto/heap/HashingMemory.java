package dev.portero.adapters.crypto.heap;

import dev.portero.application.store.Unavailable;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Keeps the hashes that work on the Java heap from filling it. Anyone who knows an address can ask for its hash. */
public final class HashingMemory {
    /** There is one heap, so there is one of these. */
    public static final HashingMemory OF_THIS_HEAP =
            new HashingMemory(Runtime.getRuntime().maxMemory());

    private static final long MIB = 1 << 20;

    private final int sharedMib;
    private final long aloneMib;
    private final Semaphore free;

    /** Hashes share a third of the heap. One that runs alone may take three fifths. */
    HashingMemory(long heapBytes) {
        this.sharedMib = Math.clamp(heapBytes / MIB / 3, 1, Integer.MAX_VALUE);
        this.aloneMib = heapBytes / MIB * 3 / 5;
        this.free = new Semaphore(sharedMib, true);
    }

    /** Waits until there is room. Throws {@link Unavailable} if there never will be. */
    public byte[] using(long bytes, Supplier<byte[]> hash) {
        long needed = Math.ceilDiv(bytes, MIB);
        if (needed > aloneMib) {
            throw new Unavailable(
                    "a password hash needs " + needed + " MiB, which this heap cannot spare; raise -Xmx", null);
        }
        int taken = (int) Math.min(needed, sharedMib);
        free.acquireUninterruptibly(taken);
        try {
            return hash.get();
        } finally {
            free.release(taken);
        }
    }
}
