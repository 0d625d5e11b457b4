package dev.linchpin.web;

import dev.linchpin.format.JsonInput;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import dev.linchpin.session.GraphSession;
import dev.linchpin.session.query.Arguments;
import dev.linchpin.session.update.Update;
import jakarta.servlet.http.HttpServletRequest;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The JSON bodies of updates and query batches, whatever their Content-Type says. */
final class Bodies {
    private static final long MOST_BYTES = 64L << 20;
    private static final int MOST_QUERIES = 10_000;

    private Bodies() {}

    static Update update(HttpServletRequest request) throws IOException {
        Update update = new Update(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        JsonInput.readRequest(bounded(request), (input, field) -> {
            switch (field) {
                case "deleteEdges" -> edges(input, update.deleteEdges());
                case "deleteVertices" ->
                    input.array(() -> update.deleteVertices().add(input.vertex()));
                case "insertVertices" ->
                    input.array(() -> update.insertVertices().add(input.vertex()));
                case "insertEdges" -> edges(input, update.insertEdges());
                default ->
                    throw input.unknownField(field, "deleteEdges, deleteVertices, insertVertices and insertEdges");
            }
        });
        return update;
    }

    static List<GraphSession.Question> questions(HttpServletRequest request) throws IOException {
        List<GraphSession.Question> questions = new ArrayList<>();
        JsonInput.readRequest(bounded(request), (input, field) -> {
            if (!field.equals("queries")) {
                throw input.unknownField(field, "only queries");
            }
            input.array(() -> {
                if (questions.size() == MOST_QUERIES) {
                    throw new Problem(
                            Code.TOO_LARGE, "A batch holds at most " + MOST_QUERIES + " queries. Send several.");
                }
                questions.add(question(input));
            });
        });
        return questions;
    }

    private static void edges(JsonInput input, List<Update.Edge> edges) {
        input.array(() -> input.edge((from, to) -> edges.add(new Update.Edge(from, to))));
    }

    private static GraphSession.Question question(JsonInput input) {
        StringBuilder query = new StringBuilder();
        Arguments arguments = new Arguments();
        input.object(field -> {
            String value = input.scalar();
            if (value != null && field.equals("query")) {
                query.append(value);
            } else if (value != null) {
                arguments.add(field, value);
            }
        });
        return new GraphSession.Question(query.toString(), arguments);
    }

    private static InputStream bounded(HttpServletRequest request) throws IOException {
        requireWithinLimit(request.getContentLengthLong());
        return new FilterInputStream(request.getInputStream()) {
            private long total;

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                total += Math.max(0, count);
                requireWithinLimit(total);
                return count;
            }
        };
    }

    private static void requireWithinLimit(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new Problem(
                    Code.TOO_LARGE,
                    "The body is over " + (MOST_BYTES >> 20)
                            + " MiB. Send several batches, or replace the graph with PUT.");
        }
    }
}
