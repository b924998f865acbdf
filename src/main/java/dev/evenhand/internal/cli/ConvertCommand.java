package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.front.Format;
import dev.evenhand.internal.markup.TextTable;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The command {@code convert}. */
@Command(
        name = "convert",
        description = "Write the instance as JSON or as a workbook, or say with --format text how a table is read.",
        footer = {
            "%nExamples:",
            "  evenhand convert values.csv --categories categories.csv --max even",
            "  evenhand convert models/courses.json --output template.xlsx",
            "  evenhand convert bids.cat --copies 3 --missing forbidden --output bids.json"
        })
final class ConvertCommand extends InstanceCommand {
    ConvertCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Format format() {
        return output.format(Format.JSON);
    }

    @Override
    void checkFlags() {
        if (format() == Format.HTML || format() == Format.CSV) {
            throw new InvalidInputException(
                    "convert does not write " + format() + ". Use --format json, xlsx or text.");
        }
    }

    /** A refusal is no instance, so it is written only where it keeps the lines in step. */
    @Override
    boolean writesRefusals() {
        return several && format() == Format.JSON;
    }

    @Override
    int answer(Instance instance, @Nullable Companion companion, OutputStream out) throws IOException {
        if (format() == Format.TEXT) {
            for (String sentence : Stream.concat(Stream.of(instance.toString()), instance.reading().stream())
                    .toList()) {
                out.write((TextTable.wrap(Words.printable(sentence), "  ", 0) + "\n").getBytes(UTF_8));
            }
            return ExitCode.ANSWERED;
        }
        Evenhand.write(instance, format().written(several || Lines.isNamed(String.valueOf(output.path))), out);
        return ExitCode.ANSWERED;
    }
}
