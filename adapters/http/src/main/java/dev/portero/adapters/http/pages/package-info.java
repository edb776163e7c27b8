/** The web pages: one HTML shell, and the scripts and styles that fill it through the public APIs. */
@NullMarked
package dev.portero.adapters.http.pages;

import org.jspecify.annotations.NullMarked;
