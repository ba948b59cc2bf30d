# Pulls recommended models before search, worker and catalog start, and gives those memory for them.
# docs/models.md shows how an overlay uses it.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

patches:
  - path: with-models.yaml
    target: { kind: StatefulSet|Deployment, name: search|worker|catalog }
