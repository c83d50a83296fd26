/**
 * One record: what came, what is wrong with it, and what was tried. A rejected one can be
 * corrected, resent or dismissed.
 */
@NullMarked
package dev.posta.console.records;

import org.jspecify.annotations.NullMarked;
