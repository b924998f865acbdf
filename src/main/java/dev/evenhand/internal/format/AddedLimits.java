package dev.evenhand.internal.format;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.draft.Counts;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Settings;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The limits that are given beside a file. */
final class AddedLimits {
    private static final String EVEN = "even";

    private static final int ANY = -1;

    private final Settings settings;
    private final Optional<Integer> copies;
    private final Optional<Integer> copiesPerAgent;
    private final Map<String, String> maxByCategory = new LinkedHashMap<>();
    private @Nullable String maxOfTheRest;
    private final Draft.@Nullable NamedCategory bundleSize;

    AddedLimits(Settings settings) {
        this.settings = settings;
        settings.texts(Setting.MAX).forEach(this::readMax);
        copies = settings.count(Setting.COPIES, 0, Maxima.COPIES);
        copiesPerAgent = settings.text(Setting.COPIES_PER_AGENT)
                .map(String::strip)
                .map(text ->
                        text.equalsIgnoreCase("any") ? ANY : count(text, Setting.COPIES_PER_AGENT, text, "N or any"));
        bundleSize =
                settings.text(Setting.BUNDLE_SIZE).map(AddedLimits::bundleSize).orElse(null);
    }

    /** Refuses a slip in the settings at once, and not after a large file is read. */
    static void check(Settings settings) {
        AddedLimits unused = new AddedLimits(settings);
    }

    private static int mostCopies(Draft draft) {
        return Stream.concat(Stream.ofNullable(draft.copies.shared()), draft.copies.byName().values().stream())
                .reduce(1, Math::max);
    }

    private void readMax(String text) {
        int equals = text.lastIndexOf('=');
        String limit = text.substring(equals + 1).strip().toLowerCase(Locale.ROOT);
        if (!limit.equals(EVEN)) {
            count(limit, Setting.MAX, text, "N, NAME=N or even");
        }
        boolean repeated;
        if (equals < 0) {
            repeated = maxOfTheRest != null;
            maxOfTheRest = limit;
        } else {
            repeated = maxByCategory.put(Names.key(text.substring(0, equals).strip()), limit) != null;
        }
        if (repeated) {
            throw new InvalidInputException(Mentions.of(Setting.MAX) + ": " + Words.quote(text)
                    + " sets a limit that an earlier " + Mentions.of(Setting.MAX) + " has set. Give it once.");
        }
    }

    private static Draft.NamedCategory bundleSize(String text) {
        int dots = text.indexOf("..");
        String low = (dots < 0 ? text : text.substring(0, dots)).strip();
        String high = (dots < 0 ? text : text.substring(dots + 2)).strip();
        String forms = "MIN..MAX, such as 2..4, or one size";
        int min = low.isEmpty() && !high.isEmpty() ? 0 : count(low, Setting.BUNDLE_SIZE, text, forms);
        int max = high.isEmpty() ? Maxima.COPIES : count(high, Setting.BUNDLE_SIZE, text, forms);
        if (min > max) {
            throw new InvalidInputException(Mentions.of(Setting.BUNDLE_SIZE) + ": in " + Words.quote(text)
                    + ", MIN is above MAX. Give the smaller first.");
        }
        return new Draft.NamedCategory(
                "bundle size", null, Counts.of(min), high.isEmpty() ? Counts.UNSET : Counts.of(max));
    }

    private static int count(String digits, Setting setting, String whole, String forms) {
        if (!digits.matches("[0-9]{1,10}") || Long.parseLong(digits) > Maxima.COPIES) {
            throw Settings.refusal(setting, whole, forms + ", in whole numbers from 0 to " + Maxima.COPIES);
        }
        return Integer.parseInt(digits);
    }

    void addTo(Draft draft) {

        copies.ifPresent(count -> draft.copies = Counts.of(count));
        copiesPerAgent.ifPresent(
                count -> draft.copiesPerAgent = count == ANY ? Counts.of(mostCopies(draft)) : Counts.of(count));
        draft.leftovers |= settings.isOn(Setting.LEFTOVERS);
        draft.chores |= settings.isOn(Setting.CHORES);
        warnOfUnnamedAgents(draft);
        setMaxima(draft);
        List<String> unlimited = draft.categories.stream()
                .filter(limit -> !limit.min().isSet() && !limit.max().isSet())
                .map(limit -> Words.quote(limit.name()))
                .toList();
        draft.budgets.stream()
                .filter(budget -> !budget.min().isSet() && !budget.max().isSet())
                .forEach(budget -> settings.warn("The budget " + Words.quote(budget.name())
                        + " has neither min nor max, so it limits nothing."));
        draft.quotas.stream()
                .filter(quota -> quota.min() == 0 && quota.max() == Quota.UNLIMITED)
                .forEach(quota -> settings.warn(
                        "The quota " + Words.quote(quota.name()) + " has neither min nor max, so it limits nothing."));
        if (!unlimited.isEmpty()) {
            settings.warn("No limit is set for " + Words.list(unlimited)
                    + ", so a bundle may hold any number of those goods. Give a max in the file, or use "
                    + Mentions.of(Setting.MAX, "N") + ", " + Mentions.of(Setting.MAX, "NAME=N") + " or "
                    + Mentions.of(Setting.MAX, "even") + ".");
        }
        if (bundleSize != null) {
            if (draft.categories.stream().anyMatch(limit -> limit.name().equals(bundleSize.name()))) {
                throw new InvalidInputException(Mentions.of(Setting.BUNDLE_SIZE)
                        + ": the file already has the category \"bundle size\". Change it there, or leave it out.");
            }
            draft.categories.add(bundleSize);
        }
    }

    private void warnOfUnnamedAgents(Draft draft) {
        Set<String> named = draft.entitlements.keySet().stream().map(Names::key).collect(Collectors.toSet());
        if (draft.entitlements.values().stream()
                .anyMatch(text -> text.contains("%") || text.contains("/") || text.startsWith("0."))) {
            draft.agents.stream()
                    .filter(agent -> !named.contains(Names.key(agent)))
                    .findFirst()
                    .ifPresent(
                            agent -> settings.warn(
                                    Words.quote(agent)
                                            + " has no entitlement, and so has 1, which is 100%, beside the others' parts. Give one to each agent."));
        }
    }

    private void setMaxima(Draft draft) {
        if (maxOfTheRest != null && draft.categories.isEmpty()) {
            draft.categories.add(new Draft.NamedCategory("all goods", null, Counts.UNSET, Counts.UNSET));
        }
        List<String> names =
                draft.categories.stream().map(limit -> Names.key(limit.name())).toList();
        for (String name : maxByCategory.keySet()) {
            if (draft.budgets.stream()
                    .anyMatch(budget -> Names.key(budget.name()).equals(name))) {
                throw new InvalidInputException(Mentions.of(Setting.MAX) + ": " + Words.quote(name)
                        + " is a budget, and this setting counts goods. Change its max in the file.");
            }
            if (!names.contains(name)) {
                throw new InvalidInputException(Mentions.of(Setting.MAX) + ": no category is named " + Words.quote(name)
                        + ". " + Words.suggestion(name, names));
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
            throw new InvalidInputException(Mentions.of(Setting.MAX, maxOfTheRest)
                    + " is for categories without a max, and here each has one. Replace one with "
                    + Mentions.of(Setting.MAX, "NAME=N") + ", or limit whole bundles with "
                    + Mentions.of(Setting.BUNDLE_SIZE) + ".");
        }
        if (!even.isEmpty()) {
            Problem open = draft.build();
            even.forEach(c -> setMax(
                    draft, c, Counts.of(EvenLimit.of(open, open.categories().get(c)))));
        }
    }

    private static void setMax(Draft draft, int category, Counts max) {
        Draft.NamedCategory old = draft.categories.get(category);
        draft.categories.set(category, new Draft.NamedCategory(old.name(), old.goods(), old.min(), max));
    }
}
