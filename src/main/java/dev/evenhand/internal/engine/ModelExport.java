package dev.evenhand.internal.engine;

import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.rule.DivisionRule;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.sat.SatSearch;
import dev.evenhand.internal.search.share.ShareSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import java.util.List;

/** The first CP-SAT model of a search, as protocol buffer text. */
public final class ModelExport {
    private ModelExport() {}

    public static String ofShare(Problem problem, int agent) {
        return SatSearch.export(ShareSearch.emptyIncumbent(MaximinShare.problem(problem, agent), Clock.unlimited()));
    }

    public static String ofRule(Problem problem, Options options) {
        Rules.check(options.rule(), options.requirements(), problem);
        DivisionRule rule = Rules.of(options.rule());
        if (!rule.hasModel()) {
            throw new InvalidInputException("The rule " + options.rule()
                    + " has no CP-SAT model. Those that have one are " + Rules.names(DivisionRule::hasModel) + ".");
        }
        boolean needsShares = rule.needsShares(options.requirements());
        List<ShareEvidence> shares =
                needsShares ? Engine.shares(problem, options).shares() : List.of();
        if (needsShares && shares.isEmpty()) {
            throw new InvalidInputException(
                    "This model needs the shares, and no feasible allocation was found. Export that of the rule utilitarian.");
        }
        return SatSearch.export(new Incumbent(
                problem,
                rule.objective(problem, shares),
                rule.demands(problem, options.requirements(), shares),
                Clock.unlimited()));
    }
}
