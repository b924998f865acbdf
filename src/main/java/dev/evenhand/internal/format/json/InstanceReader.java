package dev.evenhand.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.draft.Amounts;
import dev.evenhand.internal.problem.draft.Counts;
import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.problem.draft.NamedBudget;
import dev.evenhand.internal.problem.draft.NamedQuota;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.matroid.NamedMatroids;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an instance in Evenhand's own JSON. */
public final class InstanceReader {
    private InstanceReader() {}

    public static Problem parse(String text) {
        return draft(document(new StringReader(text), false), false).build();
    }

    /** Parses a document, streaming the values so that no tree of them is built. */
    public static Json document(Reader text, boolean negativeAsZero) {
        return Json.parse(text, (place, parser) -> field(place, parser, negativeAsZero));
    }

    /** The values are streamed, and any other field is a tree. */
    private static @Nullable Object field(String place, JsonParser parser, boolean negativeAsZero) throws IOException {
        return place.equals("values") && parser.currentToken() == JsonToken.START_ARRAY
                ? ValueStream.read(place, parser, negativeAsZero)
                : Json.tree(place, parser);
    }

    /** The document with a count of agents for its one row of values. */
    public static Json sharedBy(int agents, Json document) {
        if (document.get("agents").isPresent()
                || !(document.get("values").value() instanceof ValueStream.Rows table && table.shared())) {
            throw new InvalidInputException(
                    Mentions.of(Setting.AGENTS)
                            + " is for one list of values that all agents share, and this file says who the agents are. Leave it out.");
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        document.fields(Function.identity()).forEach((name, field) -> fields.put(name, field.value()));
        fields.put("agents", BigDecimal.valueOf(agents));
        return new Json(document.place(), fields);
    }

    public static Draft draft(Json document, boolean negativeAsZero) {
        document.checkFormat();
        document.allowing(
                "$schema",
                "format",
                "name",
                "agents",
                "goods",
                "values",
                "categories",
                "matroid",
                "copies",
                "copiesPerAgent",
                "forbidden",
                "required",
                "leftovers",
                "quotas",
                "entitlements",
                "chores");
        Draft draft = new Draft();
        draft.name = document.get("name").isPresent() ? document.get("name").name() : "";
        readValues(document, draft, negativeAsZero);
        if (document.get("categories").isPresent()) {
            document.get("categories").list(Function.identity()).forEach(category -> addCategory(category, draft));
        }
        if (document.get("matroid").isPresent()) {
            draft.matroid = matroid(document.get("matroid"));
        }
        draft.copies = counts(document.get("copies"));
        draft.copiesPerAgent = counts(document.get("copiesPerAgent"));
        draft.forbidden.putAll(lists(document.get("forbidden")));
        draft.required.putAll(lists(document.get("required")));
        draft.leftovers = document.get("leftovers").isPresent()
                && document.get("leftovers").flag();
        draft.chores =
                document.get("chores").isPresent() && document.get("chores").flag();
        if (document.get("quotas").isPresent()) {
            document.get("quotas")
                    .list(Function.identity())
                    .forEach(quota -> draft.quotas.add(quota(quota, draft.quotas.size())));
        }
        if (document.get("entitlements").isPresent()) {
            draft.entitlements.putAll(document.get("entitlements").fields(InstanceReader::entitlement));
        }
        return draft;
    }

    private static void readValues(Json document, Draft draft, boolean negativeAsZero) {
        Json values = document.get("values");
        List<String> agents = agents(document.get("agents"));
        List<String> goods =
                document.get("goods").isPresent() ? document.get("goods").names() : null;
        if (!(values.value() instanceof ValueStream.Rows table)) {
            if (!values.isObject()) {
                throw values.expected("a row of values per agent, such as [[1, 2], [2, 1]]");
            }
            readNamedValues(values, agents, goods, draft, negativeAsZero);
            return;
        }
        if (table.shared() && agents == null) {
            throw values.error(
                    "this is one row for all agents, but nothing says how many there are. Add \"agents\", or give a row per agent.");
        }
        draft.agents =
                agents != null ? agents : Names.numbered("agent", table.rows().size());
        draft.goods = goods != null
                ? goods
                : Names.numbered("good", table.rows().get(0).size());
        draft.rows = table.shared()
                ? Collections.nCopies(draft.agents.size(), table.rows().get(0))
                : table.rows();
    }

    /** Reads {agent: {good: value}}. Names that are not given come from the keys. */
    public static void readNamedValues(
            Json values,
            @Nullable List<String> agents,
            @Nullable List<String> goods,
            Draft draft,
            boolean negativeAsZero) {
        Map<String, Map<String, Json>> table = values.fields(row -> row.fields(Function.identity()));
        Map<String, String> mentioned = new LinkedHashMap<>();
        table.values().forEach(row -> row.keySet().forEach(good -> mentioned.putIfAbsent(Names.key(good), good)));
        draft.agents = agents != null ? agents : List.copyOf(table.keySet());
        draft.goods = goods != null ? goods : List.copyOf(mentioned.values());
        Maxima.checkSize(draft.agents.size(), draft.goods.size());
        Names agentNames = new Names("agent", draft.agents);
        Names goodNames = new Names("good", draft.goods);
        draft.rows = Stream.generate(() -> new DecimalRow(goodNames.size()))
                .limit(agentNames.size())
                .toList();
        table.forEach((agent, cells) -> {
            DecimalRow row = draft.rows.get(agentNames.indexOf(agent, values.place()));
            cells.forEach((good, cell) ->
                    row.set(goodNames.indexOf(good, cell.place()), ValueStream.value(cell, negativeAsZero)));
        });
    }

    private static @Nullable List<String> agents(Json agents) {
        if (!agents.isPresent() || agents.isList()) {
            return agents.isPresent() ? agents.names() : null;
        }
        if (!(agents.value() instanceof BigDecimal) || agents.whole().signum() <= 0) {
            throw agents.expected("a list of names, or a count of 1 or more");
        }
        Maxima.check(
                "agents", agents.whole().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue(), Maxima.AGENTS);
        return Names.numbered("agent", agents.count());
    }

    private static void addCategory(Json category, Draft draft) {
        category.allowing("name", "goods", "sizes", "max", "min");
        int position = draft.categories.size() + draft.budgets.size();
        String name = category.get("name").isPresent() ? category.get("name").name() : "category " + (position + 1);
        if (!category.get("sizes").isPresent()) {
            draft.categories.add(new Draft.NamedCategory(
                    name, namesIfAny(category.get("goods")), counts(category.get("min")), counts(category.get("max"))));
        } else if (category.get("goods").isPresent()) {
            throw category.error("it has both goods and sizes. Keep the sizes alone: a good that has none counts 0.");
        } else {
            draft.budgets.add(new NamedBudget(
                    name,
                    category.get("sizes").fields(Json::number),
                    amounts(category.get("min")),
                    amounts(category.get("max")),
                    position));
        }
    }

    private static NamedQuota quota(Json quota, int index) {
        quota.allowing("name", "agents", "goods", "min", "max", "orNone");
        return new NamedQuota(
                quota.get("name").isPresent() ? quota.get("name").name() : "quota " + (index + 1),
                namesIfAny(quota.get("agents")),
                namesIfAny(quota.get("goods")),
                quota.get("min").isPresent() ? quota.get("min").count() : 0,
                quota.get("max").isPresent() ? quota.get("max").count() : Quota.UNLIMITED,
                quota.get("orNone").isPresent() && quota.get("orNone").flag());
    }

    public static String entitlement(Json written) {
        if (!(written.value() instanceof BigDecimal || written.value() instanceof String)) {
            throw written.expected("a number above 0, or a fraction such as \"1/3\"");
        }
        return written.value() instanceof String text ? text : written.number().toString();
    }

    private static @Nullable List<String> namesIfAny(Json names) {
        return names.isPresent() ? names.names() : null;
    }

    private static Amounts amounts(Json amounts) {
        return !amounts.isPresent()
                ? Amounts.UNSET
                : amounts.isObject() ? Amounts.of(amounts.fields(Json::number)) : Amounts.of(amounts.number());
    }

    private static Counts counts(Json counts) {
        return !counts.isPresent()
                ? Counts.UNSET
                : counts.isObject() ? Counts.of(counts.fields(Json::count)) : Counts.of(counts.count());
    }

    public static Map<String, List<String>> lists(Json lists) {
        return lists.isPresent() ? lists.fields(Json::names) : Map.of();
    }

    public static Function<Names, GoodsMatroid> matroid(Json matroid) {
        String type = matroid.get("type").text();
        return switch (type) {
            case "graphic" ->
                goods -> NamedMatroids.graphic(
                        goods, matroid.allowing("type", "edges").get("edges").fields(Json::names));
            case "transversal" ->
                goods -> NamedMatroids.transversal(
                        goods, matroid.allowing("type", "slots").get("slots").fields(Json::names));
            case "linear" ->
                goods -> NamedMatroids.linear(
                        goods,
                        matroid.allowing("type", "vectors", "prime")
                                .get("vectors")
                                .fields(vector -> vector.list(Json::whole)),
                        matroid.get("prime").isPresent() ? matroid.get("prime").whole() : null);
            case "circuits" ->
                goods -> NamedMatroids.circuits(
                        goods,
                        matroid.allowing("type", "circuits").get("circuits").list(Json::names));
            default ->
                throw matroid.get("type")
                        .error("there is no type " + Words.quote(type) + ". "
                                + Words.suggestion(type, List.of("graphic", "transversal", "linear", "circuits"))
                                + " Uniform, partition and laminar matroids are written as categories.");
        };
    }

    /** The field {@code allocation} of any object. */
    public static Allocation allocation(Problem problem, Json document) {
        if (!document.get("allocation").isObject()) {
            throw document.get("allocation")
                    .expected("each agent's goods, such as {\"allocation\": {\"a1\": [\"g1\"]}}");
        }
        return Allocation.named(problem, document.get("allocation").fields(Json::names), "allocation");
    }
}
