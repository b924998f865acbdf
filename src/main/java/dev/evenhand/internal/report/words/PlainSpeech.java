package dev.evenhand.internal.report.words;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Rule;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the engine's sentences in everyday words: people and items, and no code names. Users' names stay as they are. */
public final class PlainSpeech implements UnaryOperator<String> {
    private static final String TERMS =
            "\\b(?:[Aa]n agent|[Aa] good|[Aa]gents?|[Gg]oods?|[Aa]n allocation|[Aa]llocations?|[Rr]ule (?:"
                    + Stream.of(Rule.values())
                            .map(Rule::toString)
                            .sorted(Comparator.comparingInt(String::length).reversed())
                            .collect(Collectors.joining("|"))
                    + ")|forbidden lists|ef1|efx|ef|prop|mms)\\b";
    private static final Pattern TERM = Pattern.compile(TERMS);
    private static final int MOST_NAMES_SPARED = 500;

    private final boolean chores;
    private final Pattern nameOrTerm;

    public PlainSpeech(Problem problem) {
        chores = problem.hasChores();
        String spared = Stream.of(
                        problem.agentNames().list().stream(),
                        problem.goodNames().list().stream(),
                        problem.categories().stream().map(Category::name),
                        problem.budgets().stream().map(Budget::name),
                        problem.quotas().stream().map(Quota::name),
                        Stream.of(problem.name()))
                .flatMap(names -> names)
                .filter(name -> TERM.matcher(name).find())
                .limit(MOST_NAMES_SPARED)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(name -> "|" + Pattern.quote(name))
                .collect(Collectors.joining());
        nameOrTerm = Pattern.compile("\"[^\"]*+\"" + spared + "|(" + TERMS + ")");
    }

    @Override
    public String apply(String sentence) {
        return nameOrTerm.matcher(sentence).replaceAll(match -> {
            String term = match.group(1);
            if (term == null) {
                return Matcher.quoteReplacement(match.group());
            }
            String plain = plain(term.toLowerCase(Locale.ROOT));
            return Character.isUpperCase(term.charAt(0)) ? Words.capital(plain) : plain;
        });
    }

    private String plain(String term) {
        return switch (term) {
            case "an agent" -> "a person";
            case "agent" -> "person";
            case "agents" -> "people";
            case "a good" -> chores ? "a chore" : "an item";
            case "good" -> chores ? "chore" : "item";
            case "goods" -> chores ? "chores" : "items";
            case "an allocation" -> "a division";
            case "allocation" -> "division";
            case "allocations" -> "divisions";
            case "forbidden lists" -> "conflicts";
            case "ef" -> "\"no envy\"";
            case "ef1" -> "\"little envy\"";
            case "efx" -> "\"very little envy\"";
            case "prop" -> "\"an equal part for all\"";
            case "mms" -> "\"a share for all\"";
            default ->
                "rule "
                        + Words.quote(
                                RuleTitles.of(Choices.named(term.substring("rule ".length()), Rule.values(), "rule")));
        };
    }
}
