package dev.portero.application.trust;

import java.util.List;
import java.util.Set;

/**
 * Stores facts about accounts and identities until they are removed. Writers hold a lock on the subject. Every part of a
 * fact is ASCII: a name has at most 32 characters, and a subject or a detail at most 64.
 */
public interface Facts {
    /** The detail may be empty. */
    record Fact(String subject, String name, String detail) {}

    /** Adding a fact again changes nothing. */
    void add(Fact fact);

    /** Which of the facts are stored. They are about a thousand subjects at most. */
    Set<Fact> among(List<Fact> facts);

    /** Removes the subject's facts of these names, whatever their details. */
    void remove(String subject, Set<String> names);
}
