package dev.evenhand.internal.format;

import dev.evenhand.internal.file.OptionalLibraries;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.format.fairpyx.FairpyxReader;
import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.format.preflib.PrefLibReader;
import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Points;
import dev.evenhand.internal.format.table.Tables;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Settings;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads every kind of file. A name serves only to choose the reader, and may be empty. Streams are left for the caller to close. */
public final class Loader {
    private Loader() {}

    public static Problem load(String fileName, InputStream bytes, ReadOptions options) {
        return load(fileName, bytes, options, new Account());
    }

    /** The account is filled as far as the reading gets, also if it ends in a question. */
    public static Problem load(String fileName, InputStream bytes, ReadOptions options, Account account) {
        Settings settings = new Settings(options);
        Problem problem =
                guarded(options, () -> read(fileName, new BufferedInputStream(bytes), new Desk(options, account)));
        account.warnings().forEach(doubt -> settings.warn(doubt.messageWithSource()));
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

    private static Problem read(String fileName, BufferedInputStream in, Desk desk) {
        FileKind kind = FileKind.of(fileName, in);
        Settings settings = desk.settings();
        checkSettings(kind, settings);
        AddedLimits.check(settings);
        Integer agents = settings.count(Setting.AGENTS, 1, Maxima.AGENTS).orElse(null);
        Draft draft = switch (kind) {
            case JSON -> json(in, agents, settings.isOn(Setting.NEGATIVE_AS_ZERO), settings);
            case PREFLIB -> PrefLibReader.read(TextFile.reader(in)).draft(Points.of(settings), desk.account);
            case TABLE -> Tables.instance(in, desk);
        };
        if (kind != FileKind.TABLE) {
            Tables.addLists(draft, desk);
        }
        if (kind == FileKind.PREFLIB && settings.isOn(Setting.CHORES) && !settings.has(Setting.POINTS)) {
            desk.account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "As chores, what an agent ranks first costs them most.",
                    Doubt.Way.of("it costs least", Setting.POINTS, "1,2,...")));
        }
        desk.instructions.checkAllFollowed();
        new AddedLimits(desk.settings()).addTo(draft);
        Problem problem = draft.build();
        if (kind == FileKind.TABLE) {
            Surplus.warn(problem, desk);
        }
        return problem.withReading(desk.account.summary());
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

    private static void checkSettings(FileKind kind, Settings settings) {
        for (Setting setting :
                List.of(Setting.ROWS, Setting.HEADER, Setting.LATEST, Setting.RANKS, Setting.SCORES, Setting.WORDS)) {
            refuseUnless(kind == FileKind.TABLE, settings, setting, "tables", kind);
        }
        for (Setting setting : List.of(Setting.POINTS, Setting.MISSING)) {
            refuseUnless(kind != FileKind.JSON, settings, setting, "PrefLib files and tables", kind);
        }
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
