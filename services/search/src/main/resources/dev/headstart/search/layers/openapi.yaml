openapi: 3.1.0
info:
  title: Headstart storefront API
  version: "1"
  description: >-
    Product search for headless storefronts. In request bodies, null means absent, unknown fields
    are passed over, and an empty body is an empty object. A body holds at most 1 MiB.
servers:
  - url: /api/storefront/v1
  - url: /storefront/v1
security:
  - token: []
paths:
  /search/{query}/prepare:
    post:
      operationId: prepare
      summary: Start a search early
      parameters:
        - $ref: "#/components/parameters/Query"
      requestBody: { $ref: "#/components/requestBodies/Listing" }
      responses:
        "202":
          description: The id speeds up execute for five minutes, and never changes its results.
          content:
            application/json:
              schema:
                type: object
                required: [search_id]
                properties:
                  search_id: { $ref: "#/components/schemas/Ulid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
  /search/{query}/execute:
    post:
      operationId: execute
      summary: Search products
      parameters:
        - $ref: "#/components/parameters/Query"
      requestBody: { $ref: "#/components/requestBodies/Listing" }
      responses:
        "200": { $ref: "#/components/responses/Listing" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
  /search/content/{query}/execute:
    post:
      operationId: searchContent
      summary: Search articles and pages
      parameters:
        - $ref: "#/components/parameters/Query"
      requestBody: { $ref: "#/components/requestBodies/Listing" }
      responses:
        "200":
          description: One page of documents.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ContentListing" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
  /search/complete:
    get:
      operationId: complete
      summary: Suggest queries
      parameters:
        - name: query
          in: query
          description: Under two characters, the answer is the popular queries.
          schema: { type: string, maxLength: 255 }
        - name: products
          in: query
          description: How many products of the likeliest query to return, as `results`.
          schema: { type: integer, minimum: 0, maximum: 20, default: 0 }
        - name: categories
          in: query
          description: How many categories of the likeliest query to return.
          schema: { type: integer, minimum: 0, maximum: 20, default: 0 }
        - name: attributes
          in: query
          description: The fields of those products, parted by commas. All of them by default.
          schema: { type: string }
      responses:
        "200":
          description: Queries that have results.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Completions" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
  /search/product/{id}:
    post:
      operationId: similar
      summary: List the products like one product
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody: { $ref: "#/components/requestBodies/Listing" }
      responses:
        "200": { $ref: "#/components/responses/Listing" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
  /search/image:
    post:
      operationId: searchByImage
      summary: List the products that look like a photo
      description: The body needs either image_id or image_data.
      requestBody: { $ref: "#/components/requestBodies/Listing" }
      responses:
        "200": { $ref: "#/components/responses/Listing" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "422": { $ref: "#/components/responses/Invalid" }
        "501": { $ref: "#/components/responses/NoImageModel" }
        default: { $ref: "#/components/responses/Refused" }
  /search/feedback:
    post:
      operationId: feedback
      summary: Rate a search
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FeedbackBody" }
      responses:
        "200":
          description: The feedback was taken. It counts only if its search was executed.
          content:
            application/json:
              schema:
                type: object
                required: [id, search_id, recorded]
                properties:
                  id: { $ref: "#/components/schemas/Ulid" }
                  search_id: { $ref: "#/components/schemas/Ulid" }
                  recorded: { type: boolean }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
  /images/upload:
    post:
      operationId: uploadImage
      summary: Upload a photo to search by
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              description: A crop has all four numbers, in pixels of the upright photo.
              type: object
              required: [image]
              properties:
                image: { type: string, format: binary, description: "JPEG, PNG, WebP or GIF." }
                crop_x: { type: number }
                crop_y: { type: number }
                crop_width: { type: number, minimum: 1 }
                crop_height: { type: number, minimum: 1 }
      responses:
        "200":
          description: The id is good for an hour. A worker starts on the photo now.
          content:
            application/json:
              schema:
                type: object
                required: [status, imageId]
                properties:
                  status: { type: string, enum: [success] }
                  imageId: { type: string, format: uuid }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "422": { $ref: "#/components/responses/Invalid" }
        "501": { $ref: "#/components/responses/NoImageModel" }
        default: { $ref: "#/components/responses/Refused" }
  /browse/{handle}:
    post:
      operationId: browse
      summary: List a collection's products
      parameters:
        - $ref: "#/components/parameters/Handle"
      requestBody: { $ref: "#/components/requestBodies/Listing" }
      responses:
        "200": { $ref: "#/components/responses/Listing" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
  /blocks/{id}/products:
    post:
      operationId: block
      summary: List a block's recommendations
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody: { $ref: "#/components/requestBodies/Listing" }
      responses:
        "200": { $ref: "#/components/responses/Listing" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
  /sort-orders:
    get:
      operationId: sortOrders
      summary: List the site's sort orders
      responses:
        "200":
          description: The built-in orders and the site's own.
          content:
            application/json:
              schema:
                type: object
                required: [sortOrders]
                properties:
                  sortOrders:
                    type: array
                    items:
                      type: object
                      required: [code, nickname]
                      properties:
                        code: { type: string }
                        nickname: { type: string }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        default: { $ref: "#/components/responses/Refused" }
  /beacon:
    post:
      operationId: beacon
      summary: Report what shoppers did
      servers:
        - url: /
        - url: /api/storefront/v1
      security:
        - token: []
        - tokenInQuery: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [events]
              properties:
                events:
                  type: array
                  minItems: 1
                  maxItems: 100
                  items: { $ref: "#/components/schemas/BeaconEvent" }
      responses:
        "201":
          description: The valid events were taken.
          headers:
            X-Headstart-Dropped:
              description: How many events were invalid or named an unknown product.
              schema: { type: integer }
          content:
            application/json:
              schema: { type: "null" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "422":
          description: The batch is missing, empty or too long.
          content:
            application/json:
              schema:
                type: object
                required: [errors]
                properties:
                  errors: { type: array, items: { type: string } }
        default: { $ref: "#/components/responses/Refused" }
  /{handle}/facets:
    post:
      operationId: facets
      summary: Count a collection's facets
      parameters:
        - $ref: "#/components/parameters/Handle"
      requestBody: { $ref: "#/components/requestBodies/Listing" }
      responses:
        "200":
          description: The counts, without products.
          content:
            application/json:
              schema:
                type: object
                properties:
                  facets: { $ref: "#/components/schemas/Facets" }
                  facetOrder: { $ref: "#/components/schemas/FacetOrder" }
                  facetRanges: { $ref: "#/components/schemas/FacetRanges" }
                  facetBuckets: { $ref: "#/components/schemas/FacetBuckets" }
                  _meta: { $ref: "#/components/schemas/Meta" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Refused" }
components:
  securitySchemes:
    token: { type: apiKey, in: header, name: X-Storefront-Access-Token }
    tokenInQuery: { type: apiKey, in: query, name: token }
  parameters:
    Query:
      name: query
      in: path
      required: true
      description: Encoded as by encodeURIComponent.
      schema: { type: string, minLength: 1, maxLength: 512 }
    Handle:
      name: handle
      in: path
      required: true
      description: A saved collection's handle, a category's id, or all.
      schema: { type: string }
    Id: { name: id, in: path, required: true, schema: { type: string } }
  requestBodies:
    Listing:
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ListingBody" }
  responses:
    Listing:
      description: One page of products, with the counts of all.
      headers:
        x-request-id:
          description: Equal to attributionToken.
          schema: { $ref: "#/components/schemas/Ulid" }
        X-Headstart-Prepared:
          schema: { type: string, enum: [hit, miss] }
        Server-Timing:
          description: Milliseconds of lookup, queue, prepare and search, and those saved by a hit.
          schema: { type: string }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Listing" }
    Unauthenticated:
      description: The token is missing or unknown.
      content:
        application/json:
          schema:
            type: object
            required: [error, message]
            properties:
              error: { type: string }
              message: { type: string }
    Invalid:
      description: What is wrong, by the path of each field.
      content:
        application/json:
          schema:
            type: object
            required: [message, errors]
            properties:
              message: { type: string }
              errors:
                type: object
                additionalProperties: { type: array, items: { type: string } }
    NotFound:
      description: There is no such collection, product or block.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Message" }
    NoImageModel:
      description: The site has no image model.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Message" }
    Refused:
      description: Any other failure. A 429 or 503 comes with Retry-After.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Message" }
  schemas:
    Ulid: { type: string, minLength: 26, maxLength: 26 }
    Id:
      description: A number when it is made of digits that JavaScript can hold exactly.
      type: [integer, string]
    Strings: { type: array, items: { type: string } }
    Message:
      type: object
      required: [message]
      properties:
        message: { type: string }
    ListingBody:
      type: object
      properties:
        attributes:
          description: Paths such as title, variants[].price or images[:2].src. Empty means all.
          type: array
          maxItems: 200
          items: { type: string }
        filter_group: { $ref: "#/components/schemas/FilterGroup" }
        pagination:
          type: object
          properties:
            page: { type: integer, minimum: 1, default: 1 }
            limit: { type: integer, minimum: 1, maximum: 250, default: 24 }
        facets:
          description: Properties, or wildcards such as options.*. Empty means the site's facets.
          type: array
          maxItems: 100
          items: { type: string }
        retrieveFacetCount: { type: boolean }
        includeFacetRanges: { type: boolean }
        identity: { $ref: "#/components/schemas/Identity" }
        context: { $ref: "#/components/schemas/Context" }
        tuning:
          type: object
          properties:
            textualWeight: { type: number, minimum: 0, default: 1 }
            visualWeight: { type: number, minimum: 0, default: 0 }
            multipleFactor: { type: number, minimum: 0, default: 1 }
            minimumMatch: { type: number, minimum: 0, default: 0 }
        sort_order_code: { type: string }
        defaultSelectedOptions:
          type: array
          maxItems: 50
          items:
            type: object
            required: [optionCode, value]
            properties:
              optionCode: { type: string }
              value: { type: string }
        forceHideOutOfStock: { type: boolean }
        search_id: { $ref: "#/components/schemas/Ulid", description: For execute. }
        image_id: { type: string, format: uuid, description: For image search. }
        image_data:
          description: For image search. A file in base64, which may have a data URL's prefix.
          type: string
        dynamicLinking:
          description: For browse.
          type: object
          properties:
            products:
              description: Ids, handles, or objects with productId and position.
              type: array
              maxItems: 250
              items: { type: [integer, string, object] }
        anchor_id: { $ref: "#/components/schemas/Id", description: For blocks. }
        anchor_handle: { type: string, deprecated: true }
        excludeProductIds:
          description: For blocks.
          type: array
          maxItems: 1000
          items: { $ref: "#/components/schemas/Id" }
        content_type: { type: string, enum: [article, page], description: For content search. }
        asTyped: { type: boolean, description: Do not correct spelling. }
        explain: { type: boolean }
        multiSelect: { type: boolean, description: Count each facet without its own filter. }
        facetBuckets:
          description: Ascending bucket edges, by property.
          type: object
          additionalProperties: { type: array, maxItems: 100, items: { type: number } }
        facetSearch:
          description: By property, typed text that narrows its values. Needs retrieveFacetCount.
          type: object
          maxProperties: 100
          additionalProperties: { type: string, maxLength: 100 }
        priceList: { type: string }
        stores: { type: array, maxItems: 100, items: { type: string } }
        online: { type: boolean, default: true }
        location:
          type: object
          required: [lat, lon]
          properties:
            lat: { type: number, minimum: -90, maximum: 90 }
            lon: { type: number, minimum: -180, maximum: 180 }
        market: { type: string }
        widget: { type: string }
    FilterGroup:
      description: At most 5 levels, 200 conditions and 5000 values.
      type: object
      properties:
        conditional: { type: string, enum: [AND, OR], default: AND }
        expressions:
          type: array
          items:
            anyOf:
              - $ref: "#/components/schemas/Condition"
              - $ref: "#/components/schemas/FilterGroup"
    Condition:
      type: object
      required: [property, operator]
      properties:
        property: { type: string }
        operator:
          type: string
          enum:
            - eq
            - neq
            - in
            - notIn
            - gt
            - gte
            - lt
            - lte
            - between
            - notBetween
            - contains
            - doesNotContain
            - beginsWith
            - doesNotBeginWith
            - endsWith
            - doesNotEndWith
            - "null"
            - notNull
        values: { type: array, items: { type: [string, number, boolean] } }
    Identity:
      type: object
      properties:
        sessionId: { type: string, maxLength: 255 }
        customerId: { type: string, maxLength: 255 }
        deviceId: { type: string, maxLength: 255 }
        companyLocationId: { type: string, maxLength: 255 }
    Context:
      type: object
      properties:
        path: { type: string }
        referrer_path: { type: string }
        marketing_source: { type: string }
        marketing_medium: { type: string }
        marketing_campaign: { type: string }
        marketing_term: { type: string }
        marketing_content: { type: string }
        geo_city: { type: string }
        geo_state: { type: string }
        geo_country: { type: string }
        cart_empty: { type: boolean }
        signed_in: { type: boolean }
        cart_value: { type: number }
        num_cart_items: { type: number }
        num_orders: { type: number }
        geo:
          type: object
          properties:
            country: { type: string }
            province: { type: string }
            city: { type: string }
        marketing:
          type: object
          properties:
            source: { type: string }
            medium: { type: string }
            campaign: { type: string }
            term: { type: string }
            content: { type: string }
        customer:
          type: object
          properties:
            signedIn: { type: boolean }
            numberOfOrders: { type: number }
        productsInCart:
          type: array
          maxItems: 500
          items: { $ref: "#/components/schemas/CartLine" }
        productsPurchased: { type: array, items: { $ref: "#/components/schemas/CartLine" } }
        priorSearches: { type: array }
        shoppingChannel: { type: string }
        market: { type: string }
        custom: { type: object, maxProperties: 100, additionalProperties: true }
    CartLine:
      type: object
      properties:
        productId: { $ref: "#/components/schemas/Id" }
        variantId: { $ref: "#/components/schemas/Id" }
        title: { type: string }
        price: { type: number }
        type: { type: string }
    FeedbackBody:
      type: object
      required: [search_id]
      properties:
        search_id: { $ref: "#/components/schemas/Ulid" }
        rating: { type: string, enum: [positive, negative] }
        text_feedback: { type: string, maxLength: 2000 }
        identity: { $ref: "#/components/schemas/Identity" }
        product_feedback:
          type: array
          maxItems: 250
          items:
            type: object
            required: [product_id]
            properties:
              product_id: { $ref: "#/components/schemas/Id" }
              rating: { type: string, enum: [positive, negative] }
              feedback: { type: string, maxLength: 500 }
    BeaconEvent:
      type: object
      required: [event_type, timestamp, session_id]
      properties:
        event_id: { type: string, description: A ULID or UUID. }
        event_type:
          type: string
          enum:
            - product_click
            - product_impression
            - product_hover
            - product_touch
            - product_view
            - add_to_cart
            - collection_view
            - search
            - autocomplete
            - block_view
        timestamp: { type: [string, number], description: ISO 8601 or Unix time. }
        session_id: { type: string, maxLength: 255 }
        device_id: { type: string, maxLength: 255 }
        product_id: { $ref: "#/components/schemas/Id" }
        position: { type: integer, minimum: 1 }
        collection_handle: { type: string }
        attribution_token: { type: string, maxLength: 255 }
        query: { type: string, maxLength: 512 }
    Listing:
      type: object
      required: [results, totalResults, page, totalPages, resultsPerPage, attributionToken]
      properties:
        results: { type: array, items: { $ref: "#/components/schemas/Product" } }
        totalResults: { type: integer }
        page: { type: integer }
        totalPages: { type: integer }
        resultsPerPage: { type: integer }
        facets: { $ref: "#/components/schemas/Facets" }
        facetOrder: { $ref: "#/components/schemas/FacetOrder" }
        facetRanges: { $ref: "#/components/schemas/FacetRanges" }
        facetBuckets: { $ref: "#/components/schemas/FacetBuckets" }
        attributionToken: { $ref: "#/components/schemas/Ulid" }
        _meta: { $ref: "#/components/schemas/Meta" }
        block:
          type: object
          required: [id, title, anchor_type, strategy_type, strategy_key]
          properties:
            id: { $ref: "#/components/schemas/Ulid" }
            title: { type: string }
            anchor_type: { type: string, enum: [product, collection, cart, none] }
            strategy_type: { type: string, enum: [similar, popular, bought_together, newest] }
            strategy_key: { type: string }
    Facets:
      description: Counts of products, by property and value.
      type: object
      additionalProperties: { type: object, additionalProperties: { type: integer } }
    FacetOrder:
      description: By property, the values of each facet that goes from small to large.
      type: object
      additionalProperties: { $ref: "#/components/schemas/Strings" }
    FacetRanges:
      type: object
      additionalProperties:
        type: object
        required: [min, max]
        properties:
          min: { type: number }
          max: { type: number }
    FacetBuckets:
      type: object
      additionalProperties:
        type: array
        items:
          type: object
          required: [count]
          properties:
            from: { type: number, description: Included. }
            to: { type: number, description: Not included. }
            count: { type: integer }
    Meta:
      type: object
      properties:
        correctedQuery: { type: string }
        conditions: { $ref: "#/components/schemas/QueryConditions" }
        redirect:
          type: object
          required: [url]
          properties:
            url: { type: string }
        currency: { type: string }
        imageSearch: { type: boolean, description: Present when the site can be searched by photo. }
        facetLabels: { type: object, additionalProperties: { type: string } }
        explain:
          type: object
          required: [rules]
          properties:
            query:
              description: How it was read.
              type: object
              additionalProperties: true
              properties:
                kind:
                  description: The word that names the kind of thing wanted, if the site has that kind.
                  type: string
                conditions: { $ref: "#/components/schemas/QueryConditions" }
            rules: { $ref: "#/components/schemas/Strings" }
    QueryConditions:
      description: The conditions that were read into the query, in its order. Absent without any.
      type: array
      items:
        type: object
        required: [type, text, without]
        properties:
          type: { type: string, description: "Such as `colour`, `size` or `price`. More may be added." }
          text: { type: string, description: The words that said it. }
          without:
            description: The query to search for in order to drop it. Empty if nothing else is left.
            type: string
    Score:
      type: object
      required: [score, parts]
      properties:
        score: { type: number }
        parts:
          type: array
          items:
            type: object
            required: [name, value, factor]
            properties:
              name: { type: string }
              value: { type: number }
              factor: { type: boolean, description: Whether it multiplies the sum of the rest. }
    Product:
      type: object
      required: [id]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        title: { type: string }
        handle: { type: string }
        url: { type: [string, "null"] }
        body_html: { type: string, description: The merchant's markup. It is not sanitised. }
        vendor: { type: string }
        product_type: { type: string }
        tags: { $ref: "#/components/schemas/Strings" }
        category:
          type: [object, "null"]
          properties:
            id: { type: string }
            name: { type: string }
            full_name: { type: string }
            is_leaf: { type: boolean }
            is_root: { type: boolean }
        available: { type: boolean }
        created_at: { type: [string, "null"], format: date-time }
        updated_at: { type: [string, "null"], format: date-time }
        published_at: { type: [string, "null"], format: date-time }
        price_range:
          type: object
          properties:
            from: { type: number }
            to: { type: number }
        images:
          type: array
          items:
            type: object
            properties:
              src: { type: string }
              alt: { type: string }
              width: { type: [integer, "null"] }
              height: { type: [integer, "null"] }
              variant_ids: { type: array, items: { $ref: "#/components/schemas/Id" } }
        featured_media: { $ref: "#/components/schemas/Media" }
        options: { type: object, additionalProperties: { $ref: "#/components/schemas/Strings" } }
        original_options:
          type: object
          additionalProperties: { $ref: "#/components/schemas/Strings" }
        options_v2:
          type: array
          items:
            type: object
            properties:
              code: { type: string }
              name: { type: string }
              values:
                type: array
                items:
                  type: object
                  properties:
                    value: { type: string }
        metafields:
          type: object
          properties:
            custom: { type: object, additionalProperties: true }
        named_tags: { type: object, additionalProperties: true }
        calculated: { type: object, additionalProperties: true }
        is_gift_card: { type: boolean }
        has_variants_that_require_components: { type: boolean }
        combined_listing_parent_product_id: { description: The attribute of this name. }
        combined_listing_role: { description: The attribute of this name. }
        matched_variant_id: { $ref: "#/components/schemas/Id" }
        first_or_matched_variant: { $ref: "#/components/schemas/Variant" }
        variants: { type: array, items: { $ref: "#/components/schemas/Variant" } }
        nearest_store:
          type: object
          properties:
            id: { type: string }
            name: { type: [string, "null"] }
            kilometres: { type: number }
        _explain: { $ref: "#/components/schemas/Score" }
    Variant:
      type: object
      properties:
        id: { $ref: "#/components/schemas/Id" }
        title: { type: string }
        sku: { type: [string, "null"] }
        barcode: { type: [string, "null"] }
        position: { type: integer }
        price: { type: string }
        compare_at_price: { type: [string, "null"] }
        available: { type: boolean }
        selected_options:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              value: { type: string }
        featured_media: { $ref: "#/components/schemas/Media" }
        metafields:
          type: array
          items:
            type: object
            properties:
              namespace: { type: string }
              key: { type: string }
              value: { description: Any JSON value. }
        has_selling_plan: { type: boolean }
        requires_selling_plan: { type: boolean }
        inventory_quantity: { type: [integer, "null"] }
        inventory_policy: { type: string, enum: [DENY, CONTINUE] }
        inventory_levels: { type: object, additionalProperties: { type: integer } }
    Media:
      type: [object, "null"]
      properties:
        mediaContentType: { type: string }
        src: { type: string }
        alt: { type: string }
        width: { type: [integer, "null"] }
        height: { type: [integer, "null"] }
    ContentListing:
      type: object
      required: [query, contentType, results, totalResults, page, totalPages, resultsPerPage]
      properties:
        query: { type: string }
        contentType: { type: [string, "null"] }
        totalResults: { type: integer }
        page: { type: integer }
        totalPages: { type: integer }
        resultsPerPage: { type: integer }
        _meta: { $ref: "#/components/schemas/Meta" }
        results:
          type: array
          items:
            type: object
            properties:
              __typename: { type: string, enum: [Article, Page] }
              content_type: { type: string }
              content_id: { $ref: "#/components/schemas/Id" }
              title: { type: string }
              handle: { type: string }
              url: { type: [string, "null"] }
              summary_text: { type: string }
              author: { type: [string, "null"] }
              tags: { $ref: "#/components/schemas/Strings" }
              image:
                type: [object, "null"]
                properties:
                  url: { type: string }
                  width: { type: [integer, "null"] }
                  height: { type: [integer, "null"] }
                  altText: { type: [string, "null"] }
              published_at: { type: [string, "null"], format: date-time }
              _explain: { $ref: "#/components/schemas/Score" }
    Completions:
      type: object
      required: [matchedQueries, originalQuery, normalizedQuery]
      properties:
        matchedQueries:
          type: array
          maxItems: 10
          items:
            type: object
            required: [query_text, num_searches]
            properties:
              query_text: { type: string }
              num_searches: { type: integer }
        originalQuery: { type: [string, "null"] }
        normalizedQuery: { type: [string, "null"] }
        resultsQuery:
          description: The query that the products and categories are for. Sent with either.
          type: [string, "null"]
        totalResults: { type: integer }
        results: { type: array, items: { $ref: "#/components/schemas/Product" } }
        currency: { type: [string, "null"] }
        categories:
          type: array
          items:
            type: object
            required: [id, name, full_name, count]
            properties:
              id: { type: string }
              name: { type: string }
              full_name: { type: string }
              count: { type: integer }
