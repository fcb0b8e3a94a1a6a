package dev.steinet.internal.support;

/** Hears of counted work, and may hold the worker back until its next turn. */
@FunctionalInterface
public interface Pace {
    Pace NONE = work -> {};

    /** Takes work in units of about a nanosecond. They are counted, never timed, so that every run counts the same. */
    void spend(long work);
}
