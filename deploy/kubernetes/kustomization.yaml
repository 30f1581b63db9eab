# kubectl create secret generic gpusections \
#   --from-literal=token=$(openssl rand -hex 24) --from-literal=nats-token=$(openssl rand -hex 24)
# kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [nats.yaml, server.yaml, workers.yaml]
images:
  # Name the registry to which you have pushed them. Server and workers must be of one version.
  - {name: gpusections, newName: registry.example.com/gpusections, newTag: 0.2.0}
  - {name: gpusections-cuda, newName: registry.example.com/gpusections-cuda, newTag: 0.2.0}
