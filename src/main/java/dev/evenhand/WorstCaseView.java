package dev.evenhand;

import dev.evenhand.internal.hunt.Hunter;
import dev.evenhand.internal.hunt.OwnSubject;
import dev.evenhand.internal.hunt.RuleSubject;
import dev.evenhand.internal.hunt.Subject;
import dev.evenhand.model.Algorithm;
import dev.evenhand.model.Hunt;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.WorstCase;
import java.util.Optional;

/** The end of a hunt as the library's users see it. */
record WorstCaseView(Instance instance, Optional<Result> result, Optional<String> failure, long tried)
        implements WorstCase {
    static WorstCase of(Hunt hunt, Optional<Algorithm> own, Options options) {
        Subject subject = own.<Subject>map(
                        algorithm -> new OwnSubject(problem -> algorithm.allocate(new InstanceView(problem))))
                .orElseGet(() -> new RuleSubject(options));
        Hunter.Catch caught =
                new Hunter(hunt, seed -> InstanceView.unwrap(hunt.starts().apply(seed)), subject, options).run();
        return new WorstCaseView(
                new InstanceView(caught.problem()),
                caught.outcome().map(ResultView::new),
                caught.failure(),
                caught.tried());
    }
}
