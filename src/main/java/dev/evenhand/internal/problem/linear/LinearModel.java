package dev.evenhand.internal.problem.linear;

/** A model in whole numbers that a limit adds its rows to. Variables are known by their numbers. */
public interface LinearModel {
    /** A sum of variables, each times a factor. */
    interface Row {
        Row plus(int variable, long factor);

        /** Demands that the sum lies between these. */
        void between(long least, long most);

        /** Demands that only where a variable of 0 or 1 is 1. */
        void betweenIf(int condition, long least, long most);

        default Row plus(int variable) {
            return plus(variable, 1);
        }
    }

    /** The variable for how many copies of a good an agent holds. */
    int holds(int agent, int good);

    /** A new variable from 0 to {@code most}. */
    int variable(String name, long most);

    /** A new, empty sum. The name may be empty. */
    Row row(String name);

    /** A name such as {@code depth[North]}. */
    String name(String what, int agent);

    /** A name such as {@code holds[North][Kouros]}. */
    String name(String what, int agent, int good);

    /** The sum of an agent's copies of these goods. */
    default Row count(String name, int agent, int[] goods) {
        Row row = row(name);
        for (int good : goods) {
            row.plus(holds(agent, good));
        }
        return row;
    }
}
