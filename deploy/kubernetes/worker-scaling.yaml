apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: casebridge-worker
spec:
  scaleTargetRef:
    name: casebridge-worker
  # Never none: workers also expire and erase sessions, and report the figure that is scaled on.
  minReplicaCount: 2
  maxReplicaCount: 10
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring.svc:9090
        # It leaves out what more workers would not help: retries that wait, paused hospitals, and all that is past a
        # hospital's webhookMaxConcurrency. Every worker reports the same figure.
        query: sum(max by (profile) (casebridge_due_deliveries))
        # For each worker; four fifths of WORKER_CONCURRENCY.
        threshold: "40"
