# kubectl create secret generic colcheck --from-literal=api-keys=KEY1,KEY2
# kubectl apply -f deploy/kubernetes.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: colcheck
spec:
  selector:
    matchLabels: {app: colcheck}
  strategy:
    rollingUpdate: {maxUnavailable: 0}
  template:
    metadata:
      labels: {app: colcheck}
    spec:
      automountServiceAccountToken: false
      # The Service's link variables would overwrite COLCHECK_PORT.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 75
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: colcheck
          image: colcheck:0.4.0  # push it to your registry, and name it here
          ports:
            - {name: http, containerPort: 8000}
          env:
            - {name: COLCHECK_WORKERS, value: "1"}
            - name: COLCHECK_API_KEYS
              valueFrom:
                secretKeyRef: {name: colcheck, key: api-keys}
          resources:
            requests: {cpu: "1", memory: 256Mi}
            limits: {memory: 1280Mi}
          readinessProbe:
            httpGet: {path: /health, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          # A busy pod still listens, and gunicorn itself replaces a worker that hangs.
          livenessProbe:
            tcpSocket: {port: http}
            periodSeconds: 20
            timeoutSeconds: 10
          lifecycle:
            preStop:  # until the Service has stopped sending requests here
              exec: {command: [sleep, "5"]}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: colcheck
spec:
  selector: {app: colcheck}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: colcheck
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: colcheck}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
