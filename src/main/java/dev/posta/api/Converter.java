package dev.posta.api;

import dev.posta.delivery.DeliverySettings;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.Pipeline;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.SourceFile;
import dev.posta.validation.ValidatorChoice;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * A mapping, compiled against its guide. Loading takes a while, so keep it: threads may share one.
 */
public final class Converter {
  private final Mapping mapping;
  private final DeliverySettings settings;

  private Converter(Mapping mapping) {
    this.mapping = mapping;
    settings = DeliverySettings.of(mapping.settings());
    // A wrong choice should stop the load, not the first record.
    ValidatorChoice.of(mapping.settings());
  }

  /**
   * Loads a shipped mapping by its name, such as {@code cl/adt}, or any by its path.
   *
   * @throws Refusal with every fault of the mapping
   */
  public static Converter load(String nameOrFile) {
    return load(nameOrFile, Options.NONE);
  }

  /** The same, with other settings, another guide or official packages. */
  public static Converter load(String nameOrFile, Options options) {
    return new Converter(Mapping.load(nameOrFile, options.forMapping()));
  }

  /**
   * Maps and validates each record, with no server and no stored state.
   *
   * @throws Refusal if the input cannot be read to its end
   */
  public Result convert(Input input) {
    List<RecordResult> records = new ArrayList<>();
    List<Problem> warnings = convert(input, records::add);
    return new Result(records, warnings);
  }

  /**
   * The same for an input of any size: {@code each} gets the records in order, on this thread, and
   * none is kept. It may have got some before a refusal.
   *
   * @return the warnings about the input as a whole
   */
  public List<Problem> convert(Input input, Consumer<RecordResult> each) {
    var batch = new StringWriter();
    Deque<String> bundles = new ArrayDeque<>();
    var relay = new Relay(each, () -> next(batch.getBuffer(), bundles));
    try (SourceFile file = input.open()) {
      return relay.end(Pipeline.toBundles(mapping, batch, settings).run(List.of(file), relay));
    }
  }

  /** A batch's Bundles are written, one a line, before its outcomes are told. */
  private static String next(StringBuffer written, Deque<String> bundles) {
    written.toString().lines().forEach(bundles::add);
    written.setLength(0);
    return bundles.remove();
  }

  Mapping mapping() {
    return mapping;
  }
}
