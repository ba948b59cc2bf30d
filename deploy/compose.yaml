# The four services with their own Kafka and Redis, on one machine:
#   HEADSTART_ADMIN_TOKEN=... docker compose -f deploy/compose.yaml up --build
# MODELS names recommended models to build in, and MEMORY is each large service's limit.
x-hardened: &hardened
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Native libraries are unpacked here and then loaded.
  tmpfs: ["/tmp:exec"]

x-settings: &settings
  HEADSTART_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  HEADSTART_REDIS_URL: redis://redis:6379
  HEADSTART_TRUSTED_PROXIES: "1"

x-models: &models
  MODELS: ${MODELS:-}
  HF_ENDPOINT: ${HF_ENDPOINT:-}

x-service: &service
  <<: *hardened
  environment: *settings
  depends_on: [kafka, redis]
  mem_limit: ${MEMORY:-2g}
  stop_grace_period: 40s
  healthcheck:
    # The image has no curl.
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\n\r\n' >&3 && head -1 <&3 | grep -q ' 200 '
    interval: 5s
    start_period: 10m

services:
  gateway:
    <<: *hardened
    image: nginxinc/nginx-unprivileged:1.28-alpine
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./kubernetes/base/nginx.conf:/etc/nginx/nginx.conf:ro"]
    # nginx looks their addresses up once, when it starts.
    depends_on:
      prepare: { condition: service_healthy }
      search: { condition: service_healthy }

  prepare:
    <<: *service
    build: { context: .., dockerfile: deploy/Dockerfile, args: { SERVICE: prepare } }
    mem_limit: 512m

  worker:
    <<: *service
    build: { context: .., dockerfile: deploy/Dockerfile, args: { <<: *models, SERVICE: worker } }
    volumes: ["worker:/data"]

  search:
    <<: *service
    build: { context: .., dockerfile: deploy/Dockerfile, args: { <<: *models, SERVICE: search } }
    volumes: ["search:/data"]

  catalog:
    <<: *service
    build: { context: .., dockerfile: deploy/Dockerfile, args: { <<: *models, SERVICE: catalog } }
    environment:
      <<: *settings
      HEADSTART_ADMIN_TOKEN: ${HEADSTART_ADMIN_TOKEN:?Set it to a long random secret}
      HEADSTART_FETCH_ALLOW: ${HEADSTART_FETCH_ALLOW:-}
      HEADSTART_STOREFRONT_URL: http://localhost:8080
      HEADSTART_TRUSTED_PROXIES: "0"
    ports: ["127.0.0.1:8081:8080"]
    volumes: ["catalog:/data"]

  kafka:
    <<: *hardened
    image: apache/kafka:4.1.2
    command: [sh, /etc/headstart/start-kafka.sh]
    volumes:
      - kafka:/var/lib/kafka/data
      - ./kubernetes/overlays/trial/kafka:/etc/headstart:ro

  redis:
    <<: *hardened
    image: redis:7.2-alpine
    user: redis
    command: [redis-server, --save, "", --maxmemory, 192mb, --maxmemory-policy, volatile-ttl]

volumes:
  catalog:
  kafka:
  search:
  worker:
