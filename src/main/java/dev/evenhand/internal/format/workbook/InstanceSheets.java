package dev.evenhand.internal.format.workbook;

import dev.evenhand.internal.format.table.LimitLists;
import dev.evenhand.internal.markup.Sheet;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.text.Names;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance as the sheets that the table reader takes. The lists are there even if empty, so that it serves as a template. */
final class InstanceSheets {
    private static final int MOST_COLUMNS = 16_384;
    private static final String LOAD = "load";

    private final Problem problem;
    private final Names agents;
    private final Names goods;

    InstanceSheets(Problem problem) {
        this.problem = problem;
        agents = problem.agentNames();
        goods = problem.goodNames();
    }

    boolean hasRowPerGood() {
        return agents.size() < MOST_COLUMNS;
    }

    /** The sheets, with the settings that it takes for the values to be read as they are meant. */
    List<Sheet> with(Collection<Map.Entry<Setting, String>> readingSettings) {
        List<List<Object>> settings = new ArrayList<>(List.of(
                List.of("name", problem.name()),
                List.of(Setting.CHORES.toString(), yesOrNo(problem.hasChores())),
                List.of(Setting.LEFTOVERS.toString(), yesOrNo(problem.leftovers()))));
        readingSettings.forEach(setting -> settings.add(List.of(
                setting.getKey().toString(), setting.getValue().isEmpty() ? yesOrNo(true) : setting.getValue())));
        return List.of(
                values(),
                new Sheet(
                        "goods",
                        List.of("good", "copies", "copies per agent"),
                        () -> IntStream.range(0, goods.size())
                                .mapToObj(good -> List.of(
                                        goods.get(good),
                                        number(problem.copies(good)),
                                        number(problem.limits().supply().copiesPerAgent()[good])))),
                new Sheet(
                        "agents",
                        List.of("agent", "min", "max", "entitlement"),
                        () -> IntStream.range(0, agents.size()).mapToObj(this::agent)),
                new Sheet(
                        "categories",
                        List.of("category", "good", "size", "agent", "min", "max"),
                        () -> Stream.concat(
                                problem.categories().stream()
                                        .limit(problem.categories().size() - (load().isPresent() ? 1L : 0))
                                        .flatMap(this::category),
                                problem.budgets().stream().flatMap(this::budget))),
                pairs("forbidden", problem.limits().forbidden().lists().named()),
                pairs("required", problem.limits().required().lists().named()),
                new Sheet(
                        "quotas",
                        List.of("quota", "good", "agent", "min", "max", "or none"),
                        () -> problem.quotas().stream().flatMap(this::quota)),
                new Sheet("settings", List.of("setting", "value"), settings::stream));
    }

    private Sheet values() {
        Names rows = hasRowPerGood() ? goods : agents;
        Names columns = hasRowPerGood() ? agents : goods;
        return new Sheet(
                "values",
                Stream.concat(Stream.of(hasRowPerGood() ? "good" : "agent"), columns.list().stream())
                        .toList(),
                () -> IntStream.range(0, rows.size())
                        .mapToObj(row -> Stream.<Object>concat(
                                        Stream.of(rows.get(row)),
                                        IntStream.range(0, columns.size())
                                                .mapToObj(column -> problem.decimal(
                                                        hasRowPerGood()
                                                                ? problem.value(column, row)
                                                                : problem.value(row, column))))
                                .toList()));
    }

    /** The category that a list of agents would give, which is read last. */
    private Optional<Category> load() {
        return problem.categories().stream()
                .reduce((earlier, later) -> later)
                .filter(last -> last.name().equals(LOAD)
                        && last.goods().length == goods.size()
                        && IntStream.range(0, agents.size())
                                .anyMatch(agent -> !bounds(last, agent).equals(List.of("", ""))));
    }

    private List<Object> agent(int agent) {
        List<Object> load = load().map(category -> bounds(category, agent)).orElse(List.of("", ""));
        return List.of(
                agents.get(agent),
                load.get(0),
                load.get(1),
                problem.entitlements().areEqual()
                        ? ""
                        : number(problem.entitlements().of(agent)));
    }

    private static List<Object> bounds(Category category, int agent) {
        return List.of(unless(0, category.min()[agent]), unless(Category.UNLIMITED, category.max()[agent]));
    }

    private Stream<List<Object>> category(Category category) {
        return limit(
                category.name(),
                members(goods, category.goods()).stream()
                        .map(good -> List.<Object>of(good, ""))
                        .toList(),
                agent -> bounds(category, agent));
    }

    private Stream<List<Object>> budget(Budget budget) {
        List<List<Object>> sizes = budget.namedSizes(goods).entrySet().stream()
                .map(size -> List.<Object>of(size.getKey(), size.getValue()))
                .toList();
        return limit(
                budget.name(),
                sizes.isEmpty() ? List.of(List.of(LimitLists.NONE, BigDecimal.ZERO)) : sizes,
                agent -> List.of(
                        budget.least(agent) == 0 ? "" : budget.decimal(budget.least(agent)),
                        budget.most(agent) == Budget.UNLIMITED ? "" : budget.decimal(budget.most(agent))));
    }

    /** Bounds that all agents share stand on the first row, and others on a row for each agent. */
    private Stream<List<Object>> limit(
            String name, List<List<Object>> goodsAndSizes, IntFunction<List<Object>> bounds) {
        List<Object> none = List.of("", "");
        boolean shared =
                IntStream.range(0, agents.size()).mapToObj(bounds).distinct().count() == 1;
        return Stream.concat(
                IntStream.range(0, goodsAndSizes.size())
                        .mapToObj(k -> joined(
                                List.of(name),
                                goodsAndSizes.get(k),
                                List.of(""),
                                shared && k == 0 ? bounds.apply(0) : none)),
                IntStream.range(0, agents.size())
                        .filter(agent -> !shared && !bounds.apply(agent).equals(none))
                        .mapToObj(
                                agent -> joined(List.of(name), none, List.of(agents.get(agent)), bounds.apply(agent))));
    }

    private static List<Object> joined(List<Object> name, List<Object> good, List<Object> agent, List<Object> bounds) {
        return Stream.of(name, good, agent, bounds).flatMap(List::stream).toList();
    }

    private Stream<List<Object>> quota(Quota quota) {
        List<String> ofGoods = members(goods, quota.goods());
        List<String> ofAgents = members(agents, quota.agents().stream().toArray());
        return IntStream.range(0, Math.max(ofGoods.size(), ofAgents.size()))
                .mapToObj(k -> List.of(
                        quota.name(),
                        k < ofGoods.size() ? ofGoods.get(k) : "",
                        k < ofAgents.size() ? ofAgents.get(k) : "",
                        k == 0 ? unless(0, quota.min()) : "",
                        k == 0 ? unless(Quota.UNLIMITED, quota.max()) : "",
                        k == 0 && quota.orNone() ? yesOrNo(true) : ""));
    }

    private static List<String> members(Names all, int[] members) {
        if (members.length == 0) {
            return List.of(LimitLists.NONE);
        }
        return members.length == all.size() && !all.list().contains(LimitLists.ALL)
                ? List.of(LimitLists.ALL)
                : all.of(members);
    }

    private static Sheet pairs(String name, Map<String, List<String>> lists) {
        return new Sheet(
                name,
                List.of("agent", "good"),
                () -> lists.entrySet().stream()
                        .flatMap(list -> list.getValue().stream().map(good -> List.of(list.getKey(), good))));
    }

    private static Object unless(int unset, int count) {
        return count == unset ? "" : number(count);
    }

    private static BigDecimal number(long count) {
        return BigDecimal.valueOf(count);
    }

    private static String yesOrNo(boolean on) {
        return on ? "yes" : "no";
    }
}
