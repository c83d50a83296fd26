/**
 * Who may do what, and the record of who did. Nothing but the sign-in page and the health check
 * answers a stranger.
 */
@NullMarked
package dev.posta.console.access;

import org.jspecify.annotations.NullMarked;
