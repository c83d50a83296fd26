/**
 * The work list of codes that no table has. An author gives one its meaning, and its records are
 * replayed.
 */
@NullMarked
package dev.posta.console.codes;

import org.jspecify.annotations.NullMarked;
