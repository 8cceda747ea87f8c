apiVersion: batch/v1
kind: Job
metadata:
  name: casebridge-migrate
spec:
  backoffLimit: 4
  # A Job cannot be changed. Once this one is gone, the next release can be applied.
  ttlSecondsAfterFinished: 300
  template:
    metadata:
      labels: { app.kubernetes.io/name: casebridge, app.kubernetes.io/component: migrate }
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: migrate
          image: casebridge
          args: [migrate, --grant, casebridge_runtime]
          env:
            - { name: DATABASE_URL_FILE, value: /run/secrets/casebridge/database-url }
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { cpu: "1", memory: 256Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: secrets, mountPath: /run/secrets/casebridge, readOnly: true }
      volumes:
        # Only this Job gets the owner's password.
        - name: secrets
          secret: { secretName: casebridge-owner, defaultMode: 288 } # 0440
