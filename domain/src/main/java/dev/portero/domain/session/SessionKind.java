package dev.portero.domain.session;

/**
 * What a session is good for. It is stored as its {@link TokenForm}, which only the code that makes and reads tokens looks at.
 */
public enum SessionKind {
    OPAQUE_TOKEN(Holder.USER, Assurance.TOKEN_PROVES_OWNER),
    SIGNED_TOKEN(Holder.USER, Assurance.MAILED_CODE_AT_MOST),
    RENEWABLE_TOKEN(Holder.USER, Assurance.MAILED_CODE_AT_MOST),
    ROTATING_TOKENS(Holder.USER, Assurance.EVERY_FACTOR),
    CLIENT_TOKENS(Holder.CLIENT, Assurance.NONE);

    private enum Holder {
        USER,
        CLIENT
    }

    private enum Assurance {
        NONE,
        /** Its API's contract sends no password with a change, and whoever signs in there accepts that. */
        TOKEN_PROVES_OWNER,
        MAILED_CODE_AT_MOST,
        EVERY_FACTOR
    }

    private final Holder holder;
    private final Assurance assurance;

    SessionKind(Holder holder, Assurance assurance) {
        this.holder = holder;
        this.assurance = assurance;
    }

    public static SessionKind of(Session session) {
        return switch (session.form()) {
            case OPAQUE -> OPAQUE_TOKEN;
            case SIGNED -> SIGNED_TOKEN;
            case RENEWABLE -> RENEWABLE_TOKEN;
            case ROTATING -> ROTATING_TOKENS;
            case DELEGATED -> CLIENT_TOKENS;
        };
    }

    /** None of its tokens is accepted as the user's own. */
    public boolean isHeldByClient() {
        return holder == Holder.CLIENT;
    }

    /** Whether its sign-in could run every second factor. Only then may it change one, or approve a client's request. */
    public boolean ranEveryFactor() {
        return assurance == Assurance.EVERY_FACTOR;
    }

    public boolean needsNoPasswordForChanges() {
        return assurance == Assurance.TOKEN_PROVES_OWNER;
    }

    /** Those are checked without reading the session, so ending it takes an entry in the blacklist. */
    public boolean hasSignedTokens() {
        return this != OPAQUE_TOKEN;
    }

    public boolean hasGraceAfterSignOut() {
        return this == RENEWABLE_TOKEN;
    }
}
