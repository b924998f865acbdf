package dev.evenhand.internal.format.fairpyx;

import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.format.json.ValueStream;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.draft.Amounts;
import dev.evenhand.internal.problem.draft.Counts;
import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.problem.draft.NamedBudget;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads JSON whose fields are the arguments of fairpyx's Instance. There, a list is a dictionary whose keys are 0, 1, 2 and so on. */
public final class FairpyxReader {
    private final Json document;
    private final Draft draft = new Draft();

    private FairpyxReader(Json document) {
        this.document = document;
    }

    public static boolean recognises(Json document) {
        return !document.has("values")
                && (document.has("valuations") || document.has("agent_capacities") || document.has("item_capacities"));
    }

    public static Draft draft(Json document, boolean negativeAsZero, Consumer<String> warnings) {
        document.allowing(
                "name",
                "valuations",
                "agents",
                "items",
                "agent_capacities",
                "item_capacities",
                "agent_conflicts",
                "item_conflicts",
                "item_categories",
                "category_capacities",
                "agent_category_capacities",
                "agent_entitlements",
                "item_weights",
                "agent_target_weights");
        return new FairpyxReader(document).read(negativeAsZero, warnings);
    }

    private Draft read(boolean negativeAsZero, Consumer<String> warnings) {
        draft.name = document.get("name").isPresent() ? document.get("name").name() : "";
        readValues(negativeAsZero);
        Names agents = new Names("agent", draft.agents);
        Names goods = new Names("good", draft.goods);
        draft.copies = capacities(document.get("item_capacities"), goods);
        Counts load = capacities(document.get("agent_capacities"), agents);
        readCategories(agents, goods);
        if (load.isSet()) {
            draft.categories.add(new Draft.NamedCategory("agent capacity", null, Counts.UNSET, load));
        }
        entries(document.get("agent_conflicts"))
                .forEach((agent, items) -> draft.forbidden.put(
                        agents.get(agents.indexOf(agent, "agent_conflicts")), goods.of(members(items, goods))));
        readItemConflicts(goods);
        draft.entitlements.putAll(forEach(document.get("agent_entitlements"), agents, InstanceReader::entitlement));
        readWeights(agents, goods, warnings);
        // A capacity is the most that may be given out, not a demand that all of it is.
        draft.leftovers = true;
        return draft;
    }

    private void readWeights(Names agents, Names goods, Consumer<String> warnings) {
        Map<String, BigDecimal> sizes = forEach(document.get("item_weights"), goods, Json::number);
        Map<String, BigDecimal> targets = forEach(document.get("agent_target_weights"), agents, Json::number);
        if (targets.isEmpty()) {
            if (sizes.values().stream().anyMatch(size -> size.compareTo(BigDecimal.ONE) != 0)) {
                warnings.accept(
                        "item_weights limit nothing without agent_target_weights: agent_capacities count items.");
            }
            return;
        }
        if (sizes.isEmpty()) {
            goods.list().forEach(good -> sizes.put(good, BigDecimal.ONE));
        }
        draft.budgets.add(new NamedBudget(
                "agent target weight", sizes, Amounts.UNSET, Amounts.of(targets), draft.categories.size()));
        warnings.accept(
                "agent_target_weights are read as budgets that no bundle exceeds. fairpyx lets the last item overshoot a target, so bundles may be smaller here.");
    }

    /** From one entry for all, or one for each. It is empty if the field is not given. */
    private static <T> Map<String, T> forEach(Json field, Names names, Function<Json, T> reading) {
        Map<String, T> read = new LinkedHashMap<>();
        if (field.isObject() || field.isList()) {
            entries(field).forEach((name, entry) -> read.put(name, reading.apply(entry)));
            requireAll(field, read.keySet(), names);
        } else if (field.isPresent()) {
            names.list().forEach(name -> read.put(name, reading.apply(field)));
        }
        return read;
    }

    private void readValues(boolean negativeAsZero) {
        Json valuations = document.get("valuations");
        Map<String, Json> rows = entries(valuations);
        if (rows.isEmpty()) {
            throw valuations.error("there are none. Give each agent's values, such as {\"Ann\": {\"vase\": 3}}.");
        }
        draft.agents =
                document.get("agents").isPresent() ? document.get("agents").names() : List.copyOf(rows.keySet());
        draft.goods = items(rows.values());
        Maxima.checkSize(draft.agents.size(), draft.goods.size());
        Names agents = new Names("agent", draft.agents);
        Names goods = new Names("good", draft.goods);
        requireAll(valuations, rows.keySet(), agents);
        draft.rows = Stream.generate(() -> new DecimalRow(goods.size()))
                .limit(agents.size())
                .toList();
        rows.forEach((agent, cells) -> {
            if (!cells.isPresent()) {
                throw cells.expected("an object or a list of values");
            }
            Map<String, Json> values = entries(cells);
            if (cells.isList() && values.size() != goods.size()) {
                throw cells.error("found " + Words.count(values.size(), "value") + " for "
                        + Words.count(goods.size(), "item") + ". Give one value per item.");
            }
            DecimalRow row = draft.rows.get(agents.indexOf(agent, "valuations"));
            values.forEach((good, cell) ->
                    row.set(goods.indexOf(good, cell.place()), ValueStream.value(cell, negativeAsZero)));
        });
    }

    private List<String> items(Collection<Json> rows) {
        Json capacities = document.get("item_capacities");
        if (document.get("items").isPresent()) {
            return document.get("items").names();
        }
        if (capacities.isObject() || capacities.isList()) {
            return List.copyOf(entries(capacities).keySet());
        }
        Map<String, String> mentioned = new LinkedHashMap<>();
        rows.forEach(row -> entries(row).keySet().forEach(item -> mentioned.putIfAbsent(Names.key(item), item)));
        return List.copyOf(mentioned.values());
    }

    private static Counts capacities(Json field, Names names) {
        if (!field.isObject() && !field.isList()) {
            return field.isPresent() ? Counts.of(field.count()) : Counts.UNSET;
        }
        return Counts.of(forEach(field, names, Json::count));
    }

    private static void requireAll(Json field, Set<String> given, Names names) {
        BitSet named = new BitSet();
        given.forEach(name -> named.set(names.indexOf(name, field.place())));
        if (named.cardinality() < names.size()) {
            throw field.error("there is nothing for " + Words.quote(names.get(named.nextClearBit(0))) + ". Add it.");
        }
    }

    /** Both of fairpyx's forms: each item's category, or each category's items. */
    private void readCategories(Names agents, Names goods) {
        Map<String, Set<String>> members = new LinkedHashMap<>();
        entries(document.get("item_categories")).forEach((key, entry) -> {
            List<String> items = entry.isList()
                    ? goods.of(members(entry, goods))
                    : List.of(goods.get(goods.indexOf(key, "item_categories")));
            members.computeIfAbsent(Names.key(entry.isList() ? key : entry.name()), unused -> new LinkedHashSet<>())
                    .addAll(items);
        });
        Json shared = document.get("category_capacities");
        Json personal = document.get("agent_category_capacities");
        if (shared.isPresent() && personal.isPresent()) {
            throw personal.error("category_capacities is given too. Keep one of the two.");
        }
        if (members.isEmpty() && shared.value() instanceof BigDecimal) {
            throw shared.error("there are no categories. Add item_categories, or remove this field.");
        }
        Map<String, Counts> limits = new HashMap<>();
        if (shared.value() instanceof BigDecimal) {
            members.keySet().forEach(name -> limits.put(name, Counts.of(shared.count())));
        } else {
            entries(shared)
                    .forEach((name, max) -> limits.put(category(name, max, members.keySet()), Counts.of(max.count())));
        }
        Map<String, Map<String, Integer>> byAgent = new HashMap<>();
        entries(personal)
                .forEach((agent, maxima) -> entries(maxima)
                        .forEach((name, max) -> byAgent.computeIfAbsent(
                                        category(name, max, members.keySet()), unused -> new LinkedHashMap<>())
                                .put(agents.get(agents.indexOf(agent, personal.place())), max.count())));
        byAgent.forEach((name, maxima) -> limits.put(name, Counts.of(maxima)));
        members.forEach((name, items) -> draft.categories.add(new Draft.NamedCategory(
                name, List.copyOf(items), Counts.UNSET, limits.getOrDefault(name, Counts.UNSET))));
    }

    private static String category(String name, Json place, Set<String> known) {
        if (!known.contains(Names.key(name))) {
            throw place.error("item_categories has no such category. " + Words.suggestion(name, known));
        }
        return Names.key(name);
    }

    private void readItemConflicts(Names goods) {
        Set<List<String>> pairs = new LinkedHashSet<>();
        entries(document.get("item_conflicts")).forEach((item, others) -> {
            int first = goods.indexOf(item, "item_conflicts");
            for (int second : members(others, goods)) {
                if (first != second) {
                    pairs.add(List.of(goods.get(Math.min(first, second)), goods.get(Math.max(first, second))));
                }
            }
            Maxima.check("pairs in item_conflicts", pairs.size(), Maxima.CATEGORIES);
        });
        int number = 0;
        for (List<String> pair : pairs) {
            draft.categories.add(
                    new Draft.NamedCategory("item conflict " + ++number, pair, Counts.UNSET, Counts.of(1)));
        }
    }

    /** The list stands for a set, so a repeat is harmless. */
    private static int[] members(Json list, Names goods) {
        return list.names().stream()
                .mapToInt(name -> goods.indexOf(name, list.place()))
                .distinct()
                .toArray();
    }

    private static Map<String, Json> entries(Json container) {
        if (!container.isList()) {
            return container.isPresent() ? container.fields(Function.identity()) : Map.of();
        }
        Map<String, Json> byIndex = new LinkedHashMap<>();
        container.list(Function.identity()).forEach(entry -> byIndex.put(String.valueOf(byIndex.size()), entry));
        return byIndex;
    }
}
