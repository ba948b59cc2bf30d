# Prometheus alert rules. For the Prometheus Operator, this is the spec of a PrometheusRule.
groups:
  - name: headstart
    rules:
      - alert: HeadstartErrors
        expr: |
          sum by (namespace, api) (rate(headstart_http_requests_total{status="500"}[5m]))
            / sum by (namespace, api) (rate(headstart_http_requests_total[5m])) > 0.01
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Over 1% of calls to the {{ $labels.api }} API fail.
          description: The log of the service has each failure with its stack trace.
      - alert: HeadstartRefusing
        expr: |
          sum by (namespace, api) (rate(headstart_http_requests_total{status="503"}[5m]))
            / sum by (namespace, api) (rate(headstart_http_requests_total[5m])) > 0.01
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Over 1% of calls to the {{ $labels.api }} API get 503.
          description: For a storefront API, add search replicas. For the admin API, look at Kafka.
      - alert: HeadstartSearchSlow
        expr: |
          histogram_quantile(0.99, sum by (namespace, stage, le) (rate(headstart_search_stage_seconds_bucket{stage=~"queue|engine"}[5m]))) > 0.25
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: One search in a hundred spends over 250 ms in the {{ $labels.stage }} stage.
          description: Add search replicas, or give them more processors.
      - alert: HeadstartFewPreparedHits
        expr: |
          sum by (namespace) (rate(headstart_prepared_lookups_total{result="hit"}[10m]))
            / (sum by (namespace) (rate(headstart_prepared_lookups_total{result!="no_id"}[10m])) > 0.1) < 0.5
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Under half of the searches that bring a search id find it prepared.
          description: Results are unaffected. The dashboard shows the misses by cause.
      - alert: HeadstartPrepareQueueOld
        expr: |
          histogram_quantile(0.99, sum by (namespace, le) (rate(headstart_worker_delay_seconds_bucket[5m]))) > 2.5
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Prepared queries reach Redis too late to help.
          description: Add workers, up to the number of partitions, and check that the clocks agree.
      - alert: HeadstartRedisAway
        expr: max_over_time(headstart_redis_up[2m]) == 0
        for: 3m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} cannot reach Redis."
          description: Searches work, and prepare their own queries. The log gives the reason.
      - alert: HeadstartCannotPublish
        expr: |
          sum by (namespace) (rate(headstart_prepare_lost_total[5m])) > 0
            or sum by (namespace) (rate(headstart_events_lost_total[5m])) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Prepare jobs or shopper events do not reach Kafka.
          description: Searches work. Events of this period will be missing from reports.
      - alert: HeadstartWritesFailing
        expr: increase(headstart_catalog_write_failures_total[5m]) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Kafka does not take catalogue writes, so prices and stock grow stale.
          description: Check the brokers, and that only one catalog service runs.
      - alert: HeadstartReplicaBehind
        expr: min_over_time(headstart_replica_lag_records[5m]) > 10000
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} stays over 10,000 records behind the catalogue."
          description: It serves older prices and stock than other replicas. Check its processor and disk.
      - alert: HeadstartReplicaNotReady
        expr: headstart_replica_ready == 0
        for: 15m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} has not caught up with the catalogue."
          description: Its /q/health/ready says what it waits for.
      - alert: HeadstartImportFailed
        expr: increase(headstart_imports_total{status="failed"}[30m]) > 0
        labels: { severity: warning }
        annotations:
          summary: An import failed.
          description: The import's report in the admin API gives the reason.
      - alert: HeadstartModelFailing
        expr: increase(headstart_model_failures_total[30m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} cannot use a site's model, and searches that site by words alone."
          description: The log names the model and the cause. Repair its files, and restart the service.
      - alert: HeadstartRoomLow
        expr: max_over_time(headstart_room_spare_bytes[30m]) < 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has no {{ $labels.resource }} left for a large import."
          description: Give it more, or move sites to other replicas.
      - alert: HeadstartOutOfRoom
        expr: increase(headstart_room_refusals_total[15m]) > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} refuses growth for lack of {{ $labels.resource }}."
          description: Searches work. The log says how much there is and what to do.
      - alert: HeadstartSiteHalted
        expr: headstart_replica_halted_sites > 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} has stopped following a site's changes."
          description: It serves an older catalogue of that site, or none. The log names the site and the cause.
