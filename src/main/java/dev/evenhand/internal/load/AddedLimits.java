package dev.evenhand.internal.load;

import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.problem.Capacity;
import dev.evenhand.internal.problem.Counts;
import dev.evenhand.internal.problem.Draft;
import dev.evenhand.internal.problem.Names;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.internal.table.Tables;
import dev.evenhand.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The limits that are given beside a file. Their spelling is checked before the file is read. */
final class AddedLimits {
    private static final String EVEN = "even";

    private final LoadOptions options;
    private final Map<String, String> maxByCategory = new LinkedHashMap<>();
    private @Nullable String maxOfTheRest;
    private final Draft.@Nullable Limit bundleSize;

    AddedLimits(LoadOptions options) {
        this.options = options;
        options.max.forEach(this::readMax);
        bundleSize = options.bundleSize == null ? null : bundleSize(options.bundleSize);
    }

    private void readMax(String text) {
        int equals = text.lastIndexOf('=');
        String limit = text.substring(equals + 1).strip().toLowerCase(Locale.ROOT);
        if (!limit.equals(EVEN)) {
            count(limit, "--max", text, "N, NAME=N or even");
        }
        boolean repeated;
        if (equals < 0) {
            repeated = maxOfTheRest != null;
            maxOfTheRest = limit;
        } else {
            repeated = maxByCategory.put(Names.key(text.substring(0, equals).strip()), limit) != null;
        }
        if (repeated) {
            throw new InvalidInputException(
                    "--max: " + Words.quote(text) + " sets a limit that an earlier --max has set. Give it once.");
        }
    }

    private static Draft.Limit bundleSize(String text) {
        int dots = text.indexOf("..");
        String low = (dots < 0 ? text : text.substring(0, dots)).strip();
        String high = (dots < 0 ? text : text.substring(dots + 2)).strip();
        String forms = "MIN..MAX, such as 2..4, or one size";
        int min = low.isEmpty() && !high.isEmpty() ? 0 : count(low, "--bundle-size", text, forms);
        int max = high.isEmpty() ? Capacity.COPIES : count(high, "--bundle-size", text, forms);
        if (min > max) {
            throw new InvalidInputException(
                    "--bundle-size: in " + Words.quote(text) + ", MIN is above MAX. Give the smaller first.");
        }
        return new Draft.Limit("bundle size", null, Counts.of(min), high.isEmpty() ? Counts.UNSET : Counts.of(max));
    }

    private static int count(String digits, String flag, String whole, String forms) {
        if (!digits.matches("[0-9]{1,10}") || Long.parseLong(digits) > Capacity.COPIES) {
            throw new InvalidInputException(flag + ": found " + Words.quote(whole) + ". Give " + forms
                    + ", in whole numbers from 0 to " + Capacity.COPIES + ".");
        }
        return Integer.parseInt(digits);
    }

    void addTo(Draft draft) {
        byte[] table = options.categories;
        if (table != null) {
            TextFile.within("--categories", () -> {
                Tables.addCategories(draft, new ByteArrayInputStream(table));
                return draft;
            });
        }
        if (options.copies != null) {
            draft.copies =
                    Counts.of(count(options.copies.toString(), "--copies", options.copies.toString(), "a count"));
        }
        draft.leftovers |= options.leftovers;
        setMaxima(draft);
        List<String> unlimited = draft.categories.stream()
                .filter(limit -> !limit.min().isSet() && !limit.max().isSet())
                .map(limit -> Words.quote(limit.name()))
                .toList();
        if (!unlimited.isEmpty()) {
            options.warnings.accept(
                    "No limit is set for " + Words.list(unlimited)
                            + ", so a bundle may hold any number of those goods. Give a max in the file, or pass --max N, --max NAME=N or --max even.");
        }
        if (bundleSize != null) {
            if (draft.categories.stream().anyMatch(limit -> limit.name().equals(bundleSize.name()))) {
                throw new InvalidInputException(
                        "--bundle-size: the file already has the category \"bundle size\". Change it there, or leave the flag out.");
            }
            draft.categories.add(bundleSize);
        }
    }

    private void setMaxima(Draft draft) {
        if (maxOfTheRest != null && draft.categories.isEmpty()) {
            draft.categories.add(new Draft.Limit("all goods", null, Counts.UNSET, Counts.UNSET));
        }
        List<String> names =
                draft.categories.stream().map(limit -> Names.key(limit.name())).toList();
        for (String name : maxByCategory.keySet()) {
            if (!names.contains(name)) {
                throw new InvalidInputException(
                        "--max: no category is named " + Words.quote(name) + ". " + Words.suggestion(name, names));
            }
        }
        List<Integer> even = new ArrayList<>();
        boolean anyRest = false;
        for (int c = 0; c < names.size(); c++) {
            String max = maxByCategory.get(names.get(c));
            if (max == null && !draft.categories.get(c).max().isSet()) {
                max = maxOfTheRest;
                anyRest = true;
            }
            if (EVEN.equals(max)) {
                even.add(c);
                setMax(draft, c, Counts.UNSET);
            } else if (max != null) {
                setMax(draft, c, Counts.of(Integer.parseInt(max)));
            }
        }
        if (maxOfTheRest != null && !anyRest) {
            throw new InvalidInputException(
                    "--max " + maxOfTheRest
                            + " is for categories without a max, and here each has one. Replace one with --max NAME=N, or limit whole bundles with --bundle-size.");
        }
        if (!even.isEmpty()) {
            Problem open = draft.build();
            even.forEach(c -> setMax(
                    draft, c, Counts.of(EvenLimit.of(open, open.categories().get(c)))));
        }
    }

    private static void setMax(Draft draft, int category, Counts max) {
        Draft.Limit old = draft.categories.get(category);
        draft.categories.set(category, new Draft.Limit(old.name(), old.goods(), old.min(), max));
    }
}
