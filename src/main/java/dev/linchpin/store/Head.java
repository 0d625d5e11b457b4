package dev.linchpin.store;

/**
 * Where a stored graph stands.
 *
 * @param incarnation random for each upload, so that a graph is never confused with an earlier one of its name
 * @param position how many entries its log has had, which counts changes of roots as well as versions
 * @param summary for listing the graph without loading it; empty if it is damaged
 */
public record Head(String name, long incarnation, long position, long version, String engine, String summary) {
    public Head after(int entries, long nextVersion, String nextSummary) {
        return new Head(name, incarnation, position + entries, nextVersion, engine, nextSummary);
    }
}
