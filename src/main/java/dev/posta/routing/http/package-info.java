/**
 * The HTTP intake under {@code /api/}, which takes a message or a file. The console's {@code
 * access} package checks the sender's token before a request gets here.
 */
@NullMarked
package dev.posta.routing.http;

import org.jspecify.annotations.NullMarked;
