package dev.evenhand.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.json.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.HttpStatus;

/** What a request is answered with. */
record Reply(int status, String type, byte[] body, Map<String, String> headers) {
    static Reply of(String type, byte[] body) {
        return new Reply(200, type, body, Map.of());
    }

    static Reply json(Object document) {
        return of("application/json", JsonText.of(document, false).getBytes(UTF_8));
    }

    static Reply problem(int status, String detail) {
        byte[] body = JsonText.of(
                        JsonText.object(
                                "type",
                                "about:blank",
                                "title",
                                HttpStatus.getMessage(status),
                                "status",
                                status,
                                "detail",
                                detail),
                        false)
                .getBytes(UTF_8);
        return new Reply(
                status,
                "application/problem+json",
                body,
                status == 429
                        ? Map.of("Retry-After", "1")
                        : status == 401 ? Map.of("WWW-Authenticate", "Bearer") : Map.of());
    }

    /** A file that is packed with the program. The name never comes from a request unchecked. */
    static Optional<Reply> resource(String name, String type) {
        try (InputStream in = Reply.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(of(type, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Reply with(int otherStatus, String header, String value) {
        return new Reply(otherStatus, type, body, Map.of(header, value));
    }
}
