package dev.linchpin.problem;

/** A reason not to start, for the operator to read in place of a stack trace. */
public final class StartupRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String remedy;

    public StartupRefusal(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }
}
