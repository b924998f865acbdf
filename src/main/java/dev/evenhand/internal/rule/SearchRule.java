package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.portfolio.Optimiser;
import dev.evenhand.internal.search.portfolio.Starts;
import java.util.Optional;

/** A rule that searches for the best allocation by its objective, under any limits and any requirements. */
abstract class SearchRule implements DivisionRule {
    /** What progress reports call its search. */
    abstract String title();

    /** Whether its ties go to the worst off, as far as a short search finds. */
    boolean leansToWorstOff() {
        return false;
    }

    @Override
    public Plan plan(Starts starts, Objective objective, Demands demands) {
        Optimiser optimiser = starts.optimiser(title(), objective, demands);
        return new Plan() {
            @Override
            public Optional<Search> search() {
                return Optional.of(optimiser);
            }

            @Override
            public Finding finding() {
                Finding finding = Finding.of(optimiser);
                return leansToWorstOff() && finding instanceof Finding.Found found
                        ? found.with(optimiser.leaningToWorstOff())
                        : finding;
            }
        };
    }

    @Override
    public Scope scope() {
        return Scope.EVERYTHING;
    }

    @Override
    public String needs() {
        return "nothing";
    }

    @Override
    public Promise promise(int agents) {
        return Promise.NOTHING;
    }

    @Override
    public boolean optimises() {
        return true;
    }

    @Override
    public boolean takesRequirements() {
        return true;
    }

    @Override
    public boolean needsShares() {
        return false;
    }

    @Override
    public final boolean hasModel() {
        return true;
    }
}
