/**
 * What all pages share: language, formats, and how a failure is shown. Templates, styles and
 * messages are in the resource folder {@code console}.
 */
@NullMarked
package dev.posta.console.web;

import org.jspecify.annotations.NullMarked;
