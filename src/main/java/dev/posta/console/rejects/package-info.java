/** The rejected records, grouped by cause. A group can be replayed, dismissed or downloaded. */
@NullMarked
package dev.posta.console.rejects;

import org.jspecify.annotations.NullMarked;
