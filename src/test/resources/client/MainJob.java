import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.GraphsApi;
import org.openapitools.client.api.QueriesApi;
import org.openapitools.client.api.UpdatesApi;
import org.openapitools.client.model.EngineName;
import org.openapitools.client.model.Question;
import org.openapitools.client.model.Questions;
import org.openapitools.client.model.Supposition;

/** Loads, changes and asks a graph through the generated client, and prints what it is told. */
public class MainJob {
    public static void main(String[] args) throws Exception {
        ApiClient client = new ApiClient();
        client.updateBaseUri(args[0]);
        GraphsApi graphs = new GraphsApi(client);
        UpdatesApi updates = new UpdatesApi(client);
        QueriesApi queries = new QueriesApi(client);

        String file = "a b/1\nb/1 a\nb/1 c\n";
        var loaded = graphs.loadGraph("g", EngineName.AUTO, List.of("a"), null, null, null, null, null, null, null, null, null, null, null, file);
        System.out.println(loaded.getComponents() + " " + loaded.getImport().getFormat());
        System.out.println(queries.dominators("g", "a", "c", null).getChain());
        System.out.println(queries.strongBridges("g", null, null).getItems());
        System.out.println(updates.whatIf("g", new Supposition().addDeleteVerticesItem("c"), null).getComponents());
        var report = updates.deleteEdge("g", "a", "b/1", "\"0\"", "once");
        System.out.println(report.getVersion() + " " + report.getChanges().getRoots().get(0).getLost().getMembers());
        var question = new Question().query(Question.QueryEnum.REACHABLE).from("a").to("c");
        System.out.println(queries.ask("g", new Questions().addQueriesItem(question)).getAnswers().get(0).getResult());
        graphs.deleteGraph("g", null);
        try {
            graphs.getGraph("g");
        } catch (ApiException gone) {
            System.out.println(gone.getCode());
        }
    }
}
