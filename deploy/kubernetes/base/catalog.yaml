# The one writer. A second would fence the first, and a StatefulSet never runs two.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: catalog
  labels: { app.kubernetes.io/component: service }
spec:
  serviceName: catalog
  replicas: 1
  selector:
    matchLabels: { app.kubernetes.io/name: catalog }
  template:
    metadata:
      labels: { app.kubernetes.io/name: catalog }
    spec:
      containers:
        - name: service
          image: headstart-catalog:0.1.0
          resources:
            requests: { cpu: "1", memory: 4Gi }
            limits: { memory: 4Gi }
          env:
            - name: HEADSTART_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: { name: headstart-admin, key: token }
            - name: HEADSTART_STOREFRONT_URL
              valueFrom:
                configMapKeyRef: { name: catalog, key: HEADSTART_STOREFRONT_URL }
            - { name: HEADSTART_TRUSTED_PROXIES, value: "0" }
          volumeMounts:
            - { name: data, mountPath: /data }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 20Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: catalog
spec:
  selector: { app.kubernetes.io/name: catalog }
  ports:
    - { name: http, port: 8080, targetPort: http }
