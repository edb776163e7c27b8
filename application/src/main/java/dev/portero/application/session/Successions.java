package dev.portero.application.session;

import dev.portero.application.store.Sweepable;
import dev.portero.domain.session.Succession;
import dev.portero.domain.session.TokenId;
import java.util.Optional;

/** Remembers replaced tokens for the length of their grace. */
public interface Successions extends Sweepable {
    void add(Succession succession);

    Optional<Succession> find(TokenId retired);
}
