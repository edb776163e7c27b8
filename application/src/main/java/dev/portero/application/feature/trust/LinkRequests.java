package dev.portero.application.feature.trust;

import dev.portero.application.audit.Action;
import dev.portero.application.event.Event;
import dev.portero.application.secret.Digests;
import dev.portero.application.trust.Facts;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.session.Client;
import dev.portero.domain.trust.LinkEvidence;
import dev.portero.domain.value.Secret;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Remembers who asked for the link that gives a locked account its address. */
public final class LinkRequests {
    public enum Kind {
        SIGN_UP(FactName.SIGN_UP_CLIENT, FactName.SIGN_UP_CHALLENGE, FactName.REPEATED_SIGN_UP_CHALLENGE),
        ADDRESS_CHANGE(
                FactName.ADDRESS_CHANGE_CLIENT, FactName.ADDRESS_CHANGE_CHALLENGE, FactName.ADDRESS_CHANGE_CHALLENGE);

        private final FactName client;
        private final FactName challenge;
        private final FactName repeatedChallenge;

        Kind(FactName client, FactName challenge, FactName repeatedChallenge) {
            this.client = client;
            this.challenge = challenge;
            this.repeatedChallenge = repeatedChallenge;
        }

        private Set<FactName> names() {
            return EnumSet.of(client, challenge, repeatedChallenge);
        }
    }

    private final Facts facts;
    private final Digests digests;

    LinkRequests(Facts facts, Digests digests) {
        this.facts = facts;
        this.digests = digests;
    }

    /** In place of an earlier request of that kind. */
    public void note(AccountId account, Kind kind, Client client, @Nullable CodeChallenge challenge) {
        FactName.remove(facts, account, kind.names());
        facts.add(clientFact(account, kind, client));
        if (challenge != null) {
            facts.add(kind.challenge.of(account, challenge.value()));
        }
    }

    /** A sign-up with the same password is the same person's, who may finish in either browser. */
    public void noteRepeatedSignUp(AccountId account, CodeChallenge challenge) {
        FactName.remove(facts, account, Set.of(FactName.REPEATED_SIGN_UP_CHALLENGE));
        facts.add(FactName.REPEATED_SIGN_UP_CHALLENGE.of(account, challenge.value()));
    }

    public void noteDisputed(AccountId account) {
        facts.add(FactName.SIGN_UP_DISPUTED.of(account));
    }

    public boolean isDisputed(AccountId account) {
        return hasAny(FactName.SIGN_UP_DISPUTED.of(account));
    }

    LinkEvidence byVerifier(AccountId account, Kind kind, Secret verifier) {
        String challenge = CodeChallenge.of(verifier).value();
        return hasAny(kind.challenge.of(account, challenge), kind.repeatedChallenge.of(account, challenge))
                ? LinkEvidence.RIGHT_PROOF
                : LinkEvidence.WRONG_PROOF;
    }

    LinkEvidence byClient(AccountId account, Kind kind, Client reader) {
        return hasAny(clientFact(account, kind, reader)) ? LinkEvidence.SAME_CLIENT : LinkEvidence.OTHER_CLIENT;
    }

    void forgetAnswered(Event.ActionTaken taken) {
        Account account = taken.account();
        Action action = taken.action();
        if (action == Action.ADDRESS_VERIFIED || action == Action.PASSWORD_RESET) {
            FactName.remove(facts, account.id(), Kind.SIGN_UP.names());
            FactName.remove(facts, account.id(), Set.of(FactName.SIGN_UP_DISPUTED));
        } else if (action == Action.ADDRESS_CHANGED) {
            FactName.remove(facts, account.id(), Kind.ADDRESS_CHANGE.names());
        }
    }

    private Facts.Fact clientFact(AccountId account, Kind kind, Client client) {
        return kind.client.of(
                account,
                digests.of("client of " + account, client.address() + "\n" + client.userAgent())
                        .value());
    }

    private boolean hasAny(Facts.Fact... wanted) {
        return !facts.among(List.of(wanted)).isEmpty();
    }
}
