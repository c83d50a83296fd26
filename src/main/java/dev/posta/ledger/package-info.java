/**
 * The durable record of every input and its outcome, in SQLite under the data folder or in
 * PostgreSQL. Its SQL is valid in both, and {@code Database} holds what differs.
 */
@NullMarked
package dev.posta.ledger;

import org.jspecify.annotations.NullMarked;
