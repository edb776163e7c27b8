package dev.portero.application.feature.transfer;

import java.util.OptionalInt;

/**
 * The line on which each value first stood. It keeps 64-bit fingerprints in open-addressed arrays, since a million
 * strings in a map would not fit a small heap. Among a million values, two share one with a chance of 3 in 10^8.
 */
final class FirstLines {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final long FREE = 0;

    private long[] fingerprints = new long[1024];
    private int[] lines = new int[1024];
    private int size;

    OptionalInt find(String value) {
        int slot = slotOf(fingerprint(value));
        return fingerprints[slot] == FREE ? OptionalInt.empty() : OptionalInt.of(lines[slot]);
    }

    void add(String value, long line) {
        if (++size > fingerprints.length / 4 * 3) {
            grow();
        }
        put(fingerprint(value), Math.toIntExact(line));
    }

    private void grow() {
        long[] oldFingerprints = fingerprints;
        int[] oldLines = lines;
        fingerprints = new long[oldLines.length * 2];
        lines = new int[oldLines.length * 2];
        for (int slot = 0; slot < oldLines.length; slot++) {
            if (oldFingerprints[slot] != FREE) {
                put(oldFingerprints[slot], oldLines[slot]);
            }
        }
    }

    private void put(long fingerprint, int line) {
        int slot = slotOf(fingerprint);
        fingerprints[slot] = fingerprint;
        lines[slot] = line;
    }

    private int slotOf(long fingerprint) {
        int mask = fingerprints.length - 1;
        int slot = (int) fingerprint & mask;
        while (fingerprints[slot] != FREE && fingerprints[slot] != fingerprint) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static long fingerprint(String value) {
        long hash = GOLDEN_RATIO;
        for (int i = 0; i < value.length(); i++) {
            hash = (hash ^ value.charAt(i)) * GOLDEN_RATIO;
            hash ^= hash >>> 32;
        }
        return hash == FREE ? 1 : hash;
    }
}
