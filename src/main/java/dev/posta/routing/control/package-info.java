/**
 * The state of the routes, and their pausing. A pause is kept in the ledger, so it outlasts the
 * process.
 */
@NullMarked
package dev.posta.routing.control;

import org.jspecify.annotations.NullMarked;
