package dev.portero.benchmarks;

import java.util.Locale;

/** What the benchmarks print. */
final class Report {
    private Report() {}

    static void line(String name, String figures) {
        System.out.printf(Locale.ROOT, "%-46s %s%n", name, figures);
    }

    static void atLeast(String name, double ratio, double target) {
        ratio(name, ratio, "at least", target, ratio >= target);
    }

    static void atMost(String name, double ratio, double target) {
        ratio(name, ratio, "at most", target, ratio <= target);
    }

    private static void ratio(String name, double ratio, String bound, double target, boolean met) {
        line(
                "=> " + name,
                String.format(Locale.ROOT, "%.3f (target: %s %.2f) %s", ratio, bound, target, met ? "met" : "MISSED"));
    }
}
