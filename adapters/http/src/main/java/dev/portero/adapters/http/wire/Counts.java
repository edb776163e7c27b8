package dev.portero.adapters.http.wire;

/** Limits on the number of parts in a request, which are checked before a parser sees it. */
public final class Counts {
    /** As in PHP, on which two of the compatible contracts ran. */
    public static final int MAX_PARAMETERS = 1000;

    private Counts() {}

    /** Returns the form-encoded text, or throws a fault if it has too many parameters. */
    static String ofParameters(String encoded) {
        if (isOver(MAX_PARAMETERS - 1, "&", encoded)) {
            throw new Faulted(Fault.TOO_MANY_PARTS);
        }
        return encoded;
    }

    static boolean isOver(int limit, String separator, String text) {
        int count = 0;
        for (int at = text.indexOf(separator); at >= 0 && count <= limit; at = text.indexOf(separator, at + 1)) {
            count++;
        }
        return count > limit;
    }
}
