package dev.evenhand.model;

/** Input that cannot be used. The message names the place, the value and the mend. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /**
     * Reports bad input.
     *
     * @param message what is wrong, where, and how to mend it
     */
    public InvalidInputException(String message) {
        super(message);
    }

    /**
     * Reports bad input that another failure brought to light.
     *
     * @param message what is wrong, where, and how to mend it
     * @param cause the other failure
     */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
