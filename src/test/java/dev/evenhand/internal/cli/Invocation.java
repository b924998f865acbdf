package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.model.Cancellation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record Invocation(int code, String out, String err) {
    public static Invocation of(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintWriter(err, true),
                false,
                new Cancellation());
        int code = Commands.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Invocation(code, out.toString(UTF_8), err.toString());
    }
}
