/**
 * The web console and its JSON API, one package for each page. Each has a class that does the work,
 * and two thin controllers that show its records as HTML and as JSON.
 */
@NullMarked
package dev.posta.console;

import org.jspecify.annotations.NullMarked;
