package dev.posta.routing.nightly;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.ledger.Ledger;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import javax.sql.DataSource;
import org.apache.camel.Endpoint;
import org.apache.camel.component.quartz.QuartzComponent;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.quartz.impl.StdSchedulerFactory;
import org.quartz.impl.jdbcjobstore.JobStoreTX;
import org.quartz.impl.jdbcjobstore.PostgreSQLDelegate;
import org.quartz.simpl.SimpleThreadPool;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;

/**
 * The component {@code quartz} on a shared ledger, where Quartz's JDBC store fires each trigger on
 * one node. Every endpoint has a scheduler of its own, named for its URI: in a common one, a node
 * that lacks a route would swallow its firings, and a removed route would fire for ever.
 */
final class ClusteredQuartz extends QuartzComponent {
  private static final String TABLES = "/org/quartz/impl/jdbcjobstore/tables_postgres.sql";

  private final Ledger ledger;
  private final DataSource database;

  ClusteredQuartz(Ledger ledger, DataSource database) {
    this.ledger = ledger;
    this.database = database;
  }

  /** It has no scheduler, and is a QuartzComponent because Camel expects one under that name. */
  @Override
  protected void doStart() {}

  @Override
  protected void doStartScheduler() {}

  @Override
  protected Endpoint createEndpoint(String uri, String path, Map<String, Object> parameters)
      throws Exception {
    createTables();
    // A stored job finds its Camel context by this name, on whichever node it fires.
    getCamelContext().setManagementName("posta");
    getCamelContext().getManagementNameStrategy().setNamePattern("posta");
    String name = "posta-" + DigestUtils.sha256Hex(uri).substring(0, 16);
    DBConnectionManager.getInstance().addConnectionProvider(name, new Pool(database));
    var quartz = new OneTrigger();
    quartz.setCamelContext(getCamelContext());
    quartz.setEnableJmx(false);
    // Camel has waited for the route by then. Quartz would also wait for the database to be back.
    quartz.setInterruptJobsOnShutdown(true);
    quartz.setSchedulerFactory(new StdSchedulerFactory(settings(name)));
    getCamelContext().addService(quartz, true, true);
    getCamelContext().addStartupListener(quartz);
    return quartz.endpoint(uri, path, parameters);
  }

  private Properties settings(String name) {
    var settings = new Properties();
    Map.ofEntries(
            Map.entry("scheduler.instanceName", name),
            Map.entry("scheduler.instanceId", ledger.process()),
            Map.entry("scheduler.makeSchedulerThreadDaemon", "true"),
            Map.entry("threadPool.class", SimpleThreadPool.class.getName()),
            Map.entry("threadPool.threadCount", "2"),
            Map.entry("threadPool.makeThreadsDaemons", "true"),
            Map.entry("jobStore.class", JobStoreTX.class.getName()),
            Map.entry("jobStore.driverDelegateClass", PostgreSQLDelegate.class.getName()),
            Map.entry("jobStore.dataSource", name),
            Map.entry("jobStore.isClustered", "true"),
            Map.entry("jobStore.acquireTriggersWithinLock", "true"),
            Map.entry("jobStore.dbRetryInterval", "5000"),
            Map.entry("jobStore.makeThreadsDaemons", "true"),
            // Otherwise it deserializes Java objects from the database.
            Map.entry("jobStore.useProperties", "true"))
        .forEach((key, value) -> settings.setProperty("org.quartz." + key, value));
    return settings;
  }

  /** From Quartz's own script, without the statements that drop tables. */
  private void createTables() throws IOException {
    String script = IOUtils.resourceToString(TABLES, UTF_8);
    String absent = "select to_regclass(quote_ident(current_schema()) || '.qrtz_locks') is null";
    ledger.write(
        sql -> {
          if (sql.first(absent, row -> row.getBoolean(1)).orElseThrow()) {
            for (String statement : script.split(";", -1)) {
              if (statement.strip().startsWith("CREATE ")) {
                sql.update(statement);
              }
            }
          }
          return true;
        });
  }

  private static final class OneTrigger extends QuartzComponent {
    Endpoint endpoint(String uri, String path, Map<String, Object> parameters) throws Exception {
      return createEndpoint(uri, path, parameters);
    }
  }

  private record Pool(DataSource database) implements ConnectionProvider {
    @Override
    public Connection getConnection() throws SQLException {
      return database.getConnection();
    }

    @Override
    public void initialize() {}

    @Override
    public void shutdown() {
      // The pool is the ledger's.
    }
  }
}
