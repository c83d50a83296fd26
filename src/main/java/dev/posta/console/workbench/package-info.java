/**
 * The page on which an author edits a mapping beside a sample and its result. The browser holds the
 * text, and sends all of it with each question.
 */
@NullMarked
package dev.posta.console.workbench;

import org.jspecify.annotations.NullMarked;
