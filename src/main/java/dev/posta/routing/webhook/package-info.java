/**
 * Tells a URL when something goes wrong, and when it is right again. Incidents are found in the
 * ledger and kept there, so neither a restart nor a second node repeats or loses one.
 */
@NullMarked
package dev.posta.routing.webhook;

import org.jspecify.annotations.NullMarked;
