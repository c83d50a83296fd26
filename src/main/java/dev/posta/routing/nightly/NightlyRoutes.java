package dev.posta.routing.nightly;

import dev.posta.ledger.FetchedFiles;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Schedules;
import dev.posta.ledger.Timetable;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.RejectLimit;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import dev.posta.routing.ServedMappings;
import dev.posta.routing.Shelves;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.camel.CamelContext;
import org.apache.camel.NamedNode;
import org.apache.camel.Route;
import org.apache.camel.component.quartz.QuartzEndpoint;
import org.apache.camel.model.BeanDefinition;
import org.apache.camel.model.ProcessorDefinitionHelper;
import org.apache.camel.model.RouteDefinition;
import org.apache.camel.spi.RoutePolicy;
import org.apache.camel.spi.RoutePolicyFactory;
import org.apache.camel.support.RoutePolicySupport;
import org.jspecify.annotations.Nullable;

/** Joins each route that calls the bean {@code nightly} to its plan, as Camel loads the route. */
final class NightlyRoutes implements RoutePolicyFactory {
  private final Nightly nightly;
  private final Path data;
  private final Ledger ledger;
  private final Importer importer;
  private final ServedMappings mappings;

  NightlyRoutes(
      Nightly nightly, Path data, Ledger ledger, Importer importer, ServedMappings mappings) {
    this.nightly = nightly;
    this.data = data;
    this.ledger = ledger;
    this.importer = importer;
    this.mappings = mappings;
  }

  @Override
  public @Nullable RoutePolicy createRoutePolicy(CamelContext camel, String id, NamedNode route) {
    if (!(route instanceof RouteDefinition definition) || !callsNightly(definition)) {
      return null;
    }
    return new RoutePolicySupport() {
      @Override
      public void onInit(Route loaded) {
        try {
          join(id, loaded);
        } catch (Refusal e) {
          throw new Refusal(
              e.problems().stream()
                  .map(p -> p.source() == null ? p.at(Position.of("route " + id)) : p)
                  .toList());
        }
      }
    };
  }

  private static boolean callsNightly(RouteDefinition route) {
    return ProcessorDefinitionHelper.filterTypeInOutputs(route.getOutputs(), BeanDefinition.class)
        .stream()
        .anyMatch(step -> "nightly".equals(step.getRef()));
  }

  private void join(String id, Route route) {
    CamelContext camel = route.getCamelContext();
    if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*")) {
      throw Plans.fault("its id names folders; use letters, digits, dots and hyphens");
    }
    if (!(route.getEndpoint() instanceof QuartzEndpoint trigger) || trigger.getCron() == null) {
      throw Plans.fault("it must start from a quartz: endpoint with a cron");
    }
    NightlyPlan plan = camel.getRegistry().lookupByNameAndType(id, NightlyPlan.class);
    if (plan == null) {
      throw Plans.fault("it needs a NightlyPlan bean named " + id);
    }
    if (plan.quiet.toSeconds() < 1 || plan.retry.toSeconds() < 1 || plan.patience.isNegative()) {
      throw Plans.fault("quietSeconds and retrySeconds start at 1, and waitMinutes at 0");
    }
    Map<String, Object> timing = trigger.getTriggerParameters();
    ZoneId zone = Plans.zone(timing == null ? null : timing.get("timeZone"));
    var timetable = new Timetable(trigger.getCron().replace('+', ' '), zone, plan.patience);
    var options = new ImportOptions("nightly", id, plan.force, RejectLimit.parse(plan.maxRejects));
    List<FileRule> rules = Plans.rules(plan, mappings);
    var fetched = new FetchedFiles(ledger, id);
    var spool = new Spool(data.resolve("nightly").resolve(id));
    var fetcher = new Fetcher(plan, Plans.origin(plan, camel), rules, timetable, fetched, spool);
    var loader = new Loader(rules, options, importer, fetched, spool, new Shelves(data));

    var schedules = new Schedules(ledger);
    Map<String, String> expected =
        rules.stream()
            .filter(FileRule::expected)
            .collect(Collectors.toMap(FileRule::pattern, rule -> rule.mapping().name()));
    nightly.add(
        route,
        () -> schedules.declare(id, timetable, expected, Instant.now()),
        new NightlyImport(id, plan, timetable, schedules, fetcher, loader));
  }
}
