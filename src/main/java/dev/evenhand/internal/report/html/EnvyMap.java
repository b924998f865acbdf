package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Rivalry;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Findings;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How each agent rates every bundle, as a heat map. Envy has a mark as well as a colour. */
final class EnvyMap {
    private static final int MOST_IN_A_TABLE = 12;
    private static final int MOST_IN_A_PICTURE = 400;
    private static final int MOST_ENVIES_LISTED = 200;
    /** After this, a worth that needs a search is drawn as a range. */
    private static final Duration TIME_TO_DRAW = Duration.ofMillis(500);

    private static final int SHADES = 4;

    private final Problem problem;
    private final Allocation allocation;
    private final Judgement judgement;
    private final Envies envies;
    private final int n;

    private EnvyMap(Problem problem, Allocation allocation, Judgement judgement) {
        this.problem = problem;
        this.allocation = allocation;
        this.judgement = judgement;
        envies = Envies.toGuide(problem, Clock.of(TIME_TO_DRAW, Duration.ZERO, () -> false));
        n = problem.agentCount();
    }

    static Html of(Problem problem, Allocation allocation, Judgement judgement) {
        EnvyMap map = new EnvyMap(problem, allocation, judgement);
        Vocabulary words = Vocabulary.of(problem);
        String title = "Who envies whom";
        if (map.n <= MOST_IN_A_TABLE) {
            return Html.section(
                    title,
                    "Each row is one person's view of all the bundles: the darker, the nearer to their own, which is framed"
                            + words.forEntitlements() + ". ▲ marks envy, with the "
                            + words.either("item", "chore of their own")
                            + " whose removal ends it. ✗ marks envy that no one " + words.item() + " ends.",
                    map.table());
        }
        return map.n > MOST_IN_A_PICTURE
                ? Html.section(title, "There are too many people to draw every pair.", map.list())
                : Html.section(
                        title,
                        "Each row is one person's view of all the bundles, in the order of the people above: the darker, the nearer to their own, on the black diagonal. A ring marks envy that ends when one "
                                + words.item() + " is removed, and a cross envy that does not.",
                        map.picture(),
                        map.list());
    }

    private Rivalry seen(int agent, int holder) {
        return envies.between(allocation, agent, holder, judgement.isFeasible());
    }

    /** The class of a cell. */
    private String shade(int agent, int holder, Worth needs) {
        long own = judgement.utilities()[agent];
        if (agent == holder) {
            return "own";
        }
        if (needs.whole().lower() > own) {
            return needs.withoutBest().isAtMost(own) == Verdict.NO ? "strong" : "envy";
        }
        double needed = (double) needs.whole().lower();
        return "shade" + (own == 0 ? 0 : Math.round(SHADES * (problem.hasChores() ? own / needed : needed / own)));
    }

    private Html table() {
        Html head = tag(
                "tr",
                tag("th", "As seen by"),
                problem.agentNames().list().stream().map(name -> tag("th", name).with("scope", "col")));
        Stream<Html> rows = IntStream.range(0, n)
                .mapToObj(agent -> tag(
                        "tr",
                        tag("th", problem.agentNames().get(agent)).with("scope", "row"),
                        IntStream.range(0, n).mapToObj(holder -> cell(agent, holder))));
        return Html.scrolling(
                "div.scroll", "Who envies whom", tag("table.heat", tag("thead", head), tag("tbody", rows)));
    }

    private Html cell(int agent, int holder) {
        Rivalry seen = seen(agent, holder);
        String shade = shade(agent, holder, seen.needs());
        String figure = agent == holder
                ? Figures.rounded(problem, judgement.utilities()[agent])
                : Figures.roundedRange(problem, seen.worth().whole());
        if (!shade.equals("envy") && !shade.equals("strong")) {
            return tag("td." + shade, figure);
        }
        Worth.Figure reduced = seen.worth().withoutBest();
        return tag(
                "td." + shade,
                (shade.equals("envy") ? "▲ " : "✗ ") + figure,
                tag(
                        "small",
                        (problem.hasChores() ? "own: " : "") + Figures.roundedRange(problem, reduced) + " without "
                                + problem.goodNames().get(reduced.removed())));
    }

    /** One path per shade keeps a picture of 150 agents small. */
    private Html picture() {
        Map<String, StringBuilder> paths = new TreeMap<>();
        List<Html> marks = new ArrayList<>();
        for (int agent = 0; agent < n; agent++) {
            for (int holder = 0; holder < n; holder++) {
                Rivalry seen = seen(agent, holder);
                String shade = shade(agent, holder, seen.needs());
                paths.computeIfAbsent(shade, unused -> new StringBuilder())
                        .append('M')
                        .append(holder)
                        .append(' ')
                        .append(agent)
                        .append("h1v1h-1z");
                if (shade.equals("envy") || shade.equals("strong")) {
                    Html story = tag("title", Findings.envy(problem, judgement, seen));
                    marks.add(
                            shade.equals("envy")
                                    ? tag("circle.mark", story)
                                            .with("cx", holder + 0.5, "cy", agent + 0.5, "r", Math.max(0.32, n / 130.0))
                                    : tag("path.mark", story).with("d", "M" + holder + " " + agent + "l1 1m0 -1l-1 1"));
                }
            }
        }
        paths.remove("shade0");
        return tag(
                        "svg.map",
                        paths.entrySet().stream()
                                .map(path -> tag("path." + path.getKey()).with("d", path.getValue())),
                        marks)
                .with(
                        "viewBox",
                        "0 0 " + n + " " + n,
                        "role",
                        "img",
                        "aria-label",
                        "Heat map with " + Words.count(marks.size(), "envy"));
    }

    private Html list() {
        if (judgement.envies().isEmpty()) {
            return tag("p", judgement.isProved(Notion.EF) ? "Nobody envies anyone." : "No envy was proved.");
        }
        List<List<String>> rows = new ArrayList<>(List.of(
                problem.hasChores()
                        ? List.of("Person", "Bears", "Envies", "Would bear", "Without their own", "Then bears")
                        : List.of("Person", "Has", "Envies", "Worth", "Without", "Then worth")));
        for (Rivalry envy : judgement
                .envies()
                .subList(0, Math.min(MOST_ENVIES_LISTED, judgement.envies().size()))) {
            Worth.Figure reduced = envy.worth().withoutBest();
            rows.add(List.of(
                    problem.agentNames().get(envy.agent()),
                    Figures.rounded(problem, judgement.utilities()[envy.agent()]),
                    problem.agentNames().get(envy.other()),
                    Figures.roundedRange(problem, envy.worth().whole()),
                    problem.goodNames().get(reduced.removed()),
                    Figures.roundedRange(problem, reduced)));
        }
        return Html.join(
                tag(
                        "h3",
                        switch (judgement.listing()) {
                                    case ALL -> "Each envy";
                                    case STRONGEST -> "Each person's strongest envy";
                                    case SOME -> "The envies that were proved in time";
                                }
                                + (judgement.envies().size() > MOST_ENVIES_LISTED
                                        ? ": the first " + MOST_ENVIES_LISTED
                                        : "")),
                Html.table("Envies", rows));
    }
}
