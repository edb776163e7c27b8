package dev.portero.adapters.files;

/** Keeps a spreadsheet from running a cell, by an apostrophe that {@link #unescape} takes off again. */
final class Formulas {
    /** With the full-width forms, and the apostrophe itself so that the escape can be undone. */
    private static final String TRIGGERS = "=+-@\t\r\n＝＋－＠'";

    private Formulas() {}

    /** Also marks text that would be read back as no value. */
    static String escape(String cell) {
        return needsEscape(cell) ? "'" + cell : cell;
    }

    static String unescape(String cell) {
        return cell.startsWith("'") && needsEscape(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean needsEscape(String cell) {
        return !cell.isEmpty() && (TRIGGERS.indexOf(cell.charAt(0)) >= 0 || Cells.spellsNull(cell));
    }
}
