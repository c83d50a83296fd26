/**
 * Shares the backlog among the nodes of one ledger, through a Kafka topic. Kafka says who should
 * deliver a record, and the ledger says whether and when.
 */
@NullMarked
package dev.posta.routing.cluster;

import org.jspecify.annotations.NullMarked;
