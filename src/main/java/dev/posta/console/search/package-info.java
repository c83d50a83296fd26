/**
 * Finds a person's records by an identifier in any spelling. The identifier travels only in the
 * body of a request.
 */
@NullMarked
package dev.posta.console.search;

import org.jspecify.annotations.NullMarked;
