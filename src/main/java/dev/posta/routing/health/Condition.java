package dev.posta.routing.health;

import java.util.function.BooleanSupplier;

/**
 * Something that must hold for this node to be ready. Each such bean counts.
 *
 * @param name one word, which strangers can see
 * @param holds may throw or block, either of which means no; a refusal's words go to the log
 */
public record Condition(String name, BooleanSupplier holds) {}
