# Each replica has a volume, so a restarted one only has to catch up.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: search
  labels: { app.kubernetes.io/component: service }
spec:
  serviceName: search
  podManagementPolicy: Parallel
  selector:
    matchLabels: { app.kubernetes.io/name: search }
  template:
    metadata:
      labels: { app.kubernetes.io/name: search }
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: search }
      containers:
        - name: service
          image: headstart-search:0.1.0
          resources:
            requests: { cpu: "2", memory: 4Gi }
            limits: { memory: 4Gi }
          volumeMounts:
            - { name: data, mountPath: /data }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 10Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: search
spec:
  selector: { app.kubernetes.io/name: search }
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: search
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: StatefulSet, name: search }
  minReplicas: 2
  maxReplicas: 12
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 60 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: search
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: search }
