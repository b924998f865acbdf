package dev.evenhand.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.text.Words;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps out other sites, and anyone without the token if there is one. */
record Gate(WebServer.Settings settings) {
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:[0-9]{1,5})?");
    private static final Pattern BEARER = Pattern.compile("(?i:bearer) +(\\S+)");
    private static final Pattern ADDRESS = Pattern.compile("\\[.*]|[0-9]+(\\.[0-9]+){3}");

    void checkSite(@Nullable String host, @Nullable String origin) {
        Matcher parts = HOST.matcher(host == null ? "" : host.toLowerCase(Locale.ROOT));
        if (!parts.matches() || !isOwn(parts.group(1))) {
            throw new Refusal(
                    403,
                    "The Host " + Words.quote(String.valueOf(host))
                            + " is not this server's. Use the address that it printed, or start it with --allow-host.");
        }
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw new Refusal(
                    403, "Requests from the site " + Words.quote(origin) + " are refused. Use this server's own page.");
        }
    }

    /** Another site can point its own name at this machine, but it cannot go by a bare address. */
    private boolean isOwn(String name) {
        return List.of("localhost", "127.0.0.1", "[::1]").contains(name)
                || name.equalsIgnoreCase(settings.host())
                || settings.otherNames().stream().anyMatch(name::equalsIgnoreCase)
                || (settings.token() != null && ADDRESS.matcher(name).matches());
    }

    void checkToken(@Nullable String authorization) {
        String token = settings.token();
        Matcher bearer = BEARER.matcher(authorization == null ? "" : authorization);
        if (token != null
                && !(bearer.matches()
                        && MessageDigest.isEqual(
                                token.getBytes(UTF_8), bearer.group(1).getBytes(UTF_8)))) {
            throw new Refusal(
                    401,
                    "This server needs its token. Send the header Authorization: Bearer TOKEN, or open the page with #token=TOKEN after its address.");
        }
    }
}
