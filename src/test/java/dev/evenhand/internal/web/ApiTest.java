package dev.evenhand.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Setting;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ApiTest {
    private static final String SMALL = "{\"agents\": [\"<script>\", \"b\"], \"values\": [[%d, 1], [1, 5]]}";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private WebServer server;

    @BeforeEach
    void start() {
        server = WebServer.start(
                new WebServer.Settings("127.0.0.1", 0, null, List.of(), 4, 100_000, Duration.ofSeconds(60)));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private HttpResponse<String> call(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.address().resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> submit(String command, String instance, String more) throws Exception {
        return call(
                "POST", "/api/v1/jobs", "{\"command\": \"" + command + "\", \"instance\": " + instance + more + "}");
    }

    private static String location(HttpResponse<String> accepted) {
        assertThat(accepted.statusCode()).as(accepted.body()).isEqualTo(202);
        return accepted.headers().firstValue("Location").orElseThrow();
    }

    private Json resultOf(HttpResponse<String> accepted) throws Exception {
        Json job = Json.parse(call("GET", location(accepted) + "?wait=60", "").body());
        assertThat(job.get("state").text()).isEqualTo("done");
        return job.get("result");
    }

    private static String hardShares() {
        return "{\"agents\": 20, \"values\": "
                + new Random(1).longs(90, 1, 1_000_000_000_000L).boxed().toList() + "}";
    }

    @Test
    void runsEveryCommand() throws Exception {
        String instance = SMALL.replace("%d", "3");
        HttpResponse<String> solved =
                submit("solve", instance, ", \"options\": {\"rule\": \"nash\", \"certify\": true, \"timeLimit\": 10}");
        assertThat(resultOf(solved).get("status").text()).isEqualTo("optimal");
        assertThat(call("GET", location(solved) + "/report", "").body())
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
        String saved = call("GET", location(solved) + "/result", "").body();
        assertThat(resultOf(submit("verify", instance, ", \"result\": " + saved))
                        .get("holds")
                        .flag())
                .isTrue();
        assertThat(resultOf(submit("shares", instance, ""))
                        .get("shares")
                        .get("b")
                        .get("upper")
                        .count())
                .isEqualTo(1);
        assertThat(resultOf(submit("compare", instance, "")).get("results").list(Json::value))
                .hasSameSizeAs(EnumSet.complementOf(EnumSet.of(Rule.MMS_DOUBLE)));
        assertThat(resultOf(submit("certify", instance, ", \"allocation\": {\"b\": [\"g1\", \"g2\"]}"))
                        .get("certificate")
                        .get("ef1")
                        .flag())
                .isFalse();
    }

    @Test
    void servesItsDescriptionAndEveryExample() throws Exception {
        assertThat(Json.parse(call("GET", "/api/v1/openapi.json", "").body())
                        .get("paths")
                        .has("/api/v1/jobs"))
                .isTrue();
        for (String name : Json.parse(
                        "{\"names\": " + call("GET", "/api/v1/examples", "").body() + "}")
                .get("names")
                .names()) {
            assertThat(call(
                                    "POST",
                                    "/api/v1/convert",
                                    call("GET", "/api/v1/examples/" + name, "").body())
                            .statusCode())
                    .as(name)
                    .isEqualTo(200);
        }
    }

    @Test
    void refusesBadInputWithTheCommandLinesMessage() throws Exception {
        HttpResponse<String> refused = submit("solve", SMALL.replace("%d", "-3"), "");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(Json.parse(refused.body()).get("detail").text())
                .startsWith("values[0][0]: the value -3 is negative");
        assertThat(submit("solve", "\"models/museum.json\"", "").statusCode()).isEqualTo(400);
        assertThat(submit("solve", SMALL.replace("%d", "3"), ", \"options\": {\"timeLimit\": 61}")
                        .statusCode())
                .isEqualTo(400);
        assertThat(submit("solve", " ".repeat(100_001), "").statusCode()).isEqualTo(413);
        assertThat(call("GET", "/api/v1/examples/result.schema", "").statusCode())
                .isEqualTo(404);
    }

    @Test
    void fillsTheQueueAndCancelsWithTheBestSoFar() throws Exception {
        List<String> accepted = new ArrayList<>();
        HttpResponse<String> reply = submit("shares", hardShares(), "");
        for (; reply.statusCode() == 202; reply = submit("shares", hardShares(), "")) {
            accepted.add(location(reply));
        }
        assertThat(reply.statusCode()).isEqualTo(429);
        Collections.reverse(accepted);
        List<String> statuses = new ArrayList<>();
        for (String job : accepted) {
            call("DELETE", job, "");
            statuses.add(Json.parse(call("GET", job + "?wait=60", "").body())
                    .get("result")
                    .get("status")
                    .text());
        }
        assertThat(statuses).startsWith("unknown").endsWith("feasible");
    }

    @Test
    void answersSixteenClientsRightlyOrTellsThemToWait() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(16);
        List<Callable<Boolean>> jobs = IntStream.range(2, 202)
                .<Callable<Boolean>>mapToObj(value -> () -> {
                    HttpResponse<String> reply = submit(
                            "solve", SMALL.replace("%d", String.valueOf(value)), ", \"options\": {\"certify\": true}");
                    if (reply.statusCode() != 429) {
                        assertThat(resultOf(reply).get("values").get("<script>").count())
                                .isEqualTo(value);
                    }
                    return reply.statusCode() != 429;
                })
                .toList();
        List<Boolean> answered = new ArrayList<>();
        for (Future<Boolean> job : clients.invokeAll(jobs)) {
            answered.add(job.get());
        }
        clients.shutdown();
        assertThat(answered).contains(true);
    }

    @Test
    void keepsOnlyTheLatestResults() throws Exception {
        HttpResponse<String> first = submit("shares", SMALL.replace("%d", "3"), "");
        for (int job = 0; job < Jobs.MOST_KEPT; job++) {
            resultOf(submit("shares", SMALL.replace("%d", "3"), ""));
        }
        assertThat(call("GET", location(first), "").statusCode()).isEqualTo(404);
    }

    @Test
    void refusesOtherSites() throws Exception {
        assertThat(call("GET", "/api/v1/rules", "", "Origin", "http://other.example")
                        .statusCode())
                .isEqualTo(403);
        assertThat(call("GET", "/api/v1/rules", "")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'");
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
            socket.getOutputStream()
                    .write("GET /api/v1/rules HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void needsATokenBeyondLoopback() throws Exception {
        assertThatThrownBy(() -> WebServer.start(
                        new WebServer.Settings("0.0.0.0", 0, null, List.of(), 4, 1000, Duration.ofSeconds(1))))
                .hasMessageContaining("token");
        server.close();
        server = WebServer.start(
                new WebServer.Settings("127.0.0.1", 0, "0123456789abcdef", List.of(), 4, 1000, Duration.ofSeconds(1)));
        assertThat(call("GET", "/api/v1/rules", "").statusCode()).isEqualTo(401);
        assertThat(call("GET", "/api/v1/rules", "", "Authorization", "Bearer 0123456789abcdef")
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void refusalsSayWhatHttpClientsNeed() throws Exception {
        assertThat(call("PUT", "/api/v1/jobs", "").headers().firstValue("Allow"))
                .hasValue("POST");
        assertThat(call("POST", "/", "").headers().firstValue("Allow")).hasValue("GET, HEAD");
        assertThat(call("POST", "/api/v1/jobs", " ".repeat(30_000_000)).statusCode())
                .isEqualTo(413);
        assertThat(submit("solve", SMALL.replace("%d", "3"), ", \"options\": {\"seed\": 1e30}")
                        .statusCode())
                .isEqualTo(400);
        assertThat(call("POST", "/api/v1/convert", "--x", "Content-Type", "multipart/form-data; boundary=x")
                        .body())
                .contains("--data-binary");
    }

    @Test
    void theSchemeOfATokenMayBeInAnyCase() {
        Gate gate = new Gate(new WebServer.Settings("127.0.0.1", 0, "Secret", List.of(), 1, 1, Duration.ZERO));
        gate.checkToken("bearer Secret");
        assertThatThrownBy(() -> gate.checkToken("Bearer secret")).isInstanceOf(Refusal.class);
    }

    @Test
    void theDescriptionListsEveryRuleAndEverySetting() throws Exception {
        assertThat(call("GET", "/api/v1/openapi.json", "").body())
                .contains(JsonText.of(List.of(Rule.values()), false))
                .contains(Arrays.stream(Setting.values())
                        .map(setting -> "\"name\":\"" + Parameters.nameOf(setting) + '"')
                        .toList());
    }
}
