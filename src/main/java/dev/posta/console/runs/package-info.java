/**
 * The runs with their progress and totals. A file uploaded here has a dry run first, and is
 * imported when someone who has seen that says so.
 */
@NullMarked
package dev.posta.console.runs;

import org.jspecify.annotations.NullMarked;
