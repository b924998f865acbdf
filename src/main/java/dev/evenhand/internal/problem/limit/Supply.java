package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How many copies of each good there are, how many one agent may hold, and whether all must be placed. */
public record Supply(Names agents, Names goods, int[] copies, int[] copiesPerAgent, boolean leftovers)
        implements Limit {
    public Supply withLeftovers() {
        return new Supply(agents, goods, copies, copiesPerAgent, true);
    }

    @Override
    public Set<Feature> features() {
        return Set.of();
    }

    @Override
    public void check(int[][] bundles, Clock clock, Consumer<Breach> breaches) {
        int[] given = new int[copies.length];
        for (int agent = 0; agent < bundles.length; agent++) {
            String holder = agents.get(agent);
            Runs.forEach(bundles[agent], (good, count) -> {
                given[good] += count;
                if (count > copiesPerAgent[good]) {
                    breaches.accept(Breach.by(
                            holder,
                            "copiesPerAgent",
                            goods.get(good),
                            count,
                            copiesPerAgent[good],
                            "holds " + Words.count(count, "copy") + " of " + goods.get(good) + ", but may hold "
                                    + copiesPerAgent[good]));
                }
            });
        }
        for (int good = 0; good < given.length; good++) {
            boolean isShort = given[good] < copies[good];
            if (given[good] > copies[good] || (isShort && !leftovers)) {
                String message = goods.get(good) + " is given out " + Words.count(given[good], "time") + ", but has "
                        + Words.count(copies[good], "copy") + (isShort ? " and leftovers are not allowed." : ".");
                breaches.accept(new Breach(
                        isShort ? "leftovers" : "copies", null, goods.get(good), given[good], copies[good], message));
            }
        }
    }

    @Override
    public Optional<Tally> tally(int agent, Clock clock) {
        return Optional.empty();
    }

    @Override
    public void addRows(LinearModel model, Clock clock) {
        for (int good = 0; good < copies.length; good++) {
            LinearModel.Row given = model.row("copies[" + goods.get(good) + "]");
            for (int agent = 0; agent < agents.size(); agent++) {
                given.plus(model.holds(agent, good));
            }
            given.between(leftovers ? 0 : copies[good], copies[good]);
        }
    }

    @Override
    public void write(Map<String, @Nullable Object> document) {
        document.putAll(JsonText.withoutNulls(
                "copies", JsonText.unlessEmpty(JsonText.byName(goods, good -> copies[good] == 1 ? null : copies[good])),
                "copiesPerAgent", JsonText.counts(goods, copiesPerAgent, 1),
                "leftovers", leftovers ? true : null));
    }

    @Override
    public List<Restriction> restrictions() {
        return leftovers
                ? List.of()
                : List.of(new Restriction(
                        "every good must be placed, among " + Words.count(agents.size(), "agent"),
                        limits -> limits.with(withLeftovers())));
    }

    @Override
    public boolean isPersonal() {
        return false;
    }

    @Override
    public Object keyOf(int agent) {
        return List.of();
    }

    /** What the agent may not hold is as good as not there. */
    @Override
    public Limit inShareOf(int agent, Limits all) {
        int[] usable = copies.clone();
        all.forbidden().lists().of(agent).stream().forEach(good -> usable[good] = 0);
        return new Supply(agents, goods, usable, copiesPerAgent, true);
    }

    @Override
    public Object keyOfGood(int good) {
        return List.of();
    }
}
