/**
 * Posta as a library: a {@link dev.posta.api.Converter} maps and validates, a {@link
 * dev.posta.api.Courier} also delivers, and a {@link dev.posta.api.ProfileValidator} checks FHIR
 * from elsewhere. A faulty record is a result, and work that cannot be done whole is a {@link
 * dev.posta.problem.Refusal}.
 */
@NullMarked
package dev.posta.api;

import org.jspecify.annotations.NullMarked;
