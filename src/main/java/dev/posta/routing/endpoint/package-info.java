/**
 * The {@code posta:} endpoints, for a Camel application that is not Posta's own service. They use
 * only the public API, and need no Spring.
 */
@NullMarked
package dev.posta.routing.endpoint;

import org.jspecify.annotations.NullMarked;
