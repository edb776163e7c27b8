/** Sessions and the tokens that stand for them. */
@NullMarked
package dev.portero.domain.session;

import org.jspecify.annotations.NullMarked;
