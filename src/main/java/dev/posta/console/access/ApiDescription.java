package dev.posta.console.access;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What springdoc cannot read off the handlers: tokens, roles, failures and the intake. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
  @Bean
  OperationCustomizer roles() {
    return (operation, handler) ->
        RoleCheck.needed(handler, "").map(role -> guarded(operation, role)).orElse(operation);
  }

  @Bean
  OpenApiCustomizer whole(@Value("${posta.version}") String version) {
    return api -> {
      api.info(new Info().title("Posta").version(version))
          .servers(List.of(new Server().url("/")))
          .schemaRequirement(
              "token", new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"))
          .addSecurityItem(new SecurityRequirement().addList("token"))
          .schema(
              "Failure",
              new ObjectSchema()
                  .addProperty("code", new StringSchema())
                  .addProperty("message", new StringSchema()));
      addIntake(api);
    };
  }

  private static void addIntake(OpenAPI api) {
    var ack = new ApiResponse().description("The ACK: the message is in the ledger");
    var filed = new ApiResponse().description("bytes, file and mapping: the file is in the inbox");
    String file = "Put a file in the inbox";
    api.path(
            "/api/messages/{mapping}",
            new PathItem()
                .addParametersItem(segment("mapping"))
                .post(intake("sendMessage", "Store one HL7v2 message", "200", ack)))
        .path(
            "/api/files/{mapping}/{name}",
            new PathItem()
                .addParametersItem(segment("mapping"))
                .addParametersItem(segment("name"))
                .post(intake("sendFile", file, "202", filed))
                .put(intake("putFile", file, "202", filed)));
  }

  private static Operation intake(String id, String summary, String status, ApiResponse success) {
    return guarded(
        new Operation()
            .addTagsItem("Intake")
            .operationId(id)
            .summary(summary)
            .description("A mapping's name keeps its slash, as in cl/adt.")
            .requestBody(
                new RequestBody()
                    .required(true)
                    .content(content("application/octet-stream", new BinarySchema())))
            .responses(new ApiResponses().addApiResponse(status, success)),
        Role.INTAKE);
  }

  private static Operation guarded(Operation operation, Role role) {
    operation.addExtension("x-role", role.word());
    Schema<?> failure = new Schema<>().$ref("Failure");
    operation
        .getResponses()
        .addApiResponse(
            "default",
            new ApiResponse()
                .description("A failure: 401 without a token, 403 without the role " + role.word())
                .content(content("application/json", failure)));
    return operation;
  }

  private static PathParameter segment(String name) {
    var parameter = new PathParameter();
    parameter.name(name).schema(new StringSchema());
    return parameter;
  }

  private static Content content(String type, Schema<?> schema) {
    return new Content().addMediaType(type, new MediaType().schema(schema));
  }
}
