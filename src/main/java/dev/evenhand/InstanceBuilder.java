package dev.evenhand;

import dev.evenhand.internal.problem.Counts;
import dev.evenhand.internal.problem.DecimalRow;
import dev.evenhand.internal.problem.Draft;
import dev.evenhand.internal.problem.NamedMatroids;
import dev.evenhand.internal.problem.Scaling;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Matroid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects an instance by names. {@link #build} checks them all. Not for several threads. */
public final class InstanceBuilder {
    private final Draft draft = new Draft();
    private final List<String> agents = new ArrayList<>();
    private final List<DecimalRow> rows = new ArrayList<>();
    private final Map<String, Integer> copies = new LinkedHashMap<>();
    private final Map<String, Integer> copiesPerAgent = new LinkedHashMap<>();

    InstanceBuilder() {}

    /**
     * {@return this builder, with a name for the instance}
     *
     * @param name shown in results
     */
    public InstanceBuilder name(String name) {
        draft.name = name;
        return this;
    }

    /**
     * {@return this builder, with these goods}
     *
     * @param names all the goods, in the order of each agent's values
     */
    public InstanceBuilder goods(List<String> names) {
        draft.goods = List.copyOf(names);
        return this;
    }

    /**
     * {@return this builder, with one more agent}
     *
     * @param name the agent's name
     * @param values one per good, none negative; a double counts as the decimal that it prints as
     */
    public InstanceBuilder agent(String name, List<? extends Number> values) {
        DecimalRow row = new DecimalRow(0);
        for (Number value : values) {
            Supplier<String> place = () -> "values[" + agents.size() + "][" + row.size() + "]";
            try {
                row.add(Scaling.checked(new BigDecimal(value.toString()), place));
            } catch (NumberFormatException e) {
                throw new InvalidInputException(place.get() + ": found " + value + ". Give a finite number.", e);
            }
        }
        agents.add(name);
        rows.add(row.trimmed());
        return this;
    }

    /**
     * {@return this builder, with a limit for every bundle}
     *
     * @param name the category's name
     * @param goods its goods
     * @param max the most of them that one bundle holds
     */
    public InstanceBuilder category(String name, List<String> goods, int max) {
        return category(name, goods, 0, max);
    }

    /**
     * {@return this builder, with a lower and an upper limit for every bundle}
     *
     * @param name the category's name
     * @param goods its goods
     * @param min the least of them that one bundle holds
     * @param max the most
     */
    public InstanceBuilder category(String name, List<String> goods, int min, int max) {
        draft.categories.add(new Draft.Limit(name, List.copyOf(goods), Counts.of(min), Counts.of(max)));
        return this;
    }

    /**
     * {@return this builder, with limits that differ between agents} An agent who is not named has no such limit.
     *
     * @param name the category's name
     * @param goods its goods
     * @param min by agent, the least of them that the bundle holds
     * @param max by agent, the most
     */
    public InstanceBuilder category(
            String name, List<String> goods, Map<String, Integer> min, Map<String, Integer> max) {
        draft.categories.add(new Draft.Limit(name, List.copyOf(goods), Counts.of(min), Counts.of(max)));
        return this;
    }

    /**
     * {@return this builder, with a matroid in which every bundle is independent}
     *
     * @param matroid its independence test
     */
    public InstanceBuilder matroid(Matroid matroid) {
        draft.matroid = goods -> NamedMatroids.oracle(goods, matroid);
        return this;
    }

    /**
     * {@return this builder, with several copies of a good}
     *
     * @param good the good's name
     * @param count how many there are
     * @param perAgent how many of them one agent may hold
     */
    public InstanceBuilder copies(String good, int count, int perAgent) {
        copies.put(good, count);
        copiesPerAgent.put(good, perAgent);
        return this;
    }

    /**
     * {@return this builder, with a good that an agent never gets}
     *
     * @param agent the agent's name
     * @param good the good's name
     */
    public InstanceBuilder forbid(String agent, String good) {
        draft.forbidden.computeIfAbsent(agent, unused -> new ArrayList<>()).add(good);
        return this;
    }

    /**
     * {@return this builder, with a good that an agent always gets}
     *
     * @param agent the agent's name
     * @param good the good's name
     */
    public InstanceBuilder require(String agent, String good) {
        draft.required.computeIfAbsent(agent, unused -> new ArrayList<>()).add(good);
        return this;
    }

    /** {@return this builder, letting goods stay unallocated} */
    public InstanceBuilder allowLeftovers() {
        draft.leftovers = true;
        return this;
    }

    /** {@return the instance} It throws {@link InvalidInputException} if anything in it is wrong. */
    public Instance build() {
        draft.agents = agents;
        draft.rows = rows;
        draft.copies = Counts.of(copies);
        draft.copiesPerAgent = Counts.of(copiesPerAgent);
        return draft.build();
    }
}
