package dev.evenhand.internal.front;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.Inspection;
import dev.evenhand.model.Instance;
import dev.evenhand.model.OutputFormat;
import dev.evenhand.model.Result;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** What the library writes, as bytes or as part of a larger JSON document. */
public final class Documents {
    /** Writes to a stream. */
    @FunctionalInterface
    public interface Writing {
        void to(OutputStream out) throws IOException;
    }

    private Documents() {}

    public static byte[] bytes(Writing writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writing.to(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static JsonText.Verbatim of(Result result) {
        return verbatim(out -> result.write(OutputFormat.JSON_LINE, out));
    }

    public static JsonText.Verbatim of(Instance instance) {
        return verbatim(out -> Evenhand.write(instance, OutputFormat.JSON_LINE, out));
    }

    public static JsonText.Verbatim of(Inspection inspection) {
        return new JsonText.Verbatim(inspection.toJson());
    }

    private static JsonText.Verbatim verbatim(Writing writing) {
        return new JsonText.Verbatim(new String(bytes(writing), UTF_8).strip());
    }

    public static InputStream stream(String json) {
        return new ByteArrayInputStream(json.getBytes(UTF_8));
    }
}
