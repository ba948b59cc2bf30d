openapi: 3.1.0
info:
  title: Headstart admin API
  version: "1"
  description: >-
    Sites, their settings and their products. A write is answered once Kafka has it. A JSON body
    holds at most 4 MiB. An unknown query parameter or setting is refused with 422. Replies leave
    out most fields that have no value or are empty.
servers:
  - url: /admin/v1
security:
  - token: []
paths:
  /openapi:
    get:
      operationId: getDescription
      summary: This description
      parameters:
        - { name: format, in: query, schema: { type: string, enum: [json] } }
      responses:
        "200":
          description: YAML, or JSON if `format` or the `Accept` header asks for that.
          content:
            application/yaml:
              schema: { type: string }
            application/json:
              schema: { type: object, additionalProperties: true }
        default: { $ref: "#/components/responses/Problem" }
  /openapi.json:
    get:
      operationId: getDescriptionAsJson
      summary: This description as JSON
      responses:
        "200":
          description: The description.
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
        default: { $ref: "#/components/responses/Problem" }
  /models:
    get:
      operationId: listModels
      summary: The models that a site's settings can name
      responses:
        "200":
          description: The models that this service has, by name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ModelList" }
        default: { $ref: "#/components/responses/Problem" }
  /sites:
    get:
      operationId: listSites
      summary: All sites
      responses:
        "200":
          description: The sites, by id.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SiteList" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getSite
      summary: A site and its settings
      responses:
        "200": { $ref: "#/components/responses/Site" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putSite
      summary: Make a site, or replace all its settings
      description: >-
        The answer is 201 for a new site. One that exists keeps its token. A token or host of
        another site is refused with 409.
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Site" }
      responses:
        "200": { $ref: "#/components/responses/Site" }
        "201": { $ref: "#/components/responses/Site" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      operationId: patchSite
      summary: Change some settings
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SitePatch" }
      responses:
        "200": { $ref: "#/components/responses/Site" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteSite
      summary: Delete a site and its products
      description: >-
        If it fails half way, repeat it.
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/token/rotate:
    parameters:
      - $ref: "#/components/parameters/Site"
    post:
      operationId: rotateToken
      summary: Give a site a new storefront token
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Rotation" }
      responses:
        "200": { $ref: "#/components/responses/Site" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/rules:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getRules
      summary: The rules
      responses:
        "200": { $ref: "#/components/responses/RuleList" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putRules
      summary: Replace the rules
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RuleList" }
      responses:
        "200": { $ref: "#/components/responses/RuleList" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/rules/{id}:
    parameters:
      - $ref: "#/components/parameters/Site"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getRule
      summary: One rule
      responses:
        "200": { $ref: "#/components/responses/Rule" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putRule
      summary: Add (201) or replace (200) one rule
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Rule" }
      responses:
        "200": { $ref: "#/components/responses/Rule" }
        "201": { $ref: "#/components/responses/Rule" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteRule
      summary: Delete one rule
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/collections:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getCollections
      summary: The collections
      responses:
        "200": { $ref: "#/components/responses/CollectionList" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putCollections
      summary: Replace the collections
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CollectionList" }
      responses:
        "200": { $ref: "#/components/responses/CollectionList" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/collections/{id}:
    parameters:
      - $ref: "#/components/parameters/Site"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getCollection
      summary: One collection
      responses:
        "200": { $ref: "#/components/responses/Collection" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putCollection
      summary: Add (201) or replace (200) one collection
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Collection" }
      responses:
        "200": { $ref: "#/components/responses/Collection" }
        "201": { $ref: "#/components/responses/Collection" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteCollection
      summary: Delete one collection
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/blocks:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getBlocks
      summary: The blocks
      responses:
        "200": { $ref: "#/components/responses/BlockList" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putBlocks
      summary: Replace the blocks
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BlockList" }
      responses:
        "200": { $ref: "#/components/responses/BlockList" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/blocks/{id}:
    parameters:
      - $ref: "#/components/parameters/Site"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getBlock
      summary: One block
      responses:
        "200": { $ref: "#/components/responses/Block" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putBlock
      summary: Add (201) or replace (200) one block
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Block" }
      responses:
        "200": { $ref: "#/components/responses/Block" }
        "201": { $ref: "#/components/responses/Block" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteBlock
      summary: Delete one block
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/synonyms:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getSynonyms
      summary: The synonyms
      responses:
        "200": { $ref: "#/components/responses/SynonymList" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putSynonyms
      summary: Replace the synonyms
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SynonymList" }
      responses:
        "200": { $ref: "#/components/responses/SynonymList" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: addSynonym
      summary: Add a synonym, unless the site has it
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Synonym" }
      responses:
        "200": { $ref: "#/components/responses/SynonymList" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/facets:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getFacets
      summary: The facets
      responses:
        "200": { $ref: "#/components/responses/FacetList" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putFacets
      summary: Replace the facets
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FacetList" }
      responses:
        "200": { $ref: "#/components/responses/FacetList" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/fields:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getFields
      summary: The fields, categories and price lists that the products have
      responses:
        "200":
          description: What filters, facets and sort orders can name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Fields" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/imports:
    parameters:
      - $ref: "#/components/parameters/Site"
    post:
      operationId: startImport
      summary: Import a feed
      parameters:
        - name: mode
          in: query
          description: An upsert adds and overwrites products. A replace also removes those not in the file.
          schema: { type: string, enum: [upsert, replace], default: upsert }
        - name: wait
          in: query
          description: Answer when the import has ended and its pictures are embedded or have failed, with 200 or an error status. Otherwise the answer is 202.
          schema: { type: boolean, default: false }
        - name: dry_run
          in: query
          description: Report what would happen, and write nothing.
          schema: { type: boolean, default: false }
        - name: force
          in: query
          description: Let a replace go ahead that would be refused with 409.
          schema: { type: boolean, default: false }
        - name: encoding
          in: query
          description: The file's encoding, such as windows-1251, in place of the detected one.
          schema: { type: string }
        - name: decimal
          in: query
          description: Settles numbers such as 1.299 where the file does not.
          schema: { type: string, enum: [point, comma] }
      requestBody:
        required: true
        description: The file, in any feed format, packed or not. Its Content-Type is not read.
        content:
          application/octet-stream: {}
      responses:
        "200": { $ref: "#/components/responses/StartedImport" }
        "202": { $ref: "#/components/responses/StartedImport" }
        default: { $ref: "#/components/responses/FailedImport" }
    get:
      operationId: listImports
      summary: Recent imports
      responses:
        "200":
          description: Those since the service started, newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ImportList" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/imports/{id}:
    parameters:
      - $ref: "#/components/parameters/Site"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getImport
      summary: An import's report
      responses:
        "200":
          description: What it has done so far.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ImportReport" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: stopImport
      summary: Stop an import
      responses:
        "202":
          description: It stops after its present batch.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ImportReport" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/products/{id}:
    parameters:
      - $ref: "#/components/parameters/Site"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getProduct
      summary: One product, hidden or not, with its private attributes
      responses:
        "200": { $ref: "#/components/responses/Product" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putProduct
      summary: Add (201) or replace (200) one product
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Product" }
      responses:
        "200": { $ref: "#/components/responses/Product" }
        "201": { $ref: "#/components/responses/Product" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      operationId: patchProduct
      summary: Change part of one product
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ProductPatch" }
      responses:
        "200": { $ref: "#/components/responses/Product" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteProduct
      summary: Delete one product
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": { $ref: "#/components/responses/Deleted" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/offers:
    parameters:
      - $ref: "#/components/parameters/Site"
    post:
      operationId: updateOffers
      summary: Change many prices and stock levels
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OfferChanges" }
      responses:
        "200":
          description: A bad entry is listed, and the others are applied.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OfferOutcome" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/export:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: exportSite
      summary: The whole site, as a feed that an import reads back
      responses:
        "200":
          description: JSON Lines from one snapshot. The schema is that of a line, and the header comes first.
          headers:
            Content-Disposition: { required: true, schema: { type: string } }
          content:
            application/x-ndjson:
              schema:
                oneOf:
                  - $ref: "#/components/schemas/ExportHeader"
                  - $ref: "#/components/schemas/Product"
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/pictures:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getPictures
      summary: How far the products' pictures are embedded, and which have failed
      responses:
        "200":
          description: Of every product. All counts are 0 for a site without an image_model.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PictureReport" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/pictures/retry:
    parameters:
      - $ref: "#/components/parameters/Site"
    post:
      operationId: retryPictures
      summary: Try the failed pictures again now
      responses:
        "202": { description: They are queued. }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/reports:
    parameters:
      - $ref: "#/components/parameters/Site"
    get:
      operationId: getReport
      summary: What shoppers searched for
      parameters:
        - name: days
          in: query
          description: The period ends today, in UTC.
          schema: { type: integer, minimum: 1, maximum: 30, default: 30 }
      responses:
        "200":
          description: The report.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Report" }
        default: { $ref: "#/components/responses/Problem" }
  /sites/{site}/visitors/{id}:
    parameters:
      - $ref: "#/components/parameters/Site"
      - $ref: "#/components/parameters/Id"
    delete:
      operationId: eraseVisitor
      summary: Erase what is known of one visitor
      responses:
        "204":
          description: Kafka has the request.
        default: { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer, description: The value of HEADSTART_ADMIN_TOKEN. }
  parameters:
    Site:
      name: site
      in: path
      required: true
      schema: { $ref: "#/components/schemas/SiteId" }
    Id:
      name: id
      in: path
      required: true
      description: The item's id, or a collection's handle. Percent-encode a slash.
      schema: { type: string }
    IfMatch:
      name: If-Match
      in: header
      description: An ETag that was read. The write gets 412 if that thing has changed since.
      schema: { type: string }
    IfNoneMatch:
      name: If-None-Match
      in: header
      description: With `*`, the write gets 412 if the thing exists.
      schema: { type: string }
  headers:
    ETag:
      description: Names this version, for If-Match.
      required: true
      schema: { type: string }
    RetryAfter:
      description: With 503, the seconds to wait before trying again.
      schema: { type: integer }
  responses:
    Site:
      description: The site.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Site"
            required: [id, storefront_token]
    RuleList:
      description: The site's rules.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/RuleList" }
    Rule:
      description: The rule.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Rule" }
    CollectionList:
      description: The site's collections.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/CollectionList" }
    Collection:
      description: The collection.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Collection" }
    BlockList:
      description: The site's blocks.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/BlockList" }
    Block:
      description: The block.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Block" }
    SynonymList:
      description: The site's synonyms.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SynonymList" }
    FacetList:
      description: The site's facets.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/FacetList" }
    Product:
      description: The product.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Product" }
    Deleted:
      description: It is deleted.
    StartedImport:
      description: The import's report, which is final with 200.
      headers:
        Location:
          description: The path of the report.
          required: true
          schema: { type: string }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ImportReport" }
    FailedImport:
      description: >-
        A problem if the import was not taken, or with `wait` the report of one that failed: 409 if
        it needs `force` or was stopped, 413 if it is too large, 422 if the file is broken, and 503
        if Kafka is away.
      headers:
        Location:
          description: The path of the report, if there is one.
          schema: { type: string }
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/Problem"
              - $ref: "#/components/schemas/ImportReport"
    Problem:
      description: |
        - 400: The body is not JSON.
        - 401: The admin token is missing or wrong.
        - 404: There is no such site or item.
        - 408: The body did not arrive in time.
        - 409: A token or host is taken, or the site was deleted meanwhile.
        - 412: A precondition failed.
        - 413: The body is too large.
        - 422: A value, name or query parameter is not valid.
        - 503: Kafka is away, or the service is catching up, overloaded or replaced.
      headers:
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Problem:
      type: object
      required: [error]
      properties:
        error: { type: string }
        field: { type: string, description: The path of the field at fault. }
    Time: { type: string, format: date-time }
    Texts: { type: array, items: { type: string } }
    Values:
      description: Text, numbers, booleans, ISO dates, lists or objects, by name.
      type: object
      additionalProperties: true
    SiteId: { type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$" }
    ModelList:
      type: object
      required: [models]
      properties:
        models:
          type: array
          items:
            type: object
            required: [name]
            properties:
              name: { type: string }
    SiteList:
      type: object
      required: [sites]
      properties:
        sites:
          type: array
          items:
            type: object
            required: [id, storefront_token, products, shown]
            properties:
              id: { $ref: "#/components/schemas/SiteId" }
              storefront_token: { type: string }
              products: { type: integer }
              shown: { type: integer, description: Those that shoppers can see. }
    Site:
      description: A site's settings, beside its id and tokens.
      type: object
      allOf:
        - $ref: "#/components/schemas/SiteSettings"
      properties:
        id: { $ref: "#/components/schemas/SiteId" }
        storefront_token:
          description: A new site may bring its own. Only a rotation changes it.
          type: string
          pattern: "^[A-Za-z0-9._~-]{1,200}$"
        retiring_token:
          description: The token before the last rotation, while it still works.
          type: object
          readOnly: true
          required: [token, expires_at]
          properties:
            token: { type: string }
            expires_at: { $ref: "#/components/schemas/Time" }
        warnings:
          description: Settings that are valid but probably not what was meant.
          type: array
          readOnly: true
          items: { type: string }
    SitePatch:
      description: A JSON merge patch of a Site, in which null resets a setting.
      type: object
      additionalProperties: true
    Rotation:
      type: object
      properties:
        overlap_seconds:
          description: How long the old token still works.
          type: integer
          minimum: 0
          maximum: 7776000
          default: 86400
    SiteSettings:
      type: object
      properties:
        language: { type: string, pattern: "^[a-z]{2}$", default: en }
        model:
          description: The text model's name, or `none`. English sites default to the bundled one.
          type: string
        image_model:
          description: The model that embeds the products' pictures, such as `image`. Not with `visual_model`.
          type: string
        visual_model:
          description: The text encoder in the space of the products' `image_vector`.
          type: string
        apis:
          description: The APIs that answer for this site, with no secret.
          type: array
          items: { type: string, enum: [frosmo, bloomreach, govuk, elevate] }
        hosts:
          description: Host names that choose this site on the APIs that name none.
          $ref: "#/components/schemas/Texts"
        markets:
          description: Elevate's markets.
          $ref: "#/components/schemas/Texts"
        stores: { type: array, maxItems: 10000, items: { $ref: "#/components/schemas/Store" } }
        synonyms: { type: array, maxItems: 10000, items: { $ref: "#/components/schemas/Synonym" } }
        built_in_synonyms:
          description: False switches off the built-in English synonyms.
          type: boolean
          default: true
        match_kinds:
          description: False ranks without regard to the kind of thing that a query names.
          type: boolean
          default: true
        kinds:
          description: Corrections of what products are. A change indexes the site again.
          type: array
          maxItems: 2000
          items: { $ref: "#/components/schemas/KindCorrection" }
        rules: { type: array, maxItems: 2000, items: { $ref: "#/components/schemas/Rule" } }
        collections: { type: array, maxItems: 2000, items: { $ref: "#/components/schemas/Collection" } }
        blocks: { type: array, maxItems: 200, items: { $ref: "#/components/schemas/Block" } }
        facets: { type: array, maxItems: 200, items: { $ref: "#/components/schemas/Facet" } }
        max_facet_values: { type: integer, minimum: 1, maximum: 10000, default: 100 }
        merge_facet_case:
          description: Facets and filters take values that differ only in case as one.
          type: boolean
          default: false
        group_facet_colours:
          description: Facets and filters take a shade as its colour family.
          type: boolean
          default: false
        order_facet_sizes:
          description: Facets list sizes and figures from small to large.
          type: boolean
          default: false
        sort_orders: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/SortOrder" } }
        default_sort:
          description: The code of the order used when a request names none.
          type: string
        sold_out:
          description: Where a product goes when none of its matching variants is in stock.
          type: string
          enum: [demote, show, last, hide]
          default: demote
        field_weights:
          description: By field name, in place of the default weights of text search.
          type: object
          additionalProperties: { type: number, minimum: 0, maximum: 100 }
        private_attributes:
          description: Attributes never served, searched or filtered on, beside costs.
          $ref: "#/components/schemas/Texts"
        attribute_types:
          description: Attributes that exist even while no product has them.
          type: object
          additionalProperties: { $ref: "#/components/schemas/FieldType" }
        show_inventory:
          description: Whether the storefront API serves stock numbers.
          type: boolean
          default: false
        hide_stock:
          description: Whether every shoppers' API shows, filters, counts and sorts stock only as 1 or 0.
          type: boolean
          default: false
        blocked_suggestions:
          description: Words and phrases that no suggestion may hold.
          $ref: "#/components/schemas/Texts"
        server_keys:
          description: Secrets by which the shop's own servers vouch for the visitors that they report.
          $ref: "#/components/schemas/Texts"
        currency: { type: string, description: The currency of the base prices. }
        frosmo: { $ref: "#/components/schemas/FrosmoSettings" }
        bloomreach: { $ref: "#/components/schemas/BloomreachSettings" }
        govuk: { $ref: "#/components/schemas/GovukSettings" }
        elevate: { $ref: "#/components/schemas/ElevateSettings" }
    FieldType: { type: string, enum: [text, number, boolean, date, object] }
    Store:
      type: object
      required: [id]
      dependentRequired: { lat: [lon], lon: [lat] }
      properties:
        id: { type: string }
        name: { type: string }
        lat: { type: number, minimum: -90, maximum: 90 }
        lon: { type: number, minimum: -180, maximum: 180 }
    KindCorrection:
      description: Names 1 to 10,000 products and product types in all. No two have the same `kind`.
      type: object
      required: [kind]
      properties:
        kind: { type: string, maxLength: 100, description: Such as `saddle bag`. }
        products:
          description: The ids of products of this kind. An id wins over a type.
          $ref: "#/components/schemas/Texts"
        product_types:
          description: Types whose products are all of this kind, in any letter case.
          $ref: "#/components/schemas/Texts"
    Synonym:
      description: Terms that find each other. A plain list is short for `terms`.
      oneOf:
        - type: object
          required: [terms]
          properties:
            terms: { $ref: "#/components/schemas/Texts" }
            to:
              description: Makes it one-way, so that the terms also find these and not each other.
              $ref: "#/components/schemas/Texts"
        - $ref: "#/components/schemas/Texts"
    Facet:
      description: A field name alone is short for `field`.
      oneOf:
        - type: object
          required: [field]
          properties:
            field: { type: string }
            label: { type: string }
            edges:
              description: The ascending bucket edges of a numeric field.
              type: array
              maxItems: 100
              items: { type: number }
            selected:
              description: Whether a checkbox is on until the shopper clears it.
              type: boolean
        - type: string
    SortOrder:
      type: object
      required: [code, by]
      properties:
        code: { type: string }
        nickname: { type: string }
        by:
          description: Each is a field name or `relevance`, and a direction.
          type: array
          minItems: 1
          maxItems: 5
          items: { type: string, pattern: ":(asc|desc)$" }
    Filter:
      description: >-
        A group, a lone condition, or either under `filter_group`, as in the storefront API. It is
        returned as it was written.
      type: object
      properties:
        filter_group: { $ref: "#/components/schemas/Filter" }
        conditional: { type: string, description: AND or OR., default: AND }
        expressions: { type: array, items: { $ref: "#/components/schemas/Filter" } }
        property: { type: string }
        operator: { type: string, examples: [eq, in, gte, between, contains, notNull] }
        values: { type: array, items: { type: [string, number, boolean] } }
      additionalProperties: true
    Rule:
      description: It needs at least one of pin, boost, bury, hide and redirect.
      type: object
      properties:
        id: { type: string, description: "Required, unless the path gives it." }
        when:
          description: All the conditions given must hold. Of a list, one element is enough.
          type: object
          properties:
            queries: { type: array, maxItems: 200, items: { type: string } }
            match: { type: string, enum: [exact, contains], default: exact }
            collections: { $ref: "#/components/schemas/Texts" }
            context: { $ref: "#/components/schemas/Values" }
            cart: { $ref: "#/components/schemas/Texts" }
            min_cart_value: { type: number }
            widget: { type: string }
            starts_at: { $ref: "#/components/schemas/Time" }
            ends_at: { $ref: "#/components/schemas/Time" }
        pin:
          description: The ids of products that join the results and lead them.
          type: array
          maxItems: 250
          items: { type: string }
        boost:
          type: array
          maxItems: 100
          items:
            type: object
            required: [filter]
            properties:
              filter: { $ref: "#/components/schemas/Filter" }
              weight:
                description: 1 doubles the score, and -1 halves it.
                type: number
                minimum: -1000
                maximum: 1000
                default: 1
        bury: { $ref: "#/components/schemas/Filter" }
        hide: { $ref: "#/components/schemas/Filter" }
        redirect: { type: string, description: "A URL, or a path from the root. It needs `when.queries`." }
    Collection:
      type: object
      required: [filter]
      properties:
        handle: { type: string, description: "Required, unless the path gives it. `all` is built in." }
        title: { type: string }
        filter: { $ref: "#/components/schemas/Filter" }
        default_sort: { type: string }
    Block:
      description: A list of recommendations.
      type: object
      required: [strategy]
      properties:
        id:
          description: A ULID. Required, unless the path gives it.
          type: string
          pattern: "^[0-7][0-9A-HJKMNP-TV-Z]{25}$"
        title: { type: string }
        strategy: { type: string, enum: [similar, popular, bought_together, newest] }
        anchor: { type: string, enum: [product, collection, cart, none] }
        filter: { $ref: "#/components/schemas/Filter" }
    RuleList:
      type: object
      required: [rules]
      properties:
        rules: { type: array, maxItems: 2000, items: { $ref: "#/components/schemas/Rule" } }
    CollectionList:
      type: object
      required: [collections]
      properties:
        collections: { type: array, maxItems: 2000, items: { $ref: "#/components/schemas/Collection" } }
    BlockList:
      type: object
      required: [blocks]
      properties:
        blocks: { type: array, maxItems: 200, items: { $ref: "#/components/schemas/Block" } }
    SynonymList:
      type: object
      required: [synonyms]
      properties:
        synonyms: { type: array, maxItems: 10000, items: { $ref: "#/components/schemas/Synonym" } }
    FacetList:
      type: object
      required: [facets]
      properties:
        facets: { type: array, maxItems: 200, items: { $ref: "#/components/schemas/Facet" } }
    FrosmoSettings:
      type: object
      properties:
        default_sort: { type: string, description: Written like the `sortBy` parameter. }
    BloomreachSettings:
      type: object
      properties:
        auth_key: { type: string, description: A request that sends another key is refused. }
        facet_version: { type: string, const: "3.0", description: Makes unified facets the default. }
        widgets:
          type: array
          maxItems: 200
          items:
            type: object
            required: [id]
            properties:
              id: { type: string }
              name: { type: string }
              description: { type: string }
              algorithm:
                type: string
                enum: [search, popular, newest, personal, recently_viewed, similar, bought_together]
    GovukSettings:
      type: object
      properties:
        default_site: { type: boolean, description: Whether it answers requests that choose no other site. }
    ElevateSettings:
      type: object
      properties:
        private_key: { type: string, description: The export's Api-Key. Without one the export is closed. }
        newness_days: { type: integer, minimum: 1, default: 30 }
        pages: { type: array, maxItems: 2000, items: { $ref: "#/components/schemas/ElevatePage" } }
    ElevatePage:
      type: object
      required: [id]
      properties:
        id: { type: string }
        product_rules: { type: string, description: The first rule lists the handpicked products. }
        primary_list: { type: boolean, default: true }
        newness_days: { type: integer, minimum: 1 }
        recommendation_lists:
          type: array
          maxItems: 20
          items: { $ref: "#/components/schemas/ElevateRecommendation" }
        custom_data: { type: object, additionalProperties: { type: string } }
        seo:
          type: object
          properties:
            page_title: { type: string }
            page_heading: { type: string }
            preamble: { type: string }
            meta_description: { type: string }
            canonical_path: { type: string }
    ElevateRecommendation:
      type: object
      required: [id]
      properties:
        id: { type: string }
        algorithm:
          type: string
          enum: [top_products, newest_products, personal, alternatives, upsell, style_with, cart,
            add_to_cart_recs, favorites, recently_viewed, more_from_series]
        limit: { type: integer, minimum: 0, maximum: 100 }
        product_rules: { type: string }
        label: { type: string }
        show_more_link: { type: string }
        visualization: { type: string, enum: [carousel, grid] }
    Fields:
      type: object
      required: [fields, categories, price_lists]
      properties:
        fields:
          type: array
          items:
            type: object
            required: [name, label, type, list]
            properties:
              name: { type: string }
              label: { type: string }
              type: { $ref: "#/components/schemas/FieldType" }
              list: { type: boolean }
        categories:
          type: array
          items:
            type: object
            required: [id, name, full_name]
            properties:
              id: { type: string }
              name: { type: string }
              full_name: { type: string }
        price_lists: { $ref: "#/components/schemas/Texts" }
    Product:
      description: >-
        The native record. A request may also give a variant's keys at the top, for a product with
        one variant or as its variants' defaults, and may use the other spellings that a feed may.
        Any other key is kept as an attribute.
      type: object
      required: [title]
      properties:
        id: { type: string, maxLength: 512, description: "Required, unless the path gives it." }
        title: { type: string }
        description: { type: string, description: It may be HTML. }
        brand: { type: string }
        product_type: { type: string }
        handle: { type: string }
        url: { type: string }
        content_type: { type: string, description: "Makes it a document, such as an article." }
        hidden: { type: boolean, default: false, description: Stored and never shown. }
        categories:
          type: array
          items:
            oneOf:
              - { type: string, examples: [Men > Shoes] }
              - type: object
                required: [path]
                properties:
                  id: { type: string }
                  path: { type: [array, string], items: { type: string } }
        tags: { $ref: "#/components/schemas/Texts" }
        image_url: { type: string }
        images:
          type: array
          items:
            oneOf:
              - type: string
              - type: object
                required: [url]
                properties:
                  url: { type: string }
                  alt: { type: string }
                  width: { type: integer }
                  height: { type: integer }
                  variant_ids: { $ref: "#/components/schemas/Texts" }
        attributes: { $ref: "#/components/schemas/Values" }
        private_attributes: { $ref: "#/components/schemas/Values" }
        variants: { type: array, maxItems: 2048, items: { $ref: "#/components/schemas/Variant" } }
        markets:
          description: Where it is sold. Without any, it is sold everywhere.
          $ref: "#/components/schemas/Texts"
        views:
          description: What it shows in each view of the catalogue.
          type: object
          additionalProperties:
            type: object
            properties:
              title: { type: string }
              url: { type: string }
              image_url: { type: string }
        created_at: { $ref: "#/components/schemas/Time" }
        updated_at: { $ref: "#/components/schemas/Time" }
        published_at: { $ref: "#/components/schemas/Time" }
        image_vector: { type: array, maxItems: 4096, items: { type: number } }
    Variant:
      type: object
      properties:
        id: { type: string, description: "The default is the SKU, else the product's id and a number." }
        title: { type: string }
        image_url: { type: string }
        sku: { type: string }
        barcode: { type: string }
        price: { type: number }
        compare_at_price: { type: number }
        stock: { type: integer, description: Absent means in stock. }
        store_stock: { type: object, additionalProperties: { type: integer } }
        price_lists:
          type: object
          additionalProperties:
            type: object
            required: [price]
            properties:
              price: { type: number }
              compare_at_price: { type: number }
        options: { type: object, additionalProperties: { type: string } }
        attributes: { $ref: "#/components/schemas/Values" }
    ProductPatch:
      description: >-
        A JSON merge patch of a Product, in which `variants` entries merge by `id`. An entry with
        `"delete": true` removes its variant, and a `price` or `stock` at the top goes to every
        variant.
      type: object
      additionalProperties: true
    OfferChanges:
      type: object
      required: [offers]
      properties:
        offers:
          type: array
          maxItems: 10000
          items:
            description: >-
              Names a variant by `variant_id` or `sku`, narrowed by `product_id`, which alone means
              all the product's variants. The other fields are a merge patch.
            type: object
            properties:
              product_id: { type: string }
              variant_id: { type: string }
              sku: { type: string }
              price: { type: [number, "null"] }
              compare_at_price: { type: [number, "null"] }
              stock: { type: [integer, "null"] }
              store_stock:
                type: [object, "null"]
                additionalProperties: { type: [integer, "null"] }
              price_lists:
                type: [object, "null"]
                additionalProperties:
                  type: [object, "null"]
                  properties:
                    price: { type: number }
                    compare_at_price: { type: [number, "null"] }
    OfferOutcome:
      type: object
      required: [updated, unchanged, rejected]
      properties:
        updated: { type: integer }
        unchanged: { type: integer }
        rejected:
          type: array
          items:
            type: object
            required: [index, reason]
            properties:
              index: { type: integer, description: "The entry's place in the list, from 0." }
              reason: { type: string }
    ExportHeader:
      type: object
      required: [headstart_export, products, settings]
      properties:
        headstart_export: { type: integer, const: 1 }
        products: { type: integer, description: How many lines follow. }
        settings: { $ref: "#/components/schemas/SiteSettings" }
    ImportList:
      type: object
      required: [imports]
      properties:
        imports: { type: array, items: { $ref: "#/components/schemas/ImportReport" } }
    ImportReport:
      description: What an import has done so far, or in a dry run would do.
      type: object
      required: [id, site, mode, dry_run, status, progress, started_at, accepted, hidden, embedded,
        published, unchanged, removed, rejected_count, rejected, warnings]
      properties:
        id: { type: string }
        site: { $ref: "#/components/schemas/SiteId" }
        mode: { type: string, enum: [upsert, replace] }
        dry_run: { type: boolean }
        status: { type: string, enum: [queued, reading, writing, done, failed] }
        error: { type: string, description: Why it failed. }
        progress: { type: number, minimum: 0, maximum: 1 }
        started_at: { $ref: "#/components/schemas/Time" }
        finished_at: { $ref: "#/components/schemas/Time" }
        format: { type: string, examples: [json_lines, shopify_csv] }
        encoding: { type: string, examples: [UTF-8] }
        accepted: { type: integer, description: "The file's usable products. After a failure, those stored." }
        hidden: { type: integer, description: The drafts among them. }
        embedded: { type: integer, description: Products whose text had to be embedded. }
        published: { type: integer, description: Products that differed from the stored ones. }
        unchanged: { type: integer }
        removed: { type: integer }
        rejected_count: { type: integer }
        rejected:
          description: The first of the rows that could not be used.
          type: array
          maxItems: 1000
          items:
            type: object
            required: [line, reason]
            properties:
              line: { type: integer }
              reason: { type: string }
              id: { type: string, description: The product that the row names. }
        warnings: { $ref: "#/components/schemas/Texts" }
        pictures: { $ref: "#/components/schemas/PictureReport" }
    PictureReport:
      description: A picture that two products share counts for both.
      type: object
      required: [ready, waiting, failed, unusable, problems]
      properties:
        ready: { type: integer, description: Pictures that have their vectors. }
        waiting: { type: integer, description: Those yet to be tried. }
        failed: { type: integer, description: "Dead links and bad files, which will be tried again." }
        unusable: { type: integer, description: Those without a full http or https address. }
        problems:
          description: The first of the failed pictures, and then of the unusable ones.
          type: array
          maxItems: 100
          items:
            type: object
            required: [id, url, reason]
            properties:
              id: { type: string, description: The product. }
              url: { type: string }
              reason: { type: string }
    Report:
      description: Rates are shares of searches, from 0 to 1.
      type: object
      required: [from, to, searches, no_results, clicked, prepared_hits, no_results_rate,
        click_through_rate, prepared_hit_rate, added_to_cart, days, top_queries, no_result_queries,
        positive_ratings, negative_ratings, feedback]
      properties:
        from: { type: string, format: date }
        to: { type: string, format: date }
        searches: { type: integer }
        no_results: { type: integer }
        clicked: { type: integer }
        prepared_hits: { type: integer }
        no_results_rate: { type: number }
        click_through_rate: { type: number }
        prepared_hit_rate: { type: number }
        added_to_cart: { type: integer }
        days:
          description: Every day of the period, oldest first.
          type: array
          items:
            type: object
            required: [date, searches, no_results, clicked, prepared_hits]
            properties:
              date: { type: string, format: date }
              searches: { type: integer }
              no_results: { type: integer }
              clicked: { type: integer }
              prepared_hits: { type: integer }
        top_queries: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/QueryCounts" } }
        no_result_queries: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/QueryCounts" } }
        positive_ratings: { type: integer }
        negative_ratings: { type: integer }
        feedback:
          description: The latest comments first.
          type: array
          maxItems: 100
          items:
            type: object
            required: [at, text]
            properties:
              at: { $ref: "#/components/schemas/Time" }
              query: { type: string }
              product_id: { type: string }
              rating: { type: string }
              text: { type: string }
    QueryCounts:
      type: object
      required: [query, searches, no_results, clicked, click_through_rate]
      properties:
        query: { type: string }
        searches: { type: integer }
        no_results: { type: integer }
        clicked: { type: integer }
        click_through_rate: { type: number }
