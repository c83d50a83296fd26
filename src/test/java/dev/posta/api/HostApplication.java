package dev.posta.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;

/** Somebody else's Camel application. It takes a server's URL and a table of Chilean patients. */
public final class HostApplication {
  private HostApplication() {}

  public static void main(String[] args) throws Exception {
    try (var camel = new DefaultCamelContext()) {
      RouteBuilder.addRoutes(
          camel,
          routes ->
              routes
                  .from("direct:patients")
                  .to("posta:deliver:cl/patients?data=data&set.facility=LIB&to=" + args[0]));
      camel.start();
      Object result =
          camel
              .createProducerTemplate()
              .send("direct:patients", sent -> sent.getMessage().setBody(args[1].getBytes(UTF_8)))
              .getProperty("PostaResult");
      System.out.println(result);
    }

    // As the system does to old temporary files.
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("java.io.tmpdir")))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        if (file.toString().endsWith(".csv")) {
          Files.delete(file);
        }
      }
    }
    Files.writeString(Path.of("ours.yaml"), "format: 1\nextends: cl/patients\n");
    List<String> bundles = Converter.load("ours.yaml").convert(Input.of("rows", args[1])).bundles();
    System.out.println(ProfileValidator.load("cl-core-1.9").validate(bundles.get(0)));
  }
}
