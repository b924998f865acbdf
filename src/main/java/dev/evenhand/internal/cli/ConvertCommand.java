package dev.evenhand.internal.cli;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.front.Format;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The command {@code convert}. */
@Command(
        name = "convert",
        description = "Print the instance as JSON, to show how a file and the flags were read.",
        footer = {
            "%nExamples:",
            "  evenhand convert values.csv --categories categories.csv --max even",
            "  evenhand convert bids.cat --copies 3 --missing forbidden --output bids.json"
        })
final class ConvertCommand extends InstanceCommand {
    ConvertCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Format format() {
        return chosenFormat != null
                ? chosenFormat
                : Optional.ofNullable(output).flatMap(Format::ofFile).orElse(Format.JSON);
    }

    @Override
    void checkFlags() {
        if (format() != Format.JSON) {
            throw new InvalidInputException("convert does not write " + format()
                    + ". Leave --format out, and give --output a name that ends in .json.");
        }
    }

    /** A refusal is no instance, so it is written only where it keeps the lines in step. */
    @Override
    boolean writesRefusals() {
        return several;
    }

    @Override
    int answer(Instance instance, @Nullable Companion companion, OutputStream out) throws IOException {
        Evenhand.write(instance, format().written(several || Lines.isNamed(String.valueOf(output))), out);
        return ExitCode.ANSWERED;
    }
}
