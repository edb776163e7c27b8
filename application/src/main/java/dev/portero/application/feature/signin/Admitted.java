package dev.portero.application.feature.signin;

/** What {@link Admission} decided. Every sign-in ends in one. */
public sealed interface Admitted
        extends FirstStep.Result, CompleteSignIn.Result, SignInWithKeyFile.Result, SignInByMail.Result
        permits SignedIn, Refused {}
