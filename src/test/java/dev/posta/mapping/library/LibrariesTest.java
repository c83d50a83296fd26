package dev.posta.mapping.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.mapping.function.Call;
import dev.posta.mapping.function.FunctionLibrary;
import dev.posta.mapping.function.MappingFunction;
import dev.posta.problem.BadValue;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LibrariesTest {
  private static final List<String> PIECES =
      List.of(
          "0|1|9|12|31|83|2024|30000001|99999999999|-|/|.|,|:| |+|E+|K|T|Z|mar|УБ|оны|хороо|@|(|\u200b|\ud83d"
              .split("\\|"));

  @Test
  void anyTextGivesAValueOrABadValue() throws IllegalAccessException {
    List<FunctionLibrary> shipped =
        ServiceLoader.load(FunctionLibrary.class).stream()
            .filter(provider -> provider.type().getPackage().equals(Trial.class.getPackage()))
            .map(ServiceLoader.Provider::get)
            .toList();
    assertThat(shipped).hasSize(8);
    Random random = new Random(1);
    for (FunctionLibrary library : shipped) {
      for (Method function : library.getClass().getMethods()) {
        for (int i = 0; i < 1500 && function.isAnnotationPresent(MappingFunction.class); i++) {
          Trial trial = new Trial(library).set("zone", "America/Santiago");
          call(library, function, i % 4 == 0 ? trial.inHl7() : trial, random);
        }
      }
    }
  }

  private static void call(FunctionLibrary library, Method function, Trial trial, Random random)
      throws IllegalAccessException {
    Object[] arguments =
        Arrays.stream(function.getParameterTypes())
            .map(type -> type == Call.class ? trial : text(random))
            .toArray();
    try {
      function.invoke(library, arguments);
    } catch (InvocationTargetException e) {
      assertThat(e.getCause())
          .as("%s%s", function.getName(), Arrays.toString(arguments))
          .isInstanceOf(BadValue.class);
    }
  }

  private static String text(Random random) {
    return random
        .ints(1 + random.nextInt(7), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
