package dev.posta.mapping.expression;

import dev.posta.mapping.function.FunctionLibrary;
import dev.posta.mapping.function.MappingFunction;
import dev.posta.problem.Refusal;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The function libraries on the class path. */
public final class Functions {
  private final List<FunctionLibrary> libraries = new ArrayList<>(List.of(new TextFunctions()));
  private final Map<String, LibraryFunction> byName = new HashMap<>();

  public Functions() {
    ServiceLoader.load(FunctionLibrary.class).forEach(libraries::add);
    for (FunctionLibrary library : libraries) {
      for (Method method : library.getClass().getMethods()) {
        if (method.isAnnotationPresent(MappingFunction.class)) {
          add(new LibraryFunction(library, method));
        }
      }
    }
  }

  /** The settings that the libraries read, with their defaults. */
  public Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    libraries.forEach(library -> settings.putAll(library.settings()));
    return settings;
  }

  public void check(Map<String, String> settings) {
    libraries.forEach(library -> library.check(settings));
  }

  /** Every function by name, with what it does. The built-in ones come without words. */
  public Map<String, String> descriptions() {
    Map<String, String> all = new TreeMap<>();
    Stream.of(BuiltIn.values()).forEach(one -> all.put(one.function, ""));
    byName.forEach((name, function) -> all.put(name, function.description()));
    return all;
  }

  Optional<LibraryFunction> get(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  Set<String> names() {
    return byName.keySet();
  }

  private void add(LibraryFunction function) {
    if (byName.put(function.name(), function) != null
        || BuiltIn.named(function.name()).isPresent()) {
      throw new Refusal(
          "function-clash",
          "two libraries define the function " + function.name() + "; rename one");
    }
  }
}
