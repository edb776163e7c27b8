/** Key files: a way back in for someone who has lost the password. */
@NullMarked
package dev.portero.application.feature.keyfile;

import org.jspecify.annotations.NullMarked;
