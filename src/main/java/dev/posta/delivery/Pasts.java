package dev.posta.delivery;

import dev.posta.ledger.Timeline;
import dev.posta.mapping.result.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.hl7.fhir.r4.model.IdType;
import org.jspecify.annotations.Nullable;

/** The pasts of one server's resources, as the ledger keeps them. */
final class Pasts {
  private final Timeline timeline;
  private final String server;

  Pasts(Timeline timeline, String server) {
    this.timeline = timeline;
    this.server = server;
  }

  /** The ids of those that have given up any of the wanted keys. Only patients do. */
  List<String> formerHolders(Wanted wanted) {
    if (!wanted.type().equals(Succession.PATIENT)) {
      return List.of();
    }
    return timeline.formerHolders(server, wanted.keys().stream().map(Pasts::name).toList()).stream()
        .map(address -> new IdType(address).getIdPart())
        .toList();
  }

  List<Stored> attachTo(List<Stored> found) {
    Map<String, Timeline.Mark> marks = new HashMap<>();
    timeline
        .marks(server, found.stream().map(Stored::address).toList())
        .forEach(mark -> marks.put(mark.resource(), mark));
    List<Stored> all = new ArrayList<>();
    for (Stored one : found) {
      Timeline.Mark mark = marks.get(one.address());
      all.add(
          mark == null || isRewound(mark.version(), one.version()) ? one : one.with(Past.of(mark)));
    }
    return all;
  }

  /** Whether another worker has saved a past for any of them since they were read. */
  boolean haveMoved(List<Stored> read) {
    return !attachTo(read.stream().map(one -> one.with(Past.NONE)).toList()).equals(read);
  }

  /** Runs {@code work} while no other worker writes what the plan may share with its own. */
  <T> T holding(Plan plan, Supplier<T> work) {
    return timeline.holding(
        server, Contested.keysIn(plan).stream().map(Pasts::name).toList(), work);
  }

  /** A new resource's past is saved even if it is empty: its id may have had an earlier owner. */
  void save(Plan plan, Map<Entry, Transaction.Receipt> receipts) {
    Map<Timeline.Mark, List<String>> marks = new LinkedHashMap<>();
    for (Entry entry : plan.touched()) {
      Stored stored = entry.stored();
      if (stored != null && stored.past().equals(entry.past())) {
        continue;
      }
      Transaction.Receipt receipt = receipts.get(entry);
      String id = receipt == null ? entry.id() : receipt.id();
      String version =
          receipt == null ? Objects.requireNonNull(stored).version() : receipt.version();
      marks.put(
          entry.past().mark(entry.type() + "/" + id, version),
          entry.past().former().keySet().stream().map(Pasts::name).toList());
    }
    timeline.save(server, marks);
  }

  /** Whether the server has been emptied or restored since, so that the mark is not this copy's. */
  private static boolean isRewound(@Nullable String marked, @Nullable String now) {
    return marked != null
        && now != null
        && marked.matches("\\d{1,18}")
        && now.matches("\\d{1,18}")
        && Long.parseLong(now) < Long.parseLong(marked);
  }

  private static String name(Key key) {
    return key.system().length() + ":" + key.system() + "|" + key.value();
  }
}
