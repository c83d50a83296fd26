/**
 * The page {@code /metrics}, for Prometheus. Its figures of records come from the ledger, so they
 * outlast a restart and count what other processes did.
 */
@NullMarked
package dev.posta.routing.metrics;

import org.jspecify.annotations.NullMarked;
