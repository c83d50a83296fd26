package dev.posta.console.codes;

import dev.posta.authoring.site.Meaning;
import dev.posta.authoring.site.SiteFiles;
import dev.posta.authoring.site.TableEditor;
import dev.posta.console.access.Access;
import dev.posta.console.rejects.Replays;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Selection;
import dev.posta.ledger.UnknownCodes;
import dev.posta.mapping.file.CodeTable;
import dev.posta.mapping.file.NamedTable;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.routing.MappingReloader;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Saves the meanings of codes, and replays the records that waited for them. */
@Component
final class Settling {
  /**
   * What came of it. The meanings are saved in any case.
   *
   * @param run the replay; null if no record was ready for one, or it could not begin
   * @param stops why it could not begin
   * @param notReloaded the mappings that the service keeps in their last good version
   */
  public record Settled(
      int saved, @Nullable Long run, List<String> stops, List<String> notReloaded) {}

  private final WorkList list;
  private final TableEditor editor;
  private final MappingReloader reloader;
  private final Replays replays;
  private final Access access;

  Settling(
      WorkList list, SiteFiles site, MappingReloader reloader, Replays replays, Access access) {
    this.list = list;
    this.editor = new TableEditor(site);
    this.reloader = reloader;
    this.replays = replays;
    this.access = access;
  }

  /** Also replays the listed codes that the table has by now, such as other spellings of these. */
  Settled settle(String id, List<Meaning> meanings) {
    TableWork work = list.table(id);
    Stream<String> codes =
        Stream.concat(
            meanings.stream().map(Meaning::code),
            work.entries().stream().map(UnknownCodes.Entry::code));
    if (meanings.isEmpty() && work.table().isEmpty()) {
      return replay(work, codes.toList(), 0, List.of());
    }
    CodeTable table = save(work, meanings);
    List<String> notReloaded =
        meanings.isEmpty() ? List.of() : List.copyOf(reloader.reloadNow().keySet());
    List<String> known = codes.filter(code -> table.find(code).isPresent()).distinct().toList();
    return replay(work, known, meanings.size(), notReloaded);
  }

  private CodeTable save(TableWork work, List<Meaning> meanings) {
    NamedTable seen =
        work.table().orElseThrow(() -> conflict("the mapping does not load, or has no such table"));
    try {
      CodeTable table = editor.add(work.mapping(), seen, meanings);
      if (!meanings.isEmpty()) {
        access.note("add-codes", table.file());
      }
      return table;
    } catch (Refusal e) {
      Problem first = e.problems().get(0);
      throw first.code().equals("edit-conflict") ? conflict(first.message()) : e;
    }
  }

  private Settled replay(TableWork work, List<String> codes, int saved, List<String> notReloaded) {
    if (codes.isEmpty()) {
      return new Settled(saved, null, List.of(), notReloaded);
    }
    try {
      Long run = replays.start(Selection.OPEN.withUnknownCodes(work.message(), codes)).orElse(null);
      if (run != null) {
        access.note("replay-codes", "run " + run);
      }
      return new Settled(saved, run, List.of(), notReloaded);
    } catch (Refusal e) {
      List<String> stops = e.problems().stream().map(Problem::message).toList();
      return new Settled(saved, null, stops, notReloaded);
    }
  }

  private static Rebuff conflict(String message) {
    return new Rebuff(HttpStatus.CONFLICT, "edit-conflict", message);
  }
}
