apiVersion: apps/v1
kind: Deployment
metadata:
  name: casebridge-api
spec:
  replicas: 2
  selector:
    matchLabels: { app.kubernetes.io/name: casebridge, app.kubernetes.io/component: api }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app.kubernetes.io/name: casebridge, app.kubernetes.io/component: api }
      annotations: { prometheus.io/scrape: "true", prometheus.io/port: "9464" }
    spec:
      # Longer than SHUTDOWN_SECONDS.
      terminationGracePeriodSeconds: 30
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: casebridge, app.kubernetes.io/component: api }
      containers:
        - name: api
          image: casebridge
          args: [api]
          envFrom:
            - configMapRef: { name: casebridge }
          ports:
            - { name: http, containerPort: 8080 }
            - { name: metrics, containerPort: 9464 }
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 45
          # It does not ask the database, whose outage no restart would mend.
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          resources:
            requests: { cpu: 250m, memory: 384Mi }
            limits: { cpu: "2", memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: secrets, mountPath: /run/secrets/casebridge, readOnly: true }
      volumes:
        - name: secrets
          secret: { secretName: casebridge, defaultMode: 288 } # 0440
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: casebridge-api
spec:
  maxUnavailable: 1
  # Or an outage of the database would also block the draining of nodes.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: casebridge, app.kubernetes.io/component: api }
---
apiVersion: v1
kind: Service
metadata:
  name: casebridge-api
spec:
  selector: { app.kubernetes.io/name: casebridge, app.kubernetes.io/component: api }
  ports:
    - { name: http, port: 80, targetPort: http }
