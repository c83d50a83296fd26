package dev.posta.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * Headless Chromium from the PATH. Without it a test is skipped, or with {@code
 * -Dposta.browser=required} fails. {@code -Dposta.screenshots=DIR} keeps a picture of each page.
 */
public final class Browser implements AutoCloseable {
  private static final String MISSING = "this test needs chromium and chromedriver on the PATH";

  private final String url;
  private final ChromeDriver driver;
  private final WebDriverWait patience;

  Browser(String url) {
    this.url = url;
    Optional<File> chromium = onPath("chromium");
    Optional<File> chromedriver = onPath("chromedriver");
    boolean present = chromium.isPresent() && chromedriver.isPresent();
    if ("required".equals(System.getProperty("posta.browser"))) {
      assertThat(present).as(MISSING).isTrue();
    }
    assumeTrue(present, MISSING);
    var options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--window-size=1400,1000",
                "--lang=en",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
    patience = new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(100));
  }

  public ChromeDriver driver() {
    return driver;
  }

  public Browser open(String path) {
    driver.get(url + path);
    return this;
  }

  /** Fills in the sign-in form, and waits for the page after it. */
  public Browser signIn(String name, String password) {
    open("/sign-in").find("#username").sendKeys(name, Keys.TAB, password, Keys.ENTER);
    find(".account");
    return this;
  }

  /** Waits until it shows. */
  public WebElement find(String css) {
    return patience.until(ExpectedConditions.visibilityOfElementLocated(By.cssSelector(css)));
  }

  public void awaitText(String css, String text) {
    patience.until(ExpectedConditions.textToBePresentInElementLocated(By.cssSelector(css), text));
  }

  /**
   * Asserts that no script failed, the security policy blocked nothing, and no message is missing.
   */
  public void look(String name) {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
        .map(LogEntry::getMessage)
        .noneMatch(line -> line.contains("Uncaught") || line.contains("Content Security Policy"));
    assertThat(driver.getPageSource()).doesNotContainPattern("\\?\\?[\\w.-]+_\\w\\w\\?\\?");
    String folder = System.getProperty("posta.screenshots");
    if (folder != null) {
      try {
        Path file = Files.createDirectories(Path.of(folder)).resolve(name + ".png");
        Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
