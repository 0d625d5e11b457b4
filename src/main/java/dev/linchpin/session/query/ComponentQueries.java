package dev.linchpin.session.query;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.linchpin.analysis.Condensation;
import dev.linchpin.analysis.Partition;
import dev.linchpin.graph.Edges;
import dev.linchpin.session.reply.Reply;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is strongly connected, and how the components lie to each other. */
final class ComponentQueries {
    static final List<Query> ALL = List.of(
            new Query("connectivity", List.of(), (view, arguments) -> connectivity(view)),
            new Query("strongly-connected", List.of("u", "v"), ComponentQueries::stronglyConnected),
            Query.paged("components", List.of("minSize", "members", "order"), ComponentQueries::components),
            Query.paged("component", List.of("vertex"), ComponentQueries::component),
            Query.paged("condensation", List.of(), ComponentQueries::condensation));

    private static final String TOPOLOGICAL = "topological";

    record Connectivity(long version, int components, int largest, int smallest, boolean stronglyConnected)
            implements Reply {}

    record Item(
            String id,
            int size,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> members) implements Page.Nested {
        @Override
        public int length() {
            return members == null ? 1 : size;
        }
    }

    private ComponentQueries() {}

    private static Reply connectivity(GraphView view) {
        Partition all = view.live().components();
        return new Connectivity(view.version(), all.count(), all.largest(), all.smallest(), all.count() == 1);
    }

    private static Reply stronglyConnected(GraphView view, Arguments arguments) {
        int[] pair = view.vertices(arguments, "u", "v");
        Partition components = view.live().components();
        return new Verdict(view.version(), components.componentOf(pair[0]) == components.componentOf(pair[1]));
    }

    private static Reply components(GraphView view, Arguments arguments) {
        int minSize = arguments.integer("minSize", 1, 0, Integer.MAX_VALUE);
        boolean withMembers = arguments.flag("members");
        boolean topological = TOPOLOGICAL.equals(arguments.choice("order", List.of("size", TOPOLOGICAL), text -> text));
        Partition components = view.live().components();
        IntUnaryOperator sizeOf = id -> components.size(components.componentOf(id));
        return Paging.page(view, "components", arguments, () -> {
            NameOrder order = view.nameOrder();
            int[] idRank = idRanks(components, order);
            IntStream ranks = topological
                    ? Arrays.stream(Condensation.topologicalOrder(view.live().graph(), components, idRank))
                    : Arrays.stream(components.components())
                            .map(component -> idRank[component])
                            .sorted();
            int[] chosen = ranks.map(order::vertex)
                    .filter(id -> sizeOf.applyAsInt(id) >= minSize)
                    .toArray();
            int[] ids = topological ? chosen : NameOrder.highestFirst(chosen, sizeOf);
            return new Listing(ids.length, 4L * ids.length, i -> item(view, ids[i], withMembers));
        });
    }

    private static Item item(GraphView view, int id, boolean withMembers) {
        Partition components = view.live().components();
        int component = components.componentOf(id);
        List<String> members = withMembers ? view.names(view.sortByName(components.members(component))) : null;
        return new Item(view.name(id), components.size(component), members);
    }

    private static Reply component(GraphView view, Arguments arguments) {
        Partition components = view.live().components();
        int component = components.componentOf(view.vertex(arguments.required("vertex")));
        Object key = List.of("component", component);
        Supplier<Listing> members = () -> Listing.ofVertices(view, components.members(component));
        Page page = Paging.page(view, "component", arguments, key, members);
        Object id =
                view.cached(Listing.class, key, members, Listing::bytes).item().apply(0);
        return new Page(page.version(), id, page.total(), page.items(), page.next());
    }

    private static Reply condensation(GraphView view, Arguments arguments) {
        return Paging.page(view, "condensation", arguments, () -> {
            NameOrder order = view.nameOrder();
            Partition components = view.live().components();
            long[] edges = Condensation.edges(view.live().graph(), components, idRanks(components, order));
            return new Listing(
                    edges.length,
                    8L * edges.length,
                    i -> List.of(
                            view.name(order.vertex(Edges.from(edges[i]))),
                            view.name(order.vertex(Edges.to(edges[i])))));
        });
    }

    /** By component: where its id, the smallest member, stands among all names. */
    private static int[] idRanks(Partition components, NameOrder order) {
        int[] idRank = new int[components.capacity()];
        for (int rank = order.size() - 1; rank >= 0; rank--) {
            idRank[components.componentOf(order.vertex(rank))] = rank;
        }
        return idRank;
    }
}
