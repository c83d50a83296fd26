package dev.posta.mapping.rule;

import dev.posta.guide.Structure;
import dev.posta.mapping.expression.Expression;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry under {@code resources}.
 *
 * @param mark the slot after which its variables lie
 * @param keyParts what its key is derived from; none if its identifiers are its keys
 * @param numbered whether those of one record that derive the same key are told apart by their
 *     order
 * @param display how references name it
 */
record ResourceRule(
    String name,
    Position at,
    Structure profile,
    int mark,
    Guard guard,
    ObjectRule body,
    List<Expression> keyParts,
    boolean numbered,
    WritePolicy write,
    boolean inPassing,
    @Nullable Expression display,
    Lifecycle lifecycle,
    List<ResourceRule> nested) {}
