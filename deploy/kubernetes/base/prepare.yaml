apiVersion: apps/v1
kind: Deployment
metadata:
  name: prepare
  labels: { app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: prepare }
  template:
    metadata:
      labels: { app.kubernetes.io/name: prepare }
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: prepare }
      containers:
        - name: service
          image: headstart-prepare:0.1.0
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 512Mi }
---
apiVersion: v1
kind: Service
metadata:
  name: prepare
spec:
  selector: { app.kubernetes.io/name: prepare }
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: prepare
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: prepare }
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 60 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: prepare
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: prepare }
