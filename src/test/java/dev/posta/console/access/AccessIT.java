package dev.posta.console.access;

import static dev.posta.console.access.Session.target;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.posta.console.Browser;
import dev.posta.console.Caller;
import dev.posta.console.TestConsole;
import dev.posta.ledger.AccessLog;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.TestDatabase;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class AccessIT {
  @RegisterExtension static final TestConsole CONSOLE = new TestConsole();

  private static final String PASSWORD = "нууц үг contraseña";
  private static final Map<Role, List<Role>> TOO_LOW =
      Map.of(
          Role.VIEWER, List.of(Role.INTAKE),
          Role.OPERATOR, List.of(Role.INTAKE, Role.VIEWER),
          Role.AUTHOR, List.of(Role.INTAKE, Role.VIEWER, Role.OPERATOR),
          Role.INTAKE, List.of(Role.VIEWER));

  private static Ledger ledger;
  private static Accounts accounts;

  @BeforeAll
  static void open() {
    ledger = CONSOLE.openLedger();
    accounts = new Accounts(ledger);
  }

  @AfterAll
  static void close() {
    ledger.close();
  }

  @Test
  void everyRouteRefusesAStrangerALowRoleAndAChangeWithoutCsrfToken() throws Exception {
    Session stranger = session();
    Session author = signedIn("walker", Role.AUTHOR);
    List<Route> routes = Route.all().stream().filter(r -> !r.path().equals("/sign-in")).toList();
    assertThat(routes).map(Route::pattern).contains("/account", "/api/access-log");

    for (Route route : routes) {
      assertThat(route.role()).as("@Needs on " + route).isNotNull();
      assertThat(target(stranger.send(route.method(), route.path(), "")))
          .as("a stranger at " + route)
          .isEqualTo(route.path().startsWith("/api/") ? "status 401" : "/sign-in");
      for (Role low : TOO_LOW.get(route.role())) {
        var answer = CONSOLE.as(low).send(route.method(), route.path(), route.type(), new byte[0]);
        assertThat(answer.statusCode()).as(low + " at " + route).isEqualTo(403);
      }
      if (!route.method().equals("GET")) {
        var forged = author.send(route.method(), route.path(), "");
        assertThat(forged.statusCode() + forged.body()).contains("403", "CSRF token");
        assertThat(route.role() != Role.VIEWER || route.path().contains("/account"))
            .as("a viewer changes nothing at " + route)
            .isTrue();
      }
    }
  }

  @Test
  void strangerGetsOnlyTheFormItsStylesAndTheHealth() throws Exception {
    Session stranger = session();
    for (String path :
        List.of("/health", "/assets/console.css", "/webjars/htmx.org/dist/htmx.min.js")) {
      assertThat(stranger.get(path).statusCode()).as(path).isEqualTo(200);
    }
    assertThat(stranger.get("/api/nowhere").body()).contains("\"code\":\"unauthorized\"");
    assertThat(stranger.get("/account", "HX-Request", "true").headers().allValues("HX-Redirect"))
        .containsExactly("/sign-in");
    assertThat(target(stranger.send("POST", "/sign-in", ""))).endsWith("expired");
    assertThat(stranger.get("/api//account").body()).contains("\"code\":\"bad-request\"");
  }

  @Test
  void signInRenewsTheCookieAndGoesOnToAPageThatIsNotCached() throws Exception {
    accounts.add("Өлзий", Role.VIEWER, PASSWORD);
    Session session = session();
    String before =
        session.get("/account?x=1", "Accept", "text/html").headers().allValues("Set-Cookie").get(0);
    var welcome = session.submit("/sign-in", "username", " ӨЛЗИЙ", "password", PASSWORD);

    assertThat(target(welcome)).endsWith("/account?x=1");
    assertThat(welcome.headers().allValues("Set-Cookie").get(0))
        .contains("HttpOnly", "SameSite=Lax")
        .isNotEqualTo(before);
    var page = session.get("/account");
    assertThat(page.body()).contains("өлзий");
    assertThat(page.headers().map().toString())
        .contains("no-store", "default-src 'self'", "frame-ancestors 'none'", "nosniff")
        .doesNotContain("unsafe");
    assertThat(target(session.submit("/sign-out"))).endsWith("signed-out");
    assertThat(session.get("/api/account").statusCode()).isEqualTo(401);
  }

  @Test
  void fiveFailuresLockANameWhetherOrNotItExists() throws Exception {
    accounts.add("forgetful", Role.VIEWER, PASSWORD);
    Session session = session();
    for (String name : List.of("forgetful", "typed-secret")) {
      for (int i = 0; i < 5; i++) {
        assertThat(session.signIn(name, "x".repeat(i * 20))).endsWith("wrong");
      }
      assertThat(session.signIn(name, PASSWORD)).endsWith("locked");
    }
    accounts.setPassword("forgetful", PASSWORD);

    assertThat(session.signIn("forgetful", PASSWORD)).isEqualTo("/");
    assertThat(actionsOf("forgetful")).hasSize(6).startsWith("sign-in", "fail-sign-in");
    assertThat(CONSOLE.as(Role.AUTHOR).get("/api/access-log").toString())
        .doesNotContain("typed-secret");
  }

  @Test
  void changeToAnAccountEndsItsSessions() throws Exception {
    Session demoted = signedIn("demoted", Role.AUTHOR);
    Session removed = signedIn("removed", Role.VIEWER);
    Session renewed = signedIn("renewed", Role.VIEWER);
    accounts.setRole("demoted", Role.VIEWER);
    accounts.remove("removed");
    assertThat(changePassword(renewed, "not the password")).isEqualTo(403);
    assertThat(changePassword(renewed, PASSWORD)).isEqualTo(204);

    for (Session session : List.of(demoted, removed, renewed)) {
      assertThat(session.get("/api/account").statusCode()).isEqualTo(401);
    }
    assertThat(renewed.signIn("renewed", "another password")).isEqualTo("/");
  }

  @Test
  void tokenHoldsUntilItExpiresOrIsRemovedAndBorrowsNoSession() throws Exception {
    var tokens = new Tokens(ledger);
    String live = tokens.add("live", Role.VIEWER, Instant.now().plusSeconds(3600));
    String old = tokens.add("old", Role.VIEWER, Instant.now().minusSeconds(1));
    assertThat(new Caller(CONSOLE.url(), live).get("/api/account").toString())
        .isEqualTo("{\"name\":\"live\",\"role\":\"viewer\",\"via\":\"token\"}");
    tokens.remove("live");

    Session session = signedIn("holder", Role.AUTHOR);
    for (String token : List.of(live, old, "made-up")) {
      assertThat(session.get("/api/account", "Authorization", "Bearer " + token).statusCode())
          .isEqualTo(401);
    }
    assertThat(session.get("/api/account").statusCode()).isEqualTo(200);
    assumeTrue(TestDatabase.CHOSEN == TestDatabase.SQLITE, "the rest reads SQLite's own files");
    try (Stream<Path> files = Files.list(CONSOLE.data().resolve("ledger"))) {
      // Closing the other files would drop this process's locks on them.
      Path recent = files.filter(file -> file.toString().endsWith("-wal")).findAny().orElseThrow();
      assertThat(Files.readString(recent, ISO_8859_1))
          .contains("holder")
          .doesNotContain(old, CONSOLE.firstPassword());
    }
  }

  @Test
  void firstPasswordIsForTheOwnerAlone() throws Exception {
    assertThat(Files.getPosixFilePermissions(CONSOLE.data().resolve("first-password")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void descriptionHasEveryRouteOfTheApiWithItsRole() throws Exception {
    JsonNode paths = CONSOLE.as(Role.VIEWER).get("/api/openapi.json").get("paths");

    assertThat(paths.get("/api/messages/{mapping}").at("/post/x-role").asString())
        .isEqualTo("intake");
    assertThat(paths.get("/api/access-log").at("/get/x-role").asString()).isEqualTo("author");
    assertThat(paths.findValues("operationId"))
        .hasSameSizeAs(paths.findValues("x-role"))
        .hasSize(
            (int) Route.all().stream().filter(r -> r.path().matches("/api/(?!openapi).*")).count());
  }

  @Test
  void authorReadsTheLogAndChangesHerPasswordInABrowser() {
    var log = new AccessLog(ledger);
    for (int i = 0; i <= 100; i++) {
      log.add(new AccessLog.Actor("<script>alert(1)</script>", "oidc", "::1"), "view", "row " + i);
    }
    accounts.add("ana", Role.AUTHOR, PASSWORD);
    Browser browser = CONSOLE.browser().open("/access-log");
    browser.look("access-log");
    browser.find("#who").sendKeys("<script>alert(1)</script>", Keys.ENTER);
    browser.find("a[href='/access-log']:not(nav a)");
    browser.find("a[rel=next]").click();
    browser.awaitText("tbody tr:only-child", "<script>alert(1)</script> view row 0");

    browser.find(".account button").click();
    browser.awaitText(".notice", "signed out");
    browser.look("sign-in");
    browser.signIn("ana", PASSWORD).open("/account?lang=mn");
    browser.find("#current").sendKeys(PASSWORD, Keys.TAB, "a new password", Keys.TAB, "b\n");
    browser.awaitText(".notice", "зөрж");
    browser.look("account");
    browser
        .find("#current")
        .sendKeys(PASSWORD, Keys.TAB, "a new password", Keys.TAB, "a new password\n");
    browser.find(".notice.good");
    browser.signIn("ana", "a new password");
    assertThat(actionsOf("ana")).containsExactly("sign-in", "change-password", "sign-in");
  }

  private static int changePassword(Session session, String current) throws Exception {
    String json = "{\"current\": \"%s\", \"password\": \"another password\"}".formatted(current);
    String[] headers = {"Content-Type", "application/json", "X-CSRF-TOKEN", session.csrfToken()};
    return session.send("POST", "/api/account/password", json, headers).statusCode();
  }

  private static List<String> actionsOf(String who) {
    return CONSOLE.as(Role.AUTHOR).get("/api/access-log?who=" + who).findValuesAsString("action");
  }

  private static Session signedIn(String name, Role role) throws Exception {
    accounts.add(name, role, PASSWORD);
    Session session = session();
    assertThat(session.signIn(name, PASSWORD)).isEqualTo("/");
    return session;
  }

  private static Session session() {
    return new Session(CONSOLE.url(), HttpClient.newBuilder());
  }
}
