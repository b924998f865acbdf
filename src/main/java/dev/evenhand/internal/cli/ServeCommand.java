package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.web.WebServer;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code serve}. */
@Command(
        name = "serve",
        description = "Serve the web page and the HTTP API, until Ctrl-C.",
        footer = {"%nExamples:", "  evenhand serve", "  EVENHAND_TOKEN=... evenhand serve --host 0.0.0.0 --port 9000"})
final class ServeCommand implements Callable<Integer> {
    private static final WebServer.Settings USUAL = WebServer.Settings.local(8080);

    private final Terminal terminal;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any that is free (default: ${DEFAULT-VALUE}).")
    int port = USUAL.port();

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen (default: ${DEFAULT-VALUE}). Anywhere but loopback needs a token.")
    String host = USUAL.host();

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "What clients must send. Other users can see flags: prefer EVENHAND_TOKEN.")
    @Nullable
    String token;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "Another name by which clients reach the server. Needs a token. Repeatable.")
    List<String> otherNames = new ArrayList<>();

    @Option(names = "--queue", paramLabel = "N", description = "How many jobs may wait (default: ${DEFAULT-VALUE}).")
    int queue = USUAL.queue();

    @Option(names = "--max-body", paramLabel = "MB", description = "The largest request (default: ${DEFAULT-VALUE}).")
    int megabytes = USUAL.largestBody() >> 20;

    @Option(
            names = "--max-time",
            paramLabel = "SECONDS",
            description = "The longest time limit of a job (default: ${DEFAULT-VALUE}).")
    long seconds = USUAL.longestJob().toSeconds();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        check("--port", port, 0, 65_535);
        check("--queue", queue, 1, 10_000);
        check("--max-body", megabytes, 1, 1024);
        check("--max-time", seconds, 1, 1_000_000);
        String secret = token != null ? token : System.getenv("EVENHAND_TOKEN");
        try (WebServer server = WebServer.start(new WebServer.Settings(
                host, port, secret, otherNames, queue, megabytes << 20, Duration.ofSeconds(seconds)))) {
            terminal.out()
                    .write(("Evenhand is at " + server.address() + (secret == null ? "" : "#token=TOKEN")
                                    + " (Ctrl-C stops it)\n")
                            .getBytes(UTF_8));
            terminal.out().flush();
            while (!terminal.interrupt().isCancelled()) {
                Thread.sleep(100);
            }
        }
        return ExitCode.ANSWERED;
    }

    private static void check(String flag, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InvalidInputException(
                    flag + ": found " + value + ". Give a number from " + least + " to " + most + ".");
        }
    }
}
