# No cluster has run these manifests. See docs/kubernetes.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: casebridge
resources:
  - settings.yaml
  - migrate.yaml
  - api.yaml
  - worker.yaml
  # Without KEDA, take this out and give the worker a number of replicas.
  - worker-scaling.yaml
images:
  - name: casebridge
    newName: registry.example.org/casebridge
    newTag: 0.1.0
