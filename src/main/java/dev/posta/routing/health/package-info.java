/**
 * The liveness and readiness probes. Any package adds to readiness by declaring a bean of the type
 * {@link dev.posta.routing.health.Condition}.
 */
@NullMarked
package dev.posta.routing.health;

import org.jspecify.annotations.NullMarked;
