package dev.portero.application.feature.transfer;

import dev.portero.application.transfer.Newcomer;
import dev.portero.domain.account.Role;

/** What an import counts among the accounts that it brings in. */
public enum Trait {
    BLOCKED,
    UNVERIFIED,
    SECOND_FACTOR,
    NO_PASSWORD,
    ADMINISTRATOR,
    DEMOTED,
    FACTOR_REPLACED,
    FACTOR_UNCONFIRMED,
    PASSWORD_WAS_TEMPORARY,
    SEALED_ELSEWHERE;

    boolean describes(Newcomer newcomer, Secrets secrets) {
        return switch (this) {
            case BLOCKED -> newcomer.standing().blocked();
            case UNVERIFIED -> !newcomer.standing().isVerified();
            case SECOND_FACTOR -> newcomer.hasSecondFactor();
            case NO_PASSWORD -> newcomer.credentials().password() == null;
            case ADMINISTRATOR -> newcomer.standing().role().equals(Role.ADMIN);
            case DEMOTED -> newcomer.remarks().contains(Newcomer.Remark.DEMOTED);
            case FACTOR_REPLACED -> newcomer.remarks().contains(Newcomer.Remark.FACTOR_REPLACED);
            case FACTOR_UNCONFIRMED -> newcomer.remarks().contains(Newcomer.Remark.FACTOR_UNCONFIRMED);
            case PASSWORD_WAS_TEMPORARY -> newcomer.remarks().contains(Newcomer.Remark.PASSWORD_WAS_TEMPORARY);
            case SEALED_ELSEWHERE -> secrets.areSealedElsewhere(newcomer);
        };
    }
}
