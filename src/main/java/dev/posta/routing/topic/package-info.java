/**
 * The Camel component {@code posta-kafka}: a Kafka topic as a source of HL7v2 messages. An offset
 * is committed only after its record is in the ledger.
 */
@NullMarked
package dev.posta.routing.topic;

import org.jspecify.annotations.NullMarked;
