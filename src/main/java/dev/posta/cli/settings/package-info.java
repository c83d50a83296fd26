/**
 * A site's settings, from {@code posta.yaml}, the environment and flags, in rising order. The
 * commented file that {@code posta init} writes is also the list of the settings that exist.
 */
@NullMarked
package dev.posta.cli.settings;

import org.jspecify.annotations.NullMarked;
