package dev.posta.authoring.check;

import dev.posta.delivery.DeliverySettings;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.MappingInspection;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the faults of a mapping before any data does. */
public final class MappingCheck {
  private static final Comparator<Position> BY_PLACE =
      Comparator.comparing(Position::file)
          .thenComparingLong(Position::line)
          .thenComparingInt(Position::column);

  /**
   * Every finding once, by file and line. The mapping passes if none of them is an error.
   *
   * @throws dev.posta.problem.Refusal if the mapping does not exist, or an option is wrong
   */
  public List<Problem> of(String nameOrFile, Mapping.Options options) {
    return of(MappingInspection.of(nameOrFile, options));
  }

  /** The same, for one who also needs the inspected mapping. */
  public List<Problem> of(MappingInspection.Result inspected) {
    return Stream.concat(inspected.problems().stream(), deliveryFaults(inspected).stream())
        .sorted(Comparator.comparing(Problem::source, Comparator.nullsFirst(BY_PLACE)))
        .toList();
  }

  /** A mapping loads with a wrong delivery setting, but nothing would be delivered with it. */
  private static List<Problem> deliveryFaults(MappingInspection.Result inspected) {
    try {
      Optional.ofNullable(inspected.mapping())
          .map(Mapping::settings)
          .ifPresent(DeliverySettings::of);
      return List.of();
    } catch (Refusal wrong) {
      return wrong.problems();
    }
  }
}
