/**
 * The console's first page: routes, the FHIR server, the backlog and outcomes by day. It shows no
 * patient value.
 */
@NullMarked
package dev.posta.console.overview;

import org.jspecify.annotations.NullMarked;
