package dev.linchpin.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linchpin.format.GraphFiles;
import dev.linchpin.format.LoadedGraph;
import dev.linchpin.format.ReadOptions;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import dev.linchpin.session.query.Arguments;
import dev.linchpin.session.query.Paging;
import dev.linchpin.session.reply.Summary;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The graphs by name. A graph is read and its engine built outside every lock, so loading holds nobody up. */
public final class GraphRegistry {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,127}");

    private final ConcurrentNavigableMap<String, GraphSession> sessions = new ConcurrentSkipListMap<>();
    private final MemoryLedger memory;
    private final GraphObserver.Factory observers;
    private final LongSupplier seeds;

    public record Loaded(Summary summary, LoadedGraph.Report file, boolean replaced) {}

    public record Summaries(
            int total, List<Summary> items, @Nullable String next) {}

    public GraphRegistry(MemoryLedger memory, GraphObserver.Factory observers, LongSupplier seeds) {
        this.memory = memory;
        this.observers = observers;
        this.seeds = seeds;
    }

    public Loaded load(String name, GraphSpec spec, InputStream file, ReadOptions options, Precondition precondition)
            throws IOException {
        requireValid(name);
        requireLoadable(sessions.get(name), spec, precondition);
        LoadedGraph loaded = GraphFiles.read(file, options, memory.available());
        GraphState state = new GraphState(name, loaded, spec, seeds, memory);
        state.trackWhileLoading(spec.roots());
        while (true) {
            GraphSession existing;
            synchronized (sessions) {
                existing = sessions.get(name);
                requireLoadable(existing, spec, precondition);
                if (existing == null) {
                    GraphSession created = new GraphSession(state, memory, observers);
                    Summary summary = created.summary();
                    sessions.put(name, created);
                    return new Loaded(summary, loaded.report(), /* replaced= */ false);
                }
            }
            try {
                return new Loaded(existing.replace(state, precondition), loaded.report(), /* replaced= */ true);
            } catch (Problem problem) {
                // If it was deleted in the meantime, the next round creates it.
                if (problem.code() != Code.UNKNOWN_GRAPH) {
                    throw problem;
                }
            }
        }
    }

    public GraphSession get(String name) {
        GraphSession session = sessions.get(name);
        if (session == null) {
            requireValid(name);
            throw unknownGraph(name);
        }
        return session;
    }

    public void delete(String name, Precondition precondition) {
        get(name).delete(precondition, () -> sessions.remove(name));
    }

    /** A cursor here is the last name listed, so it never goes stale. */
    public Summaries list(Arguments arguments) {
        int limit = Paging.limit(arguments.allowOnly(Paging.PARAMETERS));
        String cursor = arguments.optional("cursor");
        String after = cursor == null ? "" : new String(Paging.decode(cursor), UTF_8);
        if (cursor != null && !NAME.matcher(after).matches()) {
            throw Paging.foreignCursor(cursor);
        }
        List<Summary> found = sessions.tailMap(after, false).values().stream()
                .limit(limit + 1L)
                .map(GraphSession::summary)
                .toList();
        if (found.size() <= limit) {
            return new Summaries(sessions.size(), found, null);
        }
        String next = Paging.encode(found.get(limit - 1).name().getBytes(UTF_8));
        return new Summaries(sessions.size(), found.subList(0, limit), next);
    }

    static Problem unknownGraph(String name) {
        return new Problem(
                Code.UNKNOWN_GRAPH,
                "There is no graph " + Problem.quote(name)
                        + ". Create it with PUT; GET /v1/graphs lists those that exist.");
    }

    private static void requireLoadable(@Nullable GraphSession existing, GraphSpec spec, Precondition precondition) {
        if (existing == null) {
            precondition.checkWithoutGraph();
        } else if (spec.replace()) {
            precondition.check(existing.summary().version());
        } else {
            throw new Problem(
                    Code.GRAPH_EXISTS,
                    "The graph " + Problem.quote(existing.summary().name())
                            + " exists. Pass replace=true to replace it.");
        }
    }

    private static void requireValid(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Problem.badRequest(Problem.quote(name) + " cannot name a graph. Use up to 128 ASCII letters, digits,"
                    + " dots, hyphens and underscores, beginning with a letter or a digit.");
        }
    }
}
