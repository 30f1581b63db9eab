# One job in 16 shards, without a server. The claim "studies" must be ReadWriteMany, with working file locks, and hold job.yaml.
# kubectl apply -f deploy/kubernetes/indexed-job.yaml
apiVersion: batch/v1
kind: Job
metadata: {name: gpusections-study}
spec:
  completionMode: Indexed
  completions: 16
  parallelism: 16
  backoffLimit: 48
  podFailurePolicy:
    rules:
      # Bad input stays bad.
      - {action: FailJob, onExitCodes: {containerName: shard, operator: In, values: [2]}}
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654}
      containers:
        - name: shard
          image: registry.example.com/gpusections:0.2.0
          # The number after the slash is that of completions.
          args: [run, /studies/job.yaml, --out, /studies/out, --shard, $(JOB_COMPLETION_INDEX)/16]
          resources: {limits: {cpu: "8", memory: 4Gi}}
          volumeMounts: [{name: studies, mountPath: /studies}]
      volumes:
        - {name: studies, persistentVolumeClaim: {claimName: studies}}
