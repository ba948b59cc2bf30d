# Nothing gets in unless a rule lets it. Egress is open, since Kafka and Redis can be anywhere,
# and catalog fetches products' pictures from the internet.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: gateway }
  ingress:
    - ports: [{ port: http }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: storefront
spec:
  podSelector:
    matchExpressions:
      - { key: app.kubernetes.io/name, operator: In, values: [prepare, search] }
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: gateway }
      ports: [{ port: http }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: admin
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: catalog }
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { headstart/admin: "true" }
      ports: [{ port: http }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: metrics
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: service }
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { headstart/metrics: "true" }
      ports: [{ port: http }]
