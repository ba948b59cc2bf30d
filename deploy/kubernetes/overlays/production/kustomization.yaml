# Uses the Kafka and Redis that you run. Replace every example.com; docs/deployment.md has the steps.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: headstart

resources:
  - ../../base

# To run the recommended models:
# components: [../../components/models]

images:
  - { name: headstart-catalog, newName: registry.example.com/headstart-catalog }
  - { name: headstart-local, newName: registry.example.com/headstart-local }
  - { name: headstart-prepare, newName: registry.example.com/headstart-prepare }
  - { name: headstart-search, newName: registry.example.com/headstart-search }
  - { name: headstart-worker, newName: registry.example.com/headstart-worker }

configMapGenerator:
  - name: headstart
    behavior: merge
    literals:
      - HEADSTART_KAFKA_BOOTSTRAP_SERVERS=kafka.example.com:9093
      - HEADSTART_KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - HEADSTART_KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - HEADSTART_KAFKA_USERNAME=headstart
      - HEADSTART_KAFKA_REPLICATION_FACTOR=3
      - HEADSTART_REDIS_URL=rediss://redis.example.com:6379
      - HEADSTART_LIMITS_CLIENT_RATE=50
  - name: catalog
    behavior: merge
    literals:
      # Where the console finds the gateway.
      - HEADSTART_STOREFRONT_URL=https://search.example.com

patches:
  - target: { kind: Ingress }
    patch: |-
      - { op: add, path: /spec/rules/0/host, value: search.example.com }
      - { op: add, path: /spec/tls, value: [{ hosts: [search.example.com], secretName: headstart-tls }] }
