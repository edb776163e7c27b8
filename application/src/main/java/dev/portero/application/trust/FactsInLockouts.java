package dev.portero.application.trust;

import dev.portero.application.password.Lockouts;
import dev.portero.application.secret.Digests;
import dev.portero.domain.password.Lockout;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps facts on a database that has no store for them, so that no guard is off there. A fact is a row under its keyed
 * hash. Such rows cannot be listed, so each name has a generation that is part of the hash, and removing starts the next.
 */
public record FactsInLockouts(Lockouts lockouts, Digests digests) implements Facts {
    private static final Instant FOR_GOOD = Instant.parse("9999-01-01T00:00:00Z");

    @Override
    public void add(Fact fact) {
        String counter = counterOf(fact.subject(), fact.name());
        int generation = Math.max(1, read(counter));
        write(counter, generation);
        write(keyOf(fact, generation), 1);
    }

    @Override
    public Set<Fact> among(List<Fact> facts) {
        return facts.stream()
                .filter(fact -> {
                    int generation = read(counterOf(fact.subject(), fact.name()));
                    return generation > 0 && read(keyOf(fact, generation)) > 0;
                })
                .collect(Collectors.toSet());
    }

    @Override
    public void remove(String subject, Set<String> names) {
        for (String name : names) {
            String counter = counterOf(subject, name);
            int generation = read(counter);
            if (generation > 0) {
                write(counter, generation + 1);
            }
        }
    }

    private int read(String key) {
        return lockouts.find(key).failures();
    }

    private void write(String key, int number) {
        lockouts.save(key, new Lockout(number, Lockout.CLEAR.lockedUntil()), FOR_GOOD);
    }

    private String counterOf(String subject, String name) {
        return digests.of("generation of " + name, subject).value();
    }

    private String keyOf(Fact fact, int generation) {
        return digests.of("fact " + fact.name() + " " + generation, fact.subject() + "\n" + fact.detail())
                .value();
    }
}
