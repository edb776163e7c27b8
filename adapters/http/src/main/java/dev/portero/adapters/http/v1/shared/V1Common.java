package dev.portero.adapters.http.v1.shared;

/** What any route of {@code /v1} may need, beside the features. */
public record V1Common(
        V1Terms terms,
        Views views,
        SessionLists sessionLists,
        PasswordAgain passwordAgain,
        FirstStepReplies firstStep) {}
