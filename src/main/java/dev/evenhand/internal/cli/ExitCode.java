package dev.evenhand.internal.cli;

import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Status;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The exit codes. For several instances the highest counts. */
final class ExitCode {
    static final int ANSWERED = 0;
    static final int NO = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;
    static final int INTERNAL_ERROR = 4;

    /** What a shell reports of a program that a closed pipe ended. */
    static final int CLOSED_PIPE = 141;

    private ExitCode() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> ANSWERED;
            case INFEASIBLE -> NO;
            case INVALID -> BAD_INPUT;
            case UNKNOWN -> NO_ANSWER;
        };
    }

    static int of(Throwable failure) {
        return failure instanceof InvalidInputException
                        || failure instanceof IOException
                        || failure instanceof UncheckedIOException
                ? BAD_INPUT
                : INTERNAL_ERROR;
    }
}
