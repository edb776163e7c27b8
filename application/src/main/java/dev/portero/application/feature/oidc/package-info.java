/** Portero as an OpenID Provider. */
@NullMarked
package dev.portero.application.feature.oidc;

import org.jspecify.annotations.NullMarked;
