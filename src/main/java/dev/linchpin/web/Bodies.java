package dev.linchpin.web;

import dev.linchpin.format.JsonInput;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import dev.linchpin.session.query.Arguments;
import dev.linchpin.session.query.Batch;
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

    private static final String UPDATE_FIELDS = "deleteEdges, deleteVertices, insertVertices and insertEdges";

    record Supposed(Update update, Batch batch) {}

    private Bodies() {}

    static Update update(HttpServletRequest request) throws IOException {
        Update update = emptyUpdate();
        JsonInput.readRequest(bounded(request), (input, field) -> readList(input, field, update, UPDATE_FIELDS));
        return update;
    }

    static Batch batch(HttpServletRequest request) throws IOException {
        Batch batch = new Batch(new ArrayList<>());
        JsonInput.readRequest(bounded(request), (input, field) -> {
            if (!field.equals("queries")) {
                throw input.unknownField(field, "only queries");
            }
            readQuestions(input, batch.questions());
        });
        return batch;
    }

    static Supposed supposed(HttpServletRequest request) throws IOException {
        Supposed supposed = new Supposed(emptyUpdate(), new Batch(new ArrayList<>()));
        JsonInput.readRequest(bounded(request), (input, field) -> {
            if (field.equals("queries")) {
                readQuestions(input, supposed.batch().questions());
            } else {
                readList(input, field, supposed.update(), "queries, " + UPDATE_FIELDS);
            }
        });
        return supposed;
    }

    private static Update emptyUpdate() {
        return new Update(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    private static void readList(JsonInput input, String field, Update update, String known) {
        switch (field) {
            case "deleteEdges" -> edges(input, update.deleteEdges());
            case "deleteVertices" -> input.array(() -> update.deleteVertices().add(input.vertex()));
            case "insertVertices" -> input.array(() -> update.insertVertices().add(input.vertex()));
            case "insertEdges" -> edges(input, update.insertEdges());
            default -> throw input.unknownField(field, known);
        }
    }

    private static void readQuestions(JsonInput input, List<Batch.Question> questions) {
        input.array(() -> {
            if (questions.size() == MOST_QUERIES) {
                throw new Problem(Code.TOO_LARGE, "A batch holds at most " + MOST_QUERIES + " queries. Send several.");
            }
            questions.add(question(input));
        });
    }

    private static void edges(JsonInput input, List<Update.Edge> edges) {
        input.array(() -> input.edge((from, to) -> edges.add(new Update.Edge(from, to))));
    }

    private static Batch.Question question(JsonInput input) {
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
        return new Batch.Question(query.toString(), arguments);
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
