package dev.posta.console;

import dev.posta.Installation;
import dev.posta.console.access.FirstAccount;
import dev.posta.console.access.Role;
import dev.posta.console.access.Tokens;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.TestDatabase;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.routing.Service;
import dev.posta.routing.ServiceOptions;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The service, on the sandbox, with a data folder and a site's mappings of its own. */
public final class TestConsole implements BeforeAllCallback, AfterAllCallback {
  private final Map<Role, Caller> callers = new ConcurrentHashMap<>();
  private Path folder;
  private Service service;
  private Browser browser;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    folder = Files.createTempDirectory("posta-console");
    System.setProperty("posta.mappings", Files.createDirectory(mappings()).toString());
    var options = new Mapping.Options(null, List.of(), Map.of("facility", "126704"));
    service =
        Service.start(
            new ServiceOptions(TestSandbox.url(), data(), 0, Installation.folder("routes"), options)
                .withLedger(TestDatabase.CHOSEN.at(data())),
            imported -> {});
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    System.clearProperty("posta.mappings");
    if (browser != null) {
      browser.close();
    }
    if (service != null) {
      service.close();
      // A static field holds this to the last test, and a service weighs 200 MB.
      service = null;
    }
    PrivateFiles.deleteTree(folder);
  }

  public String url() {
    return service.url();
  }

  public Path data() {
    return folder.resolve("data");
  }

  public Ledger openLedger() {
    return TestDatabase.CHOSEN.open(data());
  }

  public Path mappings() {
    return folder.resolve("mappings");
  }

  /** A caller with a token, whose name is the role's. */
  public Caller as(Role role) {
    return callers.computeIfAbsent(role, unused -> new Caller(url(), newToken(data(), role)));
  }

  /** Makes a token in a data folder, named for its role. */
  public static String newToken(Path data, Role role) {
    try (Ledger ledger = TestDatabase.CHOSEN.open(data)) {
      return new Tokens(ledger).add(role.word(), role, null);
    }
  }

  public String firstPassword() {
    try {
      return Files.readString(new FirstAccount(data()).file()).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Chromium, signed in as an author. Without Chromium the test is skipped. */
  public Browser browser() {
    if (browser == null) {
      browser = new Browser(url());
      browser.signIn(FirstAccount.NAME, firstPassword());
    }
    return browser;
  }
}
