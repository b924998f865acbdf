package dev.evenhand.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.front.Failures;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Takes each request through the gate to the API or the page's files, and turns every failure into problem+json. */
final class Router extends Handler.Abstract {
    private static final Pattern PAGE_FILE = Pattern.compile("/([a-zA-Z0-9-]+\\.(html|css|js|svg))");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final int BODIES_AT_ONCE = 4;
    private static final Duration LONGEST_DISCARDING = Duration.ofSeconds(10);

    private final Gate gate;
    private final Api api;
    private final int largestBody;
    private final Semaphore bodies = new Semaphore(BODIES_AT_ONCE, true);

    Router(WebServer.Settings settings, Jobs jobs) {
        gate = new Gate(settings);
        api = new Api(jobs, settings.longestJob());
        largestBody = settings.largestBody();
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        CompletableFuture<Reply> reply;
        try {
            reply = route(request);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            reply = CompletableFuture.failedFuture(e);
        }
        CompletableFuture<?> unused =
                reply.exceptionally(Router::problem).thenAccept(ready -> send(ready, response, callback));
        return true;
    }

    private CompletableFuture<Reply> route(Request request) {
        HttpFields headers = request.getHeaders();
        gate.checkSite(headers.get("Host"), headers.get("Origin"));
        String path = Request.getPathInContext(request);
        boolean isApi = path.startsWith(Api.ROOT);
        Api.Call call = new Api.Call(
                request.getMethod(),
                isApi ? path.substring(Api.ROOT.length()) : path,
                query(request),
                () -> body(request));
        if (!isApi) {
            Api.need(call, "GET");
            return CompletableFuture.completedFuture(pageFile(path));
        }
        gate.checkToken(headers.get("Authorization"));
        if (!call.method().equals("POST")) {
            return api.answer(call);
        }
        bodies.acquireUninterruptibly();
        try {
            return api.answer(call);
        } finally {
            bodies.release();
        }
    }

    private static Map<String, List<String>> query(Request request) {
        Map<String, List<String>> query = new LinkedHashMap<>();
        try {
            Request.extractQueryParameters(request)
                    .forEach(field ->
                            query.put(field.getName(), field.getValues().isEmpty() ? List.of("") : field.getValues()));
        } catch (RuntimeException e) {
            throw new InvalidInputException("The query is not valid. Percent-encode it as UTF-8.", e);
        }
        return query;
    }

    private byte[] body(Request request) {
        HttpFields headers = request.getHeaders();
        try (InputStream in = Request.asInputStream(request)) {
            byte[] body = request.getLength() > largestBody ? null : in.readNBytes(largestBody + 1);
            if (body == null || body.length > largestBody) {
                // A client that waits for leave to send the body has sent none.
                if (body != null || !headers.contains("Expect", "100-continue")) {
                    discard(in);
                }
                throw new Refusal(
                        413,
                        "The request is larger than " + largestBody
                                + " bytes. Use the command line, or start the server with a higher --max-body.");
            }
            if (String.valueOf(headers.get("Content-Type"))
                    .toLowerCase(Locale.ROOT)
                    .startsWith("multipart/")) {
                throw new InvalidInputException(
                        "The request is a form upload (multipart). Send the file itself as the body, as curl's --data-binary @FILE does.");
            }
            return body;
        } catch (IOException e) {
            throw new InvalidInputException("The request ended before its body did. Send it again.", e);
        }
    }

    /** Most clients read no answer until they have sent everything, and would see only a broken pipe. */
    private static void discard(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long deadline = System.nanoTime() + LONGEST_DISCARDING.toNanos();
        for (int read = 0; read >= 0 && System.nanoTime() - deadline < 0; ) {
            read = in.read(buffer);
        }
    }

    private static Reply pageFile(String path) {
        if (path.equals("/report.css")) {
            return Reply.of("text/css; charset=utf-8", Html.stylesheet().getBytes(UTF_8));
        }
        Matcher file = PAGE_FILE.matcher(path.equals("/") ? "/index.html" : path);
        Optional<Reply> found = file.matches()
                ? Reply.resource("page/" + file.group(1), TYPES.get(file.group(2)) + "; charset=utf-8")
                : Optional.empty();
        return found.orElseThrow(() -> new Refusal(404, "There is no such page. Start at /."));
    }

    private static Reply problem(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            Reply reply = Reply.problem(refusal.status, String.valueOf(refusal.getMessage()));
            return refusal.allowed == null ? reply : reply.with(refusal.status, "Allow", refusal.allowed);
        }
        return Reply.problem(
                failure instanceof InvalidInputException ? 400 : failure instanceof OutOfMemoryError ? 413 : 500,
                Failures.describe(failure));
    }

    static void send(Reply reply, Response response, Callback callback) {
        response.setStatus(reply.status());
        HttpFields.Mutable headers = response.getHeaders();
        headers.put("Content-Type", reply.type())
                .put("Content-Security-Policy", POLICY)
                .put("X-Content-Type-Options", "nosniff")
                .put("Referrer-Policy", "same-origin")
                .put("Cache-Control", "no-store");
        reply.headers().forEach(headers::put);
        response.write(true, ByteBuffer.wrap(reply.body()), callback);
    }
}
