package dev.evenhand.internal.web;

import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** The embedded server. */
public final class WebServer implements AutoCloseable {
    /** Port 0 takes any that is free. {@code otherNames} are accepted as the Host besides {@code host}. */
    public record Settings(
            String host,
            int port,
            @Nullable String token,
            List<String> otherNames,
            int queue,
            int largestBody,
            Duration longestJob) {
        public static Settings local(int port) {
            return new Settings("127.0.0.1", port, null, List.of(), 32, 16 << 20, Duration.ofMinutes(10));
        }
    }

    private static final int THREADS = 48;
    private static final int SHORTEST_TOKEN = 16;

    private final Server server = new Server(new QueuedThreadPool(THREADS, 4));
    private final ServerConnector connector;
    private final Jobs jobs;
    private final String host;

    private WebServer(Settings settings) {
        host = settings.host;
        jobs = new Jobs(Math.max(2, Runtime.getRuntime().availableProcessors() / 2), settings.queue);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(host);
        connector.setPort(settings.port);
        server.addConnector(connector);
        server.setHandler(new Router(settings, jobs));
        server.setErrorHandler((request, response, callback) -> {
            Router.send(
                    Reply.problem(
                            response.getStatus(),
                            "The request could not be understood. Check its address and headers."),
                    response,
                    callback);
            return true;
        });
    }

    public static WebServer start(Settings settings) {
        checkExposure(settings);
        WebServer web = new WebServer(settings);
        try {
            web.server.start();
        } catch (Exception e) {
            web.close();
            throw new InvalidInputException(
                    "Cannot listen on " + Words.printable(settings.host) + " port " + settings.port + ": "
                            + (e.getCause() == null ? e : e.getCause()).getMessage() + ". Choose another with --port.",
                    e);
        }
        return web;
    }

    private static void checkExposure(Settings settings) {
        if (settings.token != null && !settings.token.matches("[A-Za-z0-9._~+/=-]{" + SHORTEST_TOKEN + ",}")) {
            throw new InvalidInputException("The token is too short or has odd characters. Give at least "
                    + SHORTEST_TOKEN + " letters and digits.");
        }
        try {
            if (settings.token == null
                    && (!settings.otherNames.isEmpty()
                            || !InetAddress.getByName(settings.host).isLoopbackAddress())) {
                throw new InvalidInputException(
                        "Other machines could reach this server, so it needs a token. Set EVENHAND_TOKEN, or pass --token.");
            }
        } catch (UnknownHostException e) {
            throw new InvalidInputException(
                    "--host: " + Words.quote(settings.host) + " is not known. Give an address of this machine.", e);
        }
    }

    /** Ends with a slash. */
    public URI address() {
        return URI.create("http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + connector.getLocalPort() + "/");
    }

    @Override
    public void close() {
        jobs.close();
        try {
            server.stop();
        } catch (Exception e) {
            throw new IllegalStateException("The server did not stop.", e);
        }
    }
}
