package dev.evenhand.internal.problem.limit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import org.junit.jupiter.api.Test;

class LimitsTest {
    /** A limit that is not in the list would never be checked. */
    @Test
    void listsOneLimitOfEveryKind() {
        Limits limits = Inside.problem(Evenhand.parse("{\"values\": [[1]]}")).limits();
        assertThat(limits.all().stream().<Class<?>>map(Limit::getClass))
                .containsExactlyInAnyOrder(Limit.class.getPermittedSubclasses());
    }
}
