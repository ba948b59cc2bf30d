# The kind and name here are not used.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: with-models
spec:
  template:
    spec:
      initContainers:
        - name: models
          image: headstart-local:0.1.0
          # Keep only the models that your sites use.
          args: [models, pull, multilingual, image]
          env:
            - { name: HEADSTART_MODELS_DIR, value: /data/models }
          # May hold HF_ENDPOINT, HF_TOKEN and HTTPS_PROXY.
          envFrom:
            - secretRef: { name: headstart-hub, optional: true }
          resources:
            requests: { cpu: 200m, memory: 512Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: tmp, mountPath: /tmp }
      containers:
        - name: service
          env:
            - { name: HEADSTART_MODELS_DIR, value: /data/models }
          # The weights are outside the heap, in the half that it leaves.
          resources:
            requests: { memory: 6Gi }
            limits: { memory: 6Gi }
