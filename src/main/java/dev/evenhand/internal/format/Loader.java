package dev.evenhand.internal.format;

import dev.evenhand.internal.file.OptionalLibraries;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.format.fairpyx.FairpyxReader;
import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.format.preflib.PrefLibReader;
import dev.evenhand.internal.format.table.Tables;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Settings;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads every kind of file. A name serves only to choose the reader, and may be empty. Streams are left for the caller to close. */
public final class Loader {
    private Loader() {}

    public static Problem load(String fileName, InputStream bytes, ReadOptions options) {
        Settings settings = new Settings(options);
        Problem problem = guarded(options, () -> read(fileName, new BufferedInputStream(bytes), settings));
        problem.roundedTo().ifPresent(step -> settings.warn(Words.rounding(step)));
        return problem;
    }

    private static <T> T guarded(ReadOptions options, Supplier<T> reading) {
        try {
            return Mentions.spelt(options.spelling(), reading);
        } catch (NoClassDefFoundError e) {
            throw OptionalLibraries.missing(e);
        }
    }

    private static Problem read(String fileName, BufferedInputStream in, Settings settings) {
        FileKind kind = FileKind.of(fileName, in);
        checkSettings(kind, settings);
        AddedLimits limits = new AddedLimits(settings);
        Integer agents = settings.count(Setting.AGENTS, 1, Maxima.AGENTS).orElse(null);
        boolean negativeAsZero = settings.isOn(Setting.NEGATIVE_AS_ZERO);
        Draft draft = switch (kind) {
            case JSON -> json(in, agents, negativeAsZero, settings);
            case PREFLIB ->
                PrefLibReader.read(TextFile.reader(in))
                        .draft(
                                points(settings, negativeAsZero),
                                settings.choice(Setting.MISSING, new String[] {"zero", "forbidden"})
                                        .equals(Optional.of("forbidden")),
                                settings::warn);
            case TABLE ->
                Tables.instance(
                        in,
                        new Tables.Hints(
                                settings.choice(Setting.ROWS, Tables.Rows.values())
                                        .orElse(null),
                                agents,
                                negativeAsZero));
        };
        limits.addTo(draft);
        return draft.build();
    }

    /** A JSON object with an allocation field, or a table of agents and goods. */
    public static Allocation allocation(Problem problem, String fileName, InputStream bytes) {
        BufferedInputStream in = new BufferedInputStream(bytes);
        return FileKind.of(fileName, in) == FileKind.JSON
                ? InstanceReader.allocation(problem, Json.parse(TextFile.reader(in), Json::tree))
                : Allocation.named(
                        problem, guarded(ReadOptions.defaults(), () -> Tables.allocation(in, problem)), "allocation");
    }

    /** A saved result, which is JSON whatever its name. */
    public static Json result(InputStream bytes) {
        BufferedInputStream in = new BufferedInputStream(bytes);
        if (FileKind.of("", in) != FileKind.JSON) {
            throw new InvalidInputException(
                    "This is not JSON, and only a JSON result holds the evidence that verify checks. Save the result as JSON, such as result.json. To judge a table of agents and goods, use certify.");
        }
        return Json.parse(TextFile.reader(in), Json::tree);
    }

    private static Draft json(InputStream bytes, @Nullable Integer agents, boolean negativeAsZero, Settings settings) {
        Json document = InstanceReader.document(TextFile.reader(bytes), negativeAsZero);
        if (agents != null) {
            document = InstanceReader.sharedBy(agents, document);
        }
        return FairpyxReader.recognises(document)
                ? FairpyxReader.draft(document, negativeAsZero, settings::warn)
                : InstanceReader.draft(document, negativeAsZero);
    }

    private static @Nullable List<BigDecimal> points(Settings settings, boolean negativeAsZero) {
        return !settings.has(Setting.POINTS)
                ? null
                : settings.entries(Setting.POINTS).stream()
                        .map(text -> Settings.decimal(Setting.POINTS, text))
                        .map(point -> Decimals.checked(
                                negativeAsZero ? point.max(BigDecimal.ZERO) : point, () -> Mentions.of(Setting.POINTS)))
                        .toList();
    }

    private static void checkSettings(FileKind kind, Settings settings) {
        refuseUnless(kind == FileKind.TABLE, settings, Setting.ROWS, "tables", kind);
        refuseUnless(kind == FileKind.PREFLIB, settings, Setting.POINTS, "PrefLib files", kind);
        refuseUnless(kind == FileKind.PREFLIB, settings, Setting.MISSING, "PrefLib files", kind);
        refuseUnless(
                kind != FileKind.PREFLIB, settings, Setting.AGENTS, "one list of values that all agents share", kind);
    }

    private static void refuseUnless(boolean fits, Settings settings, Setting setting, String use, FileKind kind) {
        if (!fits && settings.has(setting)) {
            throw new InvalidInputException(
                    Mentions.of(setting) + " is for " + use + ", and this is " + kind.description + ". Leave it out.");
        }
    }
}
