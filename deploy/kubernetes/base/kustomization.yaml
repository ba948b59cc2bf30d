apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - catalog.yaml
  - gateway.yaml
  - network-policy.yaml
  - prepare.yaml
  - search.yaml
  - worker.yaml

patches:
  - path: every-service.yaml
    target:
      labelSelector: app.kubernetes.io/component=service

labels:
  - pairs:
      app.kubernetes.io/part-of: headstart
    includeSelectors: false
    includeTemplates: true

configMapGenerator:
  - name: headstart
    literals:
      # The ingress controller and the gateway. Google's load balancer needs 3; see docs/security.md.
      - HEADSTART_TRUSTED_PROXIES=2
      # Keeps serving while the cluster takes a stopping pod out of its Service.
      - HEADSTART_SHUTDOWN_DELAY=5s
  - name: catalog
    literals:
      # Where the console's browser finds the gateway; this is right for kubectl port-forward.
      - HEADSTART_STOREFRONT_URL=http://localhost:8080
  - name: gateway
    files:
      - nginx.conf
