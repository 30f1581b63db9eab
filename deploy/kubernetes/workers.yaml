# A worker takes one thread for each core of its limit. Workers keep nothing, so scale them at any time.
apiVersion: apps/v1
kind: Deployment
metadata: {name: gpusections-worker}
spec:
  replicas: 4
  selector: {matchLabels: {app: gpusections-worker}}
  template:
    metadata: {labels: {app: gpusections-worker}}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654}
      containers:
        - name: worker
          image: gpusections
          args: [worker, --nats, "nats://nats:4222"]
          env:
            - {name: GPUSECTIONS_NATS_TOKEN, valueFrom: {secretKeyRef: {name: gpusections, key: nats-token}}}
          resources: {limits: {cpu: "8", memory: 4Gi}}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: gpusections-cuda-worker}
spec:
  replicas: 0
  selector: {matchLabels: {app: gpusections-cuda-worker}}
  template:
    metadata: {labels: {app: gpusections-cuda-worker}}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654}
      containers:
        - name: worker
          image: gpusections-cuda
          args: [worker, --nats, "nats://nats:4222"]
          env:
            - {name: GPUSECTIONS_NATS_TOKEN, valueFrom: {secretKeyRef: {name: gpusections, key: nats-token}}}
          resources: {limits: {cpu: "8", memory: 8Gi, nvidia.com/gpu: 1}}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
