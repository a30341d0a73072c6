package dev.batten.contract;

/** A check that failed. Its message names the case; its detail says only what was found. */
final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String detail;

    Breach(String detail, String context) {
        super(detail + context);
        this.detail = detail;
    }
}
