package dev.evenhand.internal.problem;

/** Where an instance may be too tight. A search names it, and the checker counts it. */
public sealed interface Bottleneck {
    /** One answer for each kind. */
    interface Cases<T> {
        /** These distinct goods must all be placed, and the bundles may have too little room for them. */
        T crowding(int[] goods);

        /** These distinct agents may have to hold more of a category than there is for them. */
        T shortage(int category, int[] agents);

        /** These distinct agents may have to hold more of a category than these distinct quotas leave for them. */
        T rationing(int category, int[] agents, int[] quotas);

        /** More agents may be required to hold a good than it has copies. */
        T contest(int good);
    }

    <T> T match(Cases<T> cases);

    record Crowding(int[] goods) implements Bottleneck {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.crowding(goods);
        }
    }

    record Shortage(int category, int[] agents) implements Bottleneck {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.shortage(category, agents);
        }
    }

    record Rationing(int category, int[] agents, int[] quotas) implements Bottleneck {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.rationing(category, agents, quotas);
        }
    }

    record Contest(int good) implements Bottleneck {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.contest(good);
        }
    }
}
