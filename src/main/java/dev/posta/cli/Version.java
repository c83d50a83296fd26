package dev.posta.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** The version in the POM, which the build copies into {@code application.properties}. */
final class Version implements IVersionProvider {

  @Override
  public String[] getVersion() throws IOException {
    var build = new Properties();
    try (InputStream in = Version.class.getResourceAsStream("/dev/posta/application.properties")) {
      build.load(in);
    }
    return new String[] {"posta " + build.getProperty("posta.version")};
  }
}
