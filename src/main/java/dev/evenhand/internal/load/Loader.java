package dev.evenhand.internal.load;

import dev.evenhand.internal.io.FairpyxReader;
import dev.evenhand.internal.io.InstanceReader;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.io.PrefLibReader;
import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Capacity;
import dev.evenhand.internal.problem.Draft;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scaling;
import dev.evenhand.internal.table.Tables;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads every kind of file. A name serves only to choose the reader, and may be empty. Streams are left for the caller to close. */
public final class Loader {
    private Loader() {}

    public static Problem load(String fileName, InputStream bytes, LoadOptions options) {
        BufferedInputStream in = new BufferedInputStream(bytes);
        FileKind kind = FileKind.of(fileName, in);
        checkOptions(kind, options);
        AddedLimits limits = new AddedLimits(options);
        Draft draft = switch (kind) {
            case JSON -> json(in, options);
            case PREFLIB ->
                PrefLibReader.read(TextFile.reader(in))
                        .draft(points(options), options.missing == LoadOptions.Missing.FORBIDDEN, options.warnings);
            case TABLE -> Tables.instance(in, new Tables.Hints(options.rows, options.agents, options.negativeAsZero));
        };
        limits.addTo(draft);
        return draft.build();
    }

    /** A JSON object with an allocation field, or a table of agents and goods. */
    public static Allocation allocation(Problem problem, String fileName, InputStream bytes) {
        BufferedInputStream in = new BufferedInputStream(bytes);
        return FileKind.of(fileName, in) == FileKind.JSON
                ? InstanceReader.allocation(problem, Json.parse(TextFile.reader(in), Json::tree))
                : Allocation.named(problem, Tables.allocation(in, problem), "allocation");
    }

    /** A saved result, which is JSON whatever its name. */
    public static Json result(InputStream bytes) {
        BufferedInputStream in = new BufferedInputStream(bytes);
        if (FileKind.of("", in) != FileKind.JSON) {
            throw new InvalidInputException(
                    "This is not JSON, and only a JSON result holds the evidence that verify checks. Save the result with --format json, or with --output result.json. To judge a table of agents and goods, use certify.");
        }
        return Json.parse(TextFile.reader(in), Json::tree);
    }

    private static Draft json(InputStream bytes, LoadOptions options) {
        Json document = InstanceReader.document(TextFile.reader(bytes), options.negativeAsZero);
        if (options.agents != null) {
            document = InstanceReader.sharedBy(options.agents, document);
        }
        return FairpyxReader.recognises(document)
                ? FairpyxReader.draft(document, options.negativeAsZero)
                : InstanceReader.draft(document, options.negativeAsZero);
    }

    private static @Nullable List<BigDecimal> points(LoadOptions options) {
        return options.points == null
                ? null
                : options.points.stream()
                        .map(point -> Scaling.checked(
                                options.negativeAsZero && point.signum() < 0 ? BigDecimal.ZERO : point,
                                () -> "--points"))
                        .toList();
    }

    private static void checkOptions(FileKind kind, LoadOptions options) {
        refuseIf(options.rows != null && kind != FileKind.TABLE, "--rows", "tables", kind);
        refuseIf(options.points != null && kind != FileKind.PREFLIB, "--points", "PrefLib files", kind);
        refuseIf(options.missing != null && kind != FileKind.PREFLIB, "--missing", "PrefLib files", kind);
        refuseIf(
                options.agents != null && kind == FileKind.PREFLIB,
                "--agents",
                "one list of values that all agents share",
                kind);
        if (options.agents != null && (options.agents < 1 || options.agents > Capacity.AGENTS)) {
            throw new InvalidInputException(
                    "--agents: found " + options.agents + ". Give a count from 1 to " + Capacity.AGENTS + ".");
        }
    }

    private static void refuseIf(boolean misplaced, String flag, String use, FileKind kind) {
        if (misplaced) {
            throw new InvalidInputException(
                    flag + " is for " + use + ", and this is " + kind.description + ". Leave the flag out.");
        }
    }
}
