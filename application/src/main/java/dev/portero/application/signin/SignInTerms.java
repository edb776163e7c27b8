package dev.portero.application.signin;

import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Disclosure;

/** How an API signs people in. */
public record SignInTerms(TokenTerms token, SecondStep secondStep, Disclosure disclosure) {}
