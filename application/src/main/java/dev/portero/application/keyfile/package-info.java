/** Key files: a way back in for someone who has lost the password. */
@NullMarked
package dev.portero.application.keyfile;

import org.jspecify.annotations.NullMarked;
