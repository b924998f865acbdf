package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.evenhand.internal.problem.linear.LinearModel;

/** Lets the limits add their rows to a CP-SAT model. */
record LinearRows(AllocationModel base) implements LinearModel {

    @Override
    public int holds(int agent, int good) {
        return base.holds[agent][good].getIndex();
    }

    @Override
    public int variable(String name, long most) {
        return base.model.newIntVar(0, most, name).getIndex();
    }

    @Override
    public String name(String what, int agent) {
        return base.name(what, agent);
    }

    @Override
    public String name(String what, int agent, int good) {
        return base.name(what, agent, good);
    }

    @Override
    public Row row(String name) {
        base.clock.abortIfLate();
        LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
        return new Row() {
            @Override
            public Row plus(int variable, long factor) {
                sum.addVars(variable).addCoeffs(factor);
                return this;
            }

            @Override
            public void between(long least, long most) {
                add(least, most);
            }

            @Override
            public void betweenIf(int condition, long least, long most) {
                add(least, most).addEnforcementLiteral(condition);
            }

            private ConstraintProto.Builder add(long least, long most) {
                return base.model
                        .getBuilder()
                        .addConstraintsBuilder()
                        .setName(name)
                        .setLinear(sum.addDomain(least).addDomain(most));
            }
        };
    }
}
