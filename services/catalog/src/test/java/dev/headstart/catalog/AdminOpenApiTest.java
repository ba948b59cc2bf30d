package dev.headstart.catalog;

import static dev.headstart.catalog.DescribedApi.names;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.headstart.catalog.DescribedApi.Operation;
import dev.headstart.catalog.http.AdminApi;
import dev.headstart.catalog.http.AdminRoutes;
import dev.headstart.model.Json;
import dev.headstart.model.filter.SavedFilter;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Value;
import dev.headstart.model.site.dialect.productrules.ProductRules;
import dev.headstart.platform.events.SignalStore;
import dev.headstart.platform.http.Reply;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** Holds the served description to the routes, to the records and to real replies. */
@ExtendWith(Broker.class)
class AdminOpenApiTest {
  private static final String ROOT = "/admin/v1";
  private static final Set<Class<?>> WITH_OWN_SYNTAX =
      Set.of(SavedFilter.class, ProductRules.class, Value.class);

  private static final String FILTER = "{'property':'price','operator':'lt','values':[50]}";
  private static final String SETTINGS =
      """
      {'model':'none','currency':'EUR','apis':['elevate'],'hosts':['shop.example'],'markets':['se'],
       'stores':[{'id':'north','name':'North','lat':60,'lon':18}],'default_sort':'cheap',
       'sort_orders':[{'code':'cheap','by':['price:asc']}],'field_weights':{'title':2},
       'private_attributes':['supplier'],'attribute_types':{'rating':'number'},
       'frosmo':{'default_sort':'price:asc'},'govuk':{'default_site':true},
       'bloomreach':{'facet_version':'3.0','widgets':[{'id':'w','algorithm':'popular'}]},
       'elevate':{'pages':[{'id':'/mugs','product_rules':'rule incl product_key {\\'p\\'}',
         'recommendation_lists':[{'id':'r','algorithm':'upsell'}],'seo':{'page_title':'Mugs'}}]}}
      """;
  private static final String PRODUCT =
      """
      {'title':'Mug','description':'Tall','brand':'Kiln','product_type':'Mugs','handle':'mug',
       'url':'/mug','content_type':'page','hidden':true,'tags':['new'],'markets':['se'],
       'categories':['Home > Mugs',{'id':'c9','path':['Gifts']}],'attributes':{'size':{'ml':300}},
       'images':['/a.jpg',{'url':'/b.jpg','alt':'Side','width':4,'height':3,'variant_ids':['v']}],
       'private_attributes':{'cost':2},'views':{'uk':{'title':'Cup','url':'/c','image_url':'/c.jpg'}},
       'created_at':'2031-01-01T00:00:00Z','updated_at':'2031-01-02T00:00:00Z',
       'published_at':'2031-01-03T00:00:00Z','image_vector':[0.6,0.8],
       'variants':[{'id':'v','title':'Red','image_url':'/v.jpg','sku':'M-1','barcode':'4006381333931',
         'price':9.5,'compare_at_price':12,'stock':3,'store_stock':{'north':1},
         'price_lists':{'uk':{'price':8,'compare_at_price':9}},'options':{'Color':'Red'},
         'attributes':{'glaze':'matt'}}]}
      """;

  @TempDir static Path data;
  private static final List<Object> BEANS = new ArrayList<>();
  private static Node node;
  private static JsonNode served;
  private static DescribedApi api;

  private final Set<String> answered = new HashSet<>();

  @BeforeAll
  static void start() throws Exception {
    node = new Node(Node.newPrefix(), data);
    BEANS.addAll(List.of(node.kafka, node.sites, new SimpleMeterRegistry()));
    var found = new ArrayList<AdminRoutes>();
    for (Class<?> type :
        ReflectionSupport.findAllClassesInPackage(
            CatalogService.class.getPackageName(),
            type ->
                AdminRoutes.class.isAssignableFrom(type)
                    && type.isAnnotationPresent(Singleton.class),
            _ -> true)) {
      found.add(bean(type.asSubclass(AdminRoutes.class)));
    }
    node.startCatalog(found);
    served = new YAMLMapper().readTree(DescribedApi.text(send("GET", "/openapi", new byte[0])));
    api = new DescribedApi(served);
  }

  /** Makes a singleton as Quarkus would, so that a new bean's routes are not missed here. */
  private static <T> T bean(Class<T> type) throws ReflectiveOperationException {
    for (Object made : BEANS) {
      if (type.isInstance(made)) {
        return type.cast(made);
      }
    }
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    var arguments = new ArrayList<Object>();
    for (Class<?> needed : constructor.getParameterTypes()) {
      arguments.add(bean(needed));
    }
    constructor.setAccessible(true);
    T made = type.cast(constructor.newInstance(arguments.toArray()));
    BEANS.add(made);
    return made;
  }

  @AfterAll
  static void stop() throws Exception {
    BEANS.removeAll(List.of(node.kafka, node.sites));
    for (Object made : BEANS) {
      if (made instanceof AutoCloseable closeable) {
        closeable.close();
      }
    }
    node.close();
  }

  @Test
  void describesExactlyTheRoutesAndTheirQueryParameters() {
    Stream<String> registered =
        ((AdminApi) node.service().api())
            .routes().stream()
                .map(
                    route ->
                        route.method()
                            + " "
                            + route.path()
                            + " "
                            + new TreeSet<>(route.parameters()));

    assertThat(api.operations().stream().map(route -> route + " " + route.parametersIn("query")))
        .containsExactlyInAnyOrderElementsOf(registered.toList());
  }

  @Test
  void isWholeEnoughToMakeAClientFrom() {
    assertThat(served.at("/servers/0/url").asText()).isEqualTo(ROOT);
    assertThat(served.findParents("$ref")).allSatisfy(api::resolve);
    assertThat(api.operations().stream().map(route -> route.json().required("operationId")))
        .doesNotHaveDuplicates();
    for (Operation route : api.operations()) {
      assertThat(
              Pattern.compile("\\{(\\w+)}")
                  .matcher(route.path())
                  .results()
                  .map(name -> name.group(1)))
          .as(route.toString())
          .containsExactlyInAnyOrderElementsOf(route.parametersIn("path"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SiteSettings, dev.headstart.model.site.SiteSettings",
    "ImportReport, dev.headstart.catalog.imports.ImportReport",
    "Report, dev.headstart.signals.Report"
  })
  void describesExactlyTheFieldsOfARecord(String schema, Class<?> type) {
    compare(Json.MAPPER.constructType(type), api.schema(schema), schema);
  }

  /** The native record has a writer of its own, so only its top level mirrors the model. */
  @Test
  void describesEveryFieldOfAProduct() {
    assertThat(names(api.schema("Product").get("properties")))
        .containsAll(
            fields(Json.MAPPER.constructType(Product.class)).stream()
                .map(BeanPropertyDefinition::getName)
                .toList());
  }

  private static void compare(JavaType type, JsonNode reference, String at) {
    if (WITH_OWN_SYNTAX.contains(type.getRawClass())) {
      return;
    }
    JsonNode described = api.resolve(reference);
    // A record that also has a short form is described by its whole form first.
    JsonNode schema = described.has("oneOf") ? described.get("oneOf").get(0) : described;
    assertThat(schema.path("type").asText()).as(at).isEqualTo(jsonType(type));
    if (type.isCollectionLikeType()) {
      compare(type.getContentType(), schema.path("items"), at + "[]");
    } else if (type.isMapLikeType()) {
      compare(type.getContentType(), schema.path("additionalProperties"), at + ".*");
    } else if (type.isEnumType()) {
      JsonNode constants = Json.MAPPER.valueToTree(type.getRawClass().getEnumConstants());
      assertThat(schema.path("enum")).as(at).containsExactlyInAnyOrderElementsOf(constants);
    } else if (type.isRecordType()) {
      JsonNode properties = schema.path("properties");
      assertThat(names(properties))
          .as(at)
          .containsExactlyInAnyOrderElementsOf(
              fields(type).stream().map(BeanPropertyDefinition::getName).toList());
      for (BeanPropertyDefinition field : fields(type)) {
        compare(
            field.getPrimaryType(), properties.get(field.getName()), at + "." + field.getName());
      }
    }
  }

  private static List<BeanPropertyDefinition> fields(JavaType type) {
    return Json.MAPPER.getSerializationConfig().introspect(type).findProperties();
  }

  private static String jsonType(JavaType type) {
    if (type.isCollectionLikeType()) {
      return "array";
    }
    return switch (type.getRawClass().getSimpleName()) {
      case "boolean", "Boolean" -> "boolean";
      case "int", "Integer", "long", "Long" -> "integer";
      case "double", "Double" -> "number";
      default -> type.isRecordType() || type.isMapLikeType() ? "object" : "string";
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"colour": "red"}
          {"sold_out": "never"}
          {"stores": [{"id": "north", "colour": "red"}]}
          {"rules": [{"when": {"ends_at": "soon"}}]}
          """)
  void theCheckFindsAValueThatIsNotDescribed(String site) throws IOException {
    JsonNode schema =
        operation("PUT", "/sites/shop").json().at("/requestBody/content/application~1json/schema");

    assertThat(api.faults(schema, Json.MAPPER.readTree(site))).isNotEmpty();
  }

  @Test
  void everyDescribedResponseIsServedInItsDescribedShape() throws Exception {
    SignalStore signals = bean(SignalStore.class);
    Node.eventually(() -> assertThat(signals.caughtUp()).isTrue());

    call(200, "GET /openapi");
    assertThat(call(200, "GET /openapi?format=json")).containsExactly(served);
    assertThat(call(200, "GET /openapi.json")).containsExactly(served);
    call(422, "GET /openapi?format=xml");
    call(200, "GET /models");
    call(200, "GET /sites");
    call(404, "GET /sites/shop");
    call(201, "PUT /sites/shop");
    call(400, "PUT /sites/shop", "{broken");
    call(200, "PUT /sites/shop", SETTINGS);
    call(409, "PUT /sites/other", "{'hosts':['shop.example']}");
    call(200, "PATCH /sites/shop", "{'sold_out':'last','currency':null}");
    call(200, "POST /sites/shop/token/rotate", "{'overlap_seconds':60}");
    editLists();
    importFeeds();
    editProducts();
    for (String part :
        List.of(
            "",
            "/shop",
            "/shop/fields",
            "/shop/export",
            "/shop/pictures",
            "/shop/reports?days=2")) {
      call(200, "GET /sites" + part);
    }
    call(202, "POST /sites/shop/pictures/retry");
    call(204, "DELETE /sites/shop/visitors/v-81");
    call(204, "DELETE /sites/shop");
    for (Operation route : api.operations()) {
      call(422, route.toString().replaceAll("\\{\\w+}", "x") + "?unknown=1");
    }

    assertThat(answered)
        .containsExactlyInAnyOrderElementsOf(
            api.operations().stream()
                .flatMap(
                    route -> names(route.json().get("responses")).map(key -> route + " " + key))
                .toList());
  }

  private void editLists() throws IOException {
    editList(
        "rules",
        "spring",
        """
        {'when':{'queries':['mug'],'context':{'geo_country':['SE']},'ends_at':'2031-05-04T09:30:00Z'},
         'pin':['p'],'boost':[{'filter':FILTER}],'hide':{'expressions':[FILTER]},'redirect':'/mugs'}
        """
            .replace("FILTER", FILTER));
    editList("collections", "cheap", "{'title':'Cheap','filter':" + FILTER + "}");
    editList("blocks", "01JFB40000AAAABBBBCCCCDDDD", "{'strategy':'similar'}");
    call(200, "PUT /sites/shop/facets", "{'facets':['vendor',{'field':'price','edges':[10]}]}");
    call(200, "GET /sites/shop/facets");
    call(200, "PUT /sites/shop/synonyms", "{'synonyms':[{'terms':['cup'],'to':['mug']}]}");
    call(200, "POST /sites/shop/synonyms", "['mug','beaker']");
    call(200, "GET /sites/shop/synonyms");
  }

  private void editList(String name, String id, String item) throws IOException {
    String list = "/sites/shop/" + name;
    call(201, "PUT " + list + "/" + id, item);
    call(200, "PUT " + list + "/" + id, item);
    call(200, "GET " + list + "/" + id);
    JsonNode whole = call(200, "GET " + list).getFirst();
    call(204, "DELETE " + list + "/" + id);
    call(200, "PUT " + list, whole.toString());
  }

  private void importFeeds() throws IOException {
    String imports = "/sites/shop/imports";
    String feed = "SKU,Name,Price,Category,Image,Cost\nJ,Jug,4,Home,/j.jpg,1\nB,Bowl,ask,Home,,1\n";
    call(200, "POST " + imports + "?wait=true&mode=upsert&encoding=UTF-8&decimal=point", feed);
    call(409, "POST " + imports + "?wait=true&mode=replace", "{'id':'other','title':'Vase'}");
    call(422, "POST " + imports + "?wait=true", "<html></html>");
    String id = call(202, "POST " + imports + "?dry_run=true", feed).getFirst().get("id").asText();
    call(200, "GET " + imports + "/" + id);
    call(202, "DELETE " + imports + "/" + id);
    call(200, "GET " + imports);
  }

  private void editProducts() throws IOException {
    String path = "/sites/shop/products/p";
    call(201, "PUT " + path, "{'title':'Mug'}");
    call(204, "DELETE " + path);
    call(201, "PUT " + path, "{'title':'Mug','image_url':'/a.jpg'}");
    call(200, "PUT " + path, PRODUCT);
    call(200, "PATCH " + path, "{'hidden':false,'content_type':null}");
    call(
        200,
        "POST /sites/shop/offers",
        "{'offers':[{'product_id':'p','price':7,'store_stock':null},{'sku':'none','stock':1}]}");
    call(200, "GET " + path);
  }

  private List<JsonNode> call(int status, String request) throws IOException {
    return call(status, request, "");
  }

  /** Holds one exchange to the description. Single quotes in {@code body} are double. */
  private List<JsonNode> call(int status, String request, String body) throws IOException {
    String[] parts = request.split(" ", 2);
    byte[] content = body.replace('\'', '"').getBytes(UTF_8);
    Operation route = operation(parts[0], parts[1].replaceFirst("\\?.*", ""));
    Reply reply = send(parts[0], parts[1], content);
    assertThat(reply.status()).as("%s: %s", request, DescribedApi.text(reply)).isEqualTo(status);
    if (status < 400) {
      api.checkRequest(route, content);
    }
    answered.add(route + " " + DescribedApi.responseKey(reply));
    return api.checkReply(route, reply);
  }

  private static Operation operation(String method, String path) {
    return api.operations().stream()
        .filter(route -> route.serves(method, path))
        .findFirst()
        .orElseThrow(() -> new AssertionError(method + " " + path + " is not described"));
  }

  private static Reply send(String method, String target, byte[] body) {
    return node.send(new AdminCall(method, ROOT + target, body));
  }
}
