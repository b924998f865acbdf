package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.cli.Invocation;
import dev.evenhand.internal.web.WebServer;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What programs written against a release rely on. The build compares the public classes, with japicmp. */
class ReleasedSurfaceTest {
    private static final Path SAVED = Path.of("src/test/resources/format-1");
    private static final JsonMapper MAPPER = new JsonMapper();

    @Test
    void everyCommandKeepsItsFlags() throws IOException {
        for (String line : Files.readAllLines(SAVED.resolve("flags.txt"))) {
            List<String> words = List.of(line.split(" "));
            Invocation help = Invocation.of("", words.get(0), "--help");
            assertThat(help.code()).isZero();
            assertThat(help.out().lines().filter(row -> row.matches(" {2,6}-.*")))
                    .flatMap(row -> List.of(row.split("[ ,=\\[]+")))
                    .as(words.get(0))
                    .containsAll(words.subList(1, words.size()));
        }
    }

    @Test
    void everyRouteAnswers() throws Exception {
        try (WebServer server = WebServer.start(WebServer.Settings.local(0))) {
            String request = """
                    {"command": "solve", "instance": {"values": [[1, 2], [2, 1]]}, "options": {"rule": "nash",
                     "require": ["ef1"], "certify": true, "timeLimit": 30, "threads": 1, "seed": 3, "method": "auto"}}""";
            String job = call(server, "POST", "jobs", request, 202)
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            assertThat(MAPPER.readTree(call(server, "GET", job + "?wait=60", "", 200)
                                    .body())
                            .propertyNames())
                    .contains("id", "state", "progress", "result");
            for (String format : List.of("text", "json", "html", "csv", "xlsx")) {
                call(server, "GET", job + "/result?format=" + format, "", 200);
            }
            for (String path : List.of(job + "/report", "examples", "examples/museum", "openapi.json", "/")) {
                call(server, "GET", path, "", 200);
            }
            call(server, "DELETE", job, "", 200);
            assertThat(MAPPER.readTree(call(server, "GET", "rules", "", 200).body())
                            .get(0)
                            .propertyNames())
                    .contains("name", "description", "takesRequirements");
            String flags = "name=v.csv&rows=goods&max=2&copies=1&bundleSize=0..2&leftovers=true&negativeAsZero=true";
            assertThat(MAPPER.readTree(call(server, "POST", "convert?" + flags, "good,Ann,Bo\nvase,1,2\n", 200)
                                    .body())
                            .propertyNames())
                    .contains("instance", "warnings");
            call(server, "POST", "convert?name=v.soi&points=2,1&missing=forbidden", "1: 1,2\n1: 2\n", 200);
            call(server, "POST", "convert?agents=2", "{\"values\": [1, 2]}", 200);
        }
    }

    private static HttpResponse<String> call(WebServer server, String method, String path, String body, int status)
            throws Exception {
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(
                                        server.address().resolve("/api/v1/").resolve(path))
                                .version(HttpClient.Version.HTTP_1_1)
                                .method(method, HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as("%s %s", method, path).isEqualTo(status);
        return response;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "corner-"})
    void instancesKeepTheirFingerprints(String prefix) throws IOException {
        List<String> instances = Files.readAllLines(SAVED.resolve(prefix + "instances.jsonl"));
        List<String> results = Files.readAllLines(SAVED.resolve(prefix + "results.jsonl"));
        for (int line = 0; line < instances.size(); line++) {
            Instance instance = Evenhand.parse(instances.get(line));
            String today = Evenhand.shares(instance, Options.defaults().withTimeLimit(Duration.ZERO))
                    .toJson();
            assertThat(MAPPER.readTree(today).get("instance"))
                    .isEqualTo(MAPPER.readTree(results.get(line)).get("instance"));
        }
    }

    @Test
    void theSameQuestionsGetTheSameFields() throws IOException {
        List<String> instances = Files.readAllLines(SAVED.resolve("corner-instances.jsonl"));
        List<String> results = Files.readAllLines(SAVED.resolve("corner-results.jsonl"));
        Set<String> released = new TreeSet<>();
        Set<String> today = new TreeSet<>();
        for (int line = 0; line < instances.size(); line++) {
            JsonNode saved = MAPPER.readTree(results.get(line));
            addFields("", saved, released);
            addFields("", MAPPER.readTree(askAgain(instances.get(line), saved)), today);
        }
        assertThat(released).contains("/certificate/broken/allowed", "/obstacle/needed", "/results/rule");
        assertThat(today).containsAll(released);
    }

    private static String askAgain(String instance, JsonNode saved) throws IOException {
        Path result = Files.writeString(Files.createTempFile("saved", ".json"), saved.toString());
        try {
            String command = saved.get("command").asString();
            Stream<String> more = command.equals("certify")
                    ? Stream.of(result.toString())
                    : !command.equals("solve")
                            ? Stream.of()
                            : Stream.of(
                                    "--rule=" + saved.get("rule").asString(),
                                    saved.has("require") ? "--require=ef" : "--certify");
            return Invocation.of(
                            instance,
                            Stream.concat(Stream.of(command, "--format=json", "-"), more)
                                    .toArray())
                    .out();
        } finally {
            Files.delete(result);
        }
    }

    @Test
    void theSchemaKeepsEveryField() {
        Set<String> released = new TreeSet<>();
        Set<String> today = new TreeSet<>();
        addFields("", MAPPER.readTree(SAVED.resolve("result.schema.json")), released);
        addFields("", MAPPER.readTree(Path.of("models/result.schema.json")), today);
        released.removeIf(path -> !path.matches(".*/properties/[^/]+"));
        assertThat(today).containsAll(released);
    }

    /** Agents and goods have the default names here, and count as one field. */
    private static void addFields(String path, JsonNode node, Set<String> fields) {
        fields.add(path);
        if (node.isArray()) {
            node.forEach(item -> addFields(path, item, fields));
        }
        node.properties()
                .forEach(field ->
                        addFields(path + "/" + field.getKey().replaceAll("^[ag]\\d+$", "*"), field.getValue(), fields));
    }
}
