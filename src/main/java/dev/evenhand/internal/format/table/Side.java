package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.model.Setting;

/** Agents or goods: what the rows, or the columns, of a table stand for. */
enum Side {
    AGENTS("agent", "an agent", Role.AGENTS),
    GOODS("good", "a good", Role.GOODS);

    final String noun;
    final String one;
    final Role role;

    Side(String noun, String one, Role role) {
        this.noun = noun;
        this.one = one;
        this.role = role;
    }

    Side other() {
        return this == AGENTS ? GOODS : AGENTS;
    }

    boolean isNamedBy(Heading heading) {
        return this == AGENTS ? heading.namesAgents() : heading.namesGoods();
    }

    Way asRows() {
        return Way.of("each row is " + one, Setting.ROWS, toString());
    }

    @Override
    public String toString() {
        return noun + "s";
    }
}
