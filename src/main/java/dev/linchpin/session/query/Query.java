package dev.linchpin.session.query;

import dev.linchpin.limit.RequestMemory;
import dev.linchpin.session.reply.Reply;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A question about one version of a graph, with the names of the parameters that it takes. */
public record Query(String name, List<String> parameters, BiFunction<GraphView, Arguments, Reply> handler) {

    /** A reply holds references to names, and small records of them, until it has been sent. */
    private static final long BYTES_PER_ENTRY = 24;

    static Query paged(String name, List<String> parameters, BiFunction<GraphView, Arguments, Reply> handler) {
        return new Query(
                name,
                Stream.concat(parameters.stream(), Paging.PARAMETERS.stream()).toList(),
                handler);
    }

    public Reply answer(GraphView view, Arguments arguments) {
        arguments.allowOnly(parameters);
        Reply reply = handler.apply(view, arguments);
        RequestMemory.spend(BYTES_PER_ENTRY * reply.length());
        return reply;
    }
}
