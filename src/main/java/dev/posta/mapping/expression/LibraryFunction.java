package dev.posta.mapping.expression;

import dev.posta.mapping.function.Call;
import dev.posta.mapping.function.ColumnSurvey;
import dev.posta.mapping.function.FunctionLibrary;
import dev.posta.mapping.function.MappingFunction;
import dev.posta.problem.Refusal;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One {@link MappingFunction} method. This is the only place where the engine reflects. */
final class LibraryFunction {
  private final FunctionLibrary library;
  private final Method method;
  private final MappingFunction declaration;
  private final int leading;
  private final List<Method> accessors;
  private final List<String> members;

  LibraryFunction(FunctionLibrary library, Method method) {
    this.library = library;
    this.method = method;
    this.declaration = method.getAnnotation(MappingFunction.class);
    List<Class<?>> types = List.of(method.getParameterTypes());
    leading = types.indexOf(Call.class) == 0 ? 1 : 0;
    if (types.size() == leading || !types.stream().skip(leading).allMatch(String.class::equals)) {
      throw new Refusal("function-invalid", method + " must take Strings, after an optional Call");
    }
    Class<?> result = method.getReturnType();
    accessors =
        result.isRecord()
            ? Stream.of(result.getRecordComponents()).map(RecordComponent::getAccessor).toList()
            : List.of();
    members = accessors.stream().map(Method::getName).toList();
    method.setAccessible(true);
    accessors.forEach(accessor -> accessor.setAccessible(true));
  }

  String name() {
    return method.getName();
  }

  String description() {
    return declaration.value();
  }

  int mostArguments() {
    return method.getParameterCount() - leading - 1;
  }

  int fewestArguments() {
    return mostArguments() - declaration.optional();
  }

  Shape shape() {
    return members.isEmpty() ? Shape.Plain.TEXT : new Shape.Members(members);
  }

  Optional<Supplier<ColumnSurvey>> survey() {
    return Stream.of(declaration.survey()).findFirst().map(type -> () -> create(type));
  }

  Value invoke(Call call, String input, List<String> arguments) {
    Object[] all = new Object[method.getParameterCount()];
    Arrays.fill(all, "");
    all[0] = call;
    all[leading] = input;
    for (int i = 0; i < arguments.size(); i++) {
      all[leading + 1 + i] = arguments.get(i);
    }
    try {
      return value(method.invoke(library, all));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new IllegalStateException(name() + " failed", e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(name() + " cannot be called", e);
    }
  }

  private Value value(@Nullable Object result)
      throws InvocationTargetException, IllegalAccessException {
    List<Value> parts = new ArrayList<>();
    if (result instanceof List<?> list) {
      for (Object item : list) {
        parts.add(value(item));
      }
      return Value.of(parts);
    }
    if (!members.isEmpty() && method.getReturnType().isInstance(result)) {
      for (Method accessor : accessors) {
        parts.add(value(accessor.invoke(result)));
      }
      return new Value.Members(members, parts);
    }
    if (result instanceof Boolean flag) {
      return Value.of(flag);
    }
    return Value.of(result == null ? "" : result.toString());
  }

  private static ColumnSurvey create(Class<? extends ColumnSurvey> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Refusal("function-invalid", type + " needs a public constructor without arguments");
    }
  }
}
