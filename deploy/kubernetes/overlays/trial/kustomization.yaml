# One of everything, with a Kafka and a Redis of its own. For trying out: neither has a password,
# and the catalogue has one copy.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: headstart

resources:
  - ../../base
  - kafka.yaml
  - redis.yaml

configMapGenerator:
  - name: headstart
    behavior: merge
    literals:
      - HEADSTART_KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - HEADSTART_REDIS_URL=redis://redis:6379
  - name: kafka
    files:
      - kafka/server.properties
      - kafka/start-kafka.sh

patches:
  - target: { kind: HorizontalPodAutoscaler }
    patch: |-
      - { op: replace, path: /spec/minReplicas, value: 1 }
      - { op: replace, path: /spec/maxReplicas, value: 1 }
  - target: { labelSelector: app.kubernetes.io/component=service }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/resources/requests, value: { cpu: 200m, memory: 512Mi } }
